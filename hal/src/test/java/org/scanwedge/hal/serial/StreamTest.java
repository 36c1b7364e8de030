package org.scanwedge.hal.serial;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The protocols that mark no scans. */
class StreamTest {
    private static final int[] LABEL = Wire.label("AB12");
    private static final int[] BARS = Arrays.copyOfRange(LABEL, 1, LABEL.length - 1);

    private static byte[] text(String before, int[] counts, String separator, String after) {
        return Arrays.stream(counts)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(separator, before, after))
                .getBytes(US_ASCII);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '900000 '       | ' '
            ''              | ' '
            '0 '            | ''
            '47 '           | ' '
            '900000 '       | ' 5000 '
            ''              | ' 5000 '
            '9000 7 600 '   | ' '
            '9000 600 '     | ' '
            '99999999999 '  | ' '
            """)
    void aPauseIsTheQuietZoneWhateverTheBoardSendsOfIt(String before, String after) {
        Bench bench = new Bench(Protocol.STREAM, "scanner=wand");
        for (int swipe = 1; swipe <= 3; swipe++) {
            bench.send(text(before, BARS, " ", after)).pass(130);
            assertThat(bench.heard).hasSize(swipe).containsOnly("AB12");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\r\n", "\n", "\r", ",", ", ", ";", "\t", "|", ":", ".00\n", " us\n", "\n@123 ", " # 5 6\n"})
    void anythingPartsTwoCounts(String separator) {
        Bench bench = new Bench(Protocol.STREAM, "scanner=wand");
        assertThat(bench.send(text("", LABEL, separator, "")).pass(130).heard).containsExactly("AB12");
    }

    @Test
    void aShorterPauseEndsNothing() {
        Bench bench = new Bench(Protocol.STREAM, "scanner=wand");
        for (byte next : text("900 ", BARS, " ", " ")) {
            bench.send(new byte[] {next}).pass(110);
        }
        assertThat(bench.heard).isEmpty();
        assertThat(bench.pass(10).heard).containsExactly("AB12");
    }

    @ParameterizedTest
    @EnumSource(names = {"U16LE", "U16BE"})
    void aPauseBeginsAWordAfresh(Protocol protocol) {
        Bench bench = new Bench(protocol, "scanner=wand");
        bench.send(new byte[] {1, 2, 3})
                .pass(130)
                .send(Wire.scans(protocol, LABEL, 1))
                .pass(130);
        assertThat(bench.heard).containsExactly("AB12");
        assertThat(bench.counters.badFrames).isOne();
    }

    @Test
    void aLaserThatNeverPausesIsReadAtOnceAndALostCountCostsOneScan() {
        int[] sweep = Arrays.copyOf(LABEL, LABEL.length - 1);
        sweep[0] = 5000;
        Bench bench = new Bench(Protocol.STREAM);
        bench.send(text("", Arrays.copyOf(sweep, 21), " ", " "));
        for (int i = 0; i < 200; i++) {
            bench.send(text("", sweep, " ", " ")).pass(10);
            assertThat(bench.heard.size()).isBetween(i < 5 ? 0 : 1, 1);
        }
    }

    @Test
    void quietZonesAreDarkForAnInverseLabel() {
        Bench bench = new Bench(Protocol.STREAM, "scanner=wand", "inverse=on");
        assertThat(bench.send(text("900 ", BARS, " ", " ")).pass(130).heard).containsExactly("AB12");
    }

    @Test
    void anUnplugIsNoQuietZone() {
        Bench bench = new Bench(Protocol.STREAM, "scanner=wand");
        assertThat(bench.send(text("900 ", BARS, " ", " ")).unplug().heard).isEmpty();
        assertThat(bench.counters.droppedScans).isOne();
        assertThat(bench.send(text("900 ", BARS, " ", " ")).pass(130).heard).containsExactly("AB12");
    }

    @Test
    void aScanWithoutEndIsCutAtTheLimit() {
        Bench bench = new Bench(Protocol.STREAM, "scanner=wand");
        bench.send(text("", IntStream.generate(() -> 40).limit(100_000).toArray(), " ", " "));
        assertThat(bench.counters.scans).isEqualTo(3);
        assertThat(bench.send(text("", LABEL, " ", " ")).pass(130).heard).containsExactly("AB12");
    }
}
