package org.scanwedge.hal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.hal.scanner.HostCommand.BEEP;
import static org.scanwedge.hal.scanner.HostCommand.ERROR_BEEP;
import static org.scanwedge.hal.scanner.HostCommand.START;
import static org.scanwedge.hal.scanner.HostCommand.STOP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.scanwedge.engine.Key;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scanner.Delivery;
import org.scanwedge.hal.scanner.HostCommand;
import org.scanwedge.hal.testing.Pty;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PosOutputTest {
    private final BlockingQueue<HostCommand> commands = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> log = new LinkedBlockingQueue<>();

    @TempDir
    private Path folder;

    private QueuedOutput open(Path device, String charset) {
        return OutputSet.open("pos:" + device, Settings.defaults().with("charset", charset), commands::add, log::add);
    }

    private byte[] reports(String charset, String data) throws IOException {
        Path device = Files.write(folder.resolve("hidg1"), new byte[0]);
        try (QueuedOutput output = open(device, charset)) {
            assertThat(output.send(LabelMessage.of("prefix", data, Key.ENTER))).isIn(Delivery.QUEUED, Delivery.SENT);
        }
        return Files.readAllBytes(device);
    }

    private static String report(String data, boolean continued) {
        return "\2" + (char) data.length() + "]C0" + data + "\0".repeat(58 - data.length()) + (continued ? "\1" : "\0");
    }

    @Test
    void dataIsCutIntoReportsThatEachHaveTheIdentifier() throws IOException {
        String full = "x".repeat(56);
        assertThat(reports("ISO-8859-1", full)).asString(ISO_8859_1).isEqualTo(report(full, false));
        assertThat(reports("ISO-8859-1", full + "\0\035é"))
                .asString(ISO_8859_1)
                .isEqualTo(report(full, true) + report("\0\035é", false));
    }

    @Test
    void aLabelsOwnBytesAreSentAndWhatNeverWasBytesIsUtf8() throws IOException {
        assertThat(reports("ISO-8859-5", "Ж1")).asString(ISO_8859_1).isEqualTo(report("\2661", false));
        assertThat(Arrays.copyOfRange(reports("ISO-8859-1", "1Ж"), 5, 9))
                .asString(UTF_8)
                .isEqualTo("1Ж\0");
    }

    @Test
    void aMissingGadgetHoldsTheMessageAndNamesTheRemedy() throws InterruptedException {
        try (QueuedOutput output = open(folder.resolve("absent"), "ISO-8859-1")) {
            assertThat(log.take()).contains("USB_FUNCTIONS");
            assertThat(output.send(LabelMessage.of("held"))).isEqualTo(Delivery.WAITING);
            assertThat(log.take()).contains("waiting for the host: \"held");
        }
    }

    @Test
    void triggerReportsAreObeyedAndOthersIgnored() throws Exception {
        Path device = folder.resolve("hidg1");
        try (Pty host = new Pty(device)) {
            new ProcessBuilder("stty", "-F", device.toString(), "raw", "-echo")
                    .start()
                    .waitFor();
            try (QueuedOutput output = open(device, "ISO-8859-1")) {
                host.write(
                        HexFormat.of().parseHex("0404" + "0402" + "0440" + "0420" + "0406" + "0499" + "0204" + "04"));
                for (HostCommand expected : List.of(START, STOP, BEEP, ERROR_BEEP, STOP)) {
                    assertThat(commands.take()).isEqualTo(expected);
                }
                output.send(LabelMessage.of("on"));
                assertThat(host.read()).asString(ISO_8859_1).isEqualTo(report("on", false));
                assertThat(commands).isEmpty();
            }
        }
    }
}
