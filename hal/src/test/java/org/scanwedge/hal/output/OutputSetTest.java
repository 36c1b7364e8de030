package org.scanwedge.hal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scanner.Delivery;

@Timeout(60)
@EnabledOnOs(OS.LINUX)
class OutputSetTest {
    private final Settings settings = Settings.defaults().with("keyboard.delay-ms", "0");
    private final List<String> log = new CopyOnWriteArrayList<>();

    @TempDir
    private Path folder;

    private static void awaitSize(Path file, long size) throws IOException, InterruptedException {
        while (Files.size(file) < size) {
            Thread.sleep(5);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "usb", "uinput:x", "hid:", "pos:", "serial", "serial:", "serial:x@fast", "serial:@9600"})
    void aBadSpecIsRefusedWithTheRightForm(String spec) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OutputSet.open(spec, settings, command -> {}, log::add))
                .withMessageContainingAll("'" + spec + "'", "serial:DEV@BAUD");
    }

    @Test
    void aGadgetThatComesLateGetsTheReportsOfWholeMessagesOnly() throws Exception {
        Path device = folder.resolve("hidg0");
        try (QueuedOutput output = OutputSet.open("hid:" + device, settings, command -> {}, log::add)) {
            assertThat(output.send(LabelMessage.of("bé"))).isEqualTo(Delivery.REFUSED);
            assertThat(output.send(LabelMessage.of("aaA\035"))).isEqualTo(Delivery.WAITING);
            while (log.stream().noneMatch(line -> line.contains("no such device; set the USB gadget up"))) {
                Thread.sleep(5);
            }
            Files.createFile(device);
            awaitSize(device, 96);
        }
        String up = "0000000000000000";
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(device)).split("(?<=\\G.{16})"))
                .containsExactly(
                        up,
                        up,
                        "0000040000000000",
                        up,
                        "0000040000000000",
                        up,
                        "0200040000000000",
                        up,
                        "0100300000000000",
                        up,
                        "0000280000000000",
                        up);
    }

    @Test
    void typingAllocatesOnNeitherThread() throws Exception {
        Path device = Files.createFile(folder.resolve("hidg0"));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Set<Thread> others = Thread.getAllStackTraces().keySet();
        Message message = LabelMessage.of("Label");
        try (QueuedOutput output = OutputSet.open("hid:" + device, settings, command -> {}, log::add)) {
            long typist = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals("output") && !others.contains(thread))
                    .findAny()
                    .orElseThrow()
                    .getId();
            long least = Long.MAX_VALUE;
            // The first rounds load classes and compile.
            for (int round = 1; round <= 10 && least > 0; round++) {
                long typing = threads.getThreadAllocatedBytes(typist);
                long sending = threads.getCurrentThreadAllocatedBytes();
                for (int i = 0; i < 100; i++) {
                    output.send(message);
                }
                sending = threads.getCurrentThreadAllocatedBytes() - sending;
                awaitSize(device, round * 100L * 13 * 8);
                least = Math.min(least, sending + threads.getThreadAllocatedBytes(typist) - typing);
            }
            assertThat(least).isZero();
        }
    }
}
