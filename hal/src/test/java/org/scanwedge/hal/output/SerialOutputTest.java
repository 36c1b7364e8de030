package org.scanwedge.hal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scanner.Delivery;
import org.scanwedge.hal.scanner.HostCommand;
import org.scanwedge.hal.testing.Pty;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialOutputTest {
    @Test
    void messagesWaitForThePortAndOutlastAnUnplug(@TempDir Path folder) throws Exception {
        Path device = folder.resolve("host");
        BlockingQueue<String> log = new LinkedBlockingQueue<>();
        BlockingQueue<HostCommand> commands = new LinkedBlockingQueue<>();
        try (QueuedOutput output =
                OutputSet.open("serial:" + device + "@115200", Settings.defaults(), commands::add, log::add)) {
            assertThat(log.take()).startsWith("serial output " + device + ": ").contains("is not there");
            assertThat(output.send(LabelMessage.of("\0\035é№😀"))).isEqualTo(Delivery.WAITING);
            assertThat(log.take()).endsWith("waiting for the host: \"\\x00\\x1dé№😀\\x0a\"");
            try (Pty host = new Pty(device)) {
                assertThat(log.take()).endsWith("connected");
                assertThat(readLine(host)).isEqualTo("\0\035é№😀\n");
            }
            assertThat(log.take()).contains("went away");
            assertThat(output.send(LabelMessage.of("second"))).isEqualTo(Delivery.WAITING);
            try (Pty host = new Pty(device)) {
                assertThat(readLine(host)).isEqualTo("second\n");
                host.write(new byte[] {0x16, 0x54, 0x0D});
                assertThat(commands.take()).isEqualTo(HostCommand.START);
            }
        }
    }

    @Test
    void sevenBitsCarryOnlyAsciiAndTheHostHasItsOwnCommands(@TempDir Path folder) throws Exception {
        Path device = folder.resolve("host");
        BlockingQueue<String> log = new LinkedBlockingQueue<>();
        BlockingQueue<HostCommand> commands = new LinkedBlockingQueue<>();
        Settings settings = Settings.defaults().with("trigger.start", "LON{CR}");
        try (Pty host = new Pty(device);
                QueuedOutput output =
                        OutputSet.open("serial:" + device + "@9600,7e1", settings, commands::add, log::add)) {
            assertThat(output.send(LabelMessage.of("né"))).isEqualTo(Delivery.REFUSED);
            output.send(LabelMessage.of("plain"));
            assertThat(readLine(host)).isEqualTo("plain\n");
            assertThat(log).anyMatch(line -> line.contains("7 data bits cannot carry U+00E9 at position 2"));
            host.write("\026T\rLON\r\007".getBytes(UTF_8));
            assertThat(commands.take()).isEqualTo(HostCommand.START);
            assertThat(commands.take()).isEqualTo(HostCommand.BEEP);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"9600,", "9600,6N1", "9600,7X1", "9600,8N3", "7E1", ",7E1"})
    void aBadLineIsRefused(String line) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SerialOutput.parse("/dev/host@" + line, command -> {}))
                .withMessageContaining("7 or 8 data bits");
    }

    private static String readLine(Pty host) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (!line.toString(UTF_8).endsWith("\n")) {
            line.writeBytes(host.read());
        }
        return line.toString(UTF_8);
    }
}
