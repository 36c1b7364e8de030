package org.scanwedge.hal.serial;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.hal.scanner.HostCommand.START;
import static org.scanwedge.hal.scanner.HostCommand.STOP;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Input that waits while decoding is behind. */
class BacklogTest {
    private static final byte[] FIRST = Wire.scans(Protocol.FRAMES, Wire.label("AB"), 6);
    private static final byte[] SECOND = Wire.scans(Protocol.FRAMES, Wire.label("21"), 6);

    @Test
    void commandsAndTimeoutsKeepTheirPlacesAmongTheScans() {
        Bench bench = new Bench(Protocol.FRAMES, "trigger=level", "trigger.timeout-ms=1000");
        bench.decodingStalls = true;
        bench.send(SECOND).pass(10).command(START).send(FIRST).pass(100);
        bench.command(START).pass(900).send(FIRST).pass(100);
        bench.command(START).pass(1100).send(SECOND).pass(10);
        bench.command(START).command(STOP).send(SECOND).pass(5000);
        bench.decodingStalls = false;
        assertThat(bench.pass(10).heard).containsExactly("AB", "AB", "no read", "no read");
    }

    @ParameterizedTest
    @CsvSource({"60, 1", "3, 2"})
    void aJumpInStatedTimesAfterAStopIsAnAbsenceUnlessTheDriverMayHaveDroppedLines(int linesHeld, int reads) {
        Bench bench = new Bench(Protocol.TEXT).send(lines(0, 10)).freeze(3000);
        bench.send(lines(100, linesHeld)).pass(10).send(lines(3100, 10)).pass(10);
        assertThat(bench.heard).hasSize(reads);
        assertThat(bench.pass(1000).send(lines(4200, 10)).heard).hasSize(reads + 1);
    }

    private static byte[] lines(int firstMs, int count) {
        String scan = new String(Wire.scans(Protocol.TEXT, Wire.label("AB"), 1), US_ASCII);
        return IntStream.range(0, count)
                .mapToObj(i -> "@" + (firstMs + 10 * i) + " " + scan)
                .collect(Collectors.joining())
                .getBytes(US_ASCII);
    }

    @Test
    void aFullBacklogLeavesTheRestOnTheLineAndSaysSo() {
        Bench bench = new Bench(Protocol.FRAMES);
        bench.decodingStalls = true;
        bench.send(Wire.scans(Protocol.FRAMES, Wire.label("AB"), 30_000)).pass(2000);
        bench.decodingStalls = false;
        assertThat(bench.pass(2000).heard).containsExactly("AB");
        assertThat(bench.counters.scans).isEqualTo(30_000);
        assertThat(bench.log).anyMatch(line -> line.startsWith("decoding fell 1024 KiB behind"));
    }

    @ParameterizedTest
    @EnumSource(names = "TCD1304", mode = EnumSource.Mode.EXCLUDE)
    void waitingForTheFirstLabelAllocatesNothing(Protocol protocol) {
        Bench bench = new Bench(protocol);
        byte[] sweep = Wire.scans(protocol, new int[] {5000, 40, 40, 80, 5000}, 1);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 10 && least > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 300; i++) {
                bench.send(sweep).pass(10);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
