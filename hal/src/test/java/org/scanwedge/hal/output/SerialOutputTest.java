package org.scanwedge.hal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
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

    private static String readLine(Pty host) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (!line.toString(UTF_8).endsWith("\n")) {
            line.writeBytes(host.read());
        }
        return line.toString(UTF_8);
    }
}
