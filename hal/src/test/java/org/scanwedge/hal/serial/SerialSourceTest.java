package org.scanwedge.hal.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.BarcodeScanner;
import org.scanwedge.hal.testing.Pty;

/** The real jSerialComm over a pseudo-terminal. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialSourceTest {
    private final BlockingQueue<String> log = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> typed = new LinkedBlockingQueue<>();

    @TempDir
    private Path folder;

    private BarcodeScanner scanner;

    @Test
    void waitsForThePortAndReadsThroughNoiseAndAnUnplug() throws Exception {
        Path device = start(Protocol.FRAMES);
        awaitLog("is not there");
        try (Pty pty = plugIn(device)) {
            pty.write(Wire.noise(new Random(1), 3000));
            pty.write(Wire.scans(Protocol.FRAMES, Wire.label("AB12"), 5));
            assertThat(typed.take()).isEqualTo(">]A0AB12\n");
            assertThat(pty.read())
                    .as("the good-read signal")
                    .startsWith(2, 0x10, 1)
                    .hasSize(7);
        }
        assertThat(awaitLog("lost")).contains("reads 1").doesNotContain("bad frames 0");
        try (Pty pty = plugIn(device)) {
            pty.write(Wire.scans(Protocol.FRAMES, Wire.label("21BA"), 5));
            assertThat(typed.take()).isEqualTo(">]A021BA\n");
            scanner.close();
            assertThat(awaitLog("stopped")).contains("reads 2", "reconnects 1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"raw", "min 0 time 0", "min 200 time 0"})
    void anotherProgramsSttyNeitherHoldsUpTheScannerNorMakesItSpin(String change) throws Exception {
        Set<Thread> others = Thread.getAllStackTraces().keySet();
        Path device = start(Protocol.FRAMES);
        try (Pty pty = plugIn(device)) {
            assertThat(new ProcessBuilder("sh", "-c", "stty -F " + device + " " + change)
                            .start()
                            .waitFor())
                    .isZero();
            long reader = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals("scanwedge-line") && !others.contains(thread))
                    .findAny()
                    .orElseThrow()
                    .getId();
            long beforeNs = ManagementFactory.getThreadMXBean().getThreadCpuTime(reader);
            Thread.sleep(400);
            assertThat(ManagementFactory.getThreadMXBean().getThreadCpuTime(reader) - beforeNs)
                    .isLessThan(50_000_000);
            pty.write(Wire.trigger(true));
            assertThat(pty.read()).as("the beam, in answer").startsWith(2, 0x11);
            scanner.close();
            awaitLog("stopped");
            Port.open(device.toString(), 9600).close();
        }
    }

    @Test
    void aPortThatThisProgramHasOpenIsCalledThat() throws Exception {
        Path device = start(Protocol.FRAMES);
        try (Pty pty = plugIn(device)) {
            pty.write(new byte[1]);
            assertThatThrownBy(() -> Port.open(device.toString(), 9600)).hasMessageContaining("already open in this");
        }
    }

    @Test
    void hintsAtInspectWhenHundredsOfScansReadNothing() throws Exception {
        try (Pty pty = plugIn(start(Protocol.FRAMES))) {
            for (int i = 0; i < 300; i++) {
                pty.write(Wire.scans(Protocol.FRAMES, new int[] {400, 40, 400}, 1));
            }
            assertThat(awaitLog("nothing read")).contains("300 scans", "--record FILE", "inspect");
        }
    }

    @Test
    void pollsALineSensor() throws Exception {
        try (Pty pty = plugIn(start(Protocol.TCD1304))) {
            for (int line = 0; line < 4; line++) {
                assertThat(pty.read()).startsWith('E', 'R');
                pty.write(Wire.scans(Protocol.TCD1304, Wire.label("AB12"), 1));
            }
            assertThat(typed.take()).isEqualTo(">]A0AB12\n");
        }
    }

    @Test
    void refusesAFileAndExplainsAPermissionError() throws Exception {
        String file = Files.createFile(folder.resolve("a.scan")).toString();
        assertThatThrownBy(() -> Port.open(file, 9600)).isInstanceOf(NotAPortException.class);
        assertThat(Port.failure("/dev/ttyUSB0", 9600, 13)).hasMessageContaining("usermod -aG dialout");
    }

    @AfterEach
    void stop() throws Exception {
        if (scanner != null) {
            scanner.close();
            scanner.await();
        }
    }

    private Path start(Protocol protocol) throws Exception {
        Path device = folder.resolve("engine");
        scanner = BarcodeScanner.on(device.toString())
                .protocol(protocol.toString())
                .settings(Settings.defaults().with("output.prefix", ">"))
                .log(log::add)
                .open(message -> typed.add(message.wedge().toString()));
        return device;
    }

    private Pty plugIn(Path device) throws Exception {
        Pty pty = new Pty(device);
        awaitLog("ready");
        return pty;
    }

    private String awaitLog(String part) throws InterruptedException {
        String line = log.take();
        while (!line.contains(part)) {
            line = log.take();
        }
        return line;
    }
}
