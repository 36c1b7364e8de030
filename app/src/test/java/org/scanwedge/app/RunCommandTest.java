package org.scanwedge.app;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.hal.testing.Pty;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunCommandTest {
    /** Code 128: Start B, "Pi", the check character, Stop. */
    private static final String SWIPE = "400 " + "2112143131211421121111432331112".replaceAll(".", "$00 ") + "400\n";

    private static final String OTHER_SWIPE =
            "1000 " + "2112321122321311233311211321312331112".replaceAll(".", "$000 ") + "1000\n";

    @TempDir
    private Path folder;

    private Process process;

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "HUP"})
    void aSignalIsACleanStop(String signal) throws Exception {
        start("exec env --default-signal=HUP \"$@\"");
        awaitLog("waiting");
        kill(signal);
        awaitLog("stopped: scans 0");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void sighupStaysIgnoredUnderNohup() throws Exception {
        start("exec nohup \"$@\"");
        awaitLog("waiting");
        kill("HUP");
        try (Pty engine = new Pty(folder.resolve("port"))) {
            awaitLog("ready");
            engine.write(SWIPE.getBytes(US_ASCII));
            assertThat(process.inputReader().readLine()).isEqualTo("]C0Pi");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2>log", "2>&1"})
    void aReaderThatStallsStopsNeitherDecodingNorTheStop(String redirection) throws Exception {
        try (Pty engine = new Pty(folder.resolve("port"))) {
            start("exec \"$@\" --format json " + redirection);
            do {
                engine.write(SWIPE.getBytes(US_ASCII));
                Thread.sleep(50);
            } while (!process.inputReader().ready()
                    || !process.inputReader().readLine().contains("Pi"));
            // More than the pipe, the queue, the backlog and the port hold together.
            for (int i = 0; i < 20_000; i++) {
                engine.write(SWIPE.getBytes(US_ASCII));
            }
            kill("TERM");
            assertThat(process.waitFor()).isZero();
        }
        if (redirection.endsWith("log")) {
            assertThat(folder.resolve("log"))
                    .content()
                    .contains("waiting for the host: \"]C0Pi", "is full: \"]C0Pi", "before the stop: \"]C0Pi");
        }
    }

    @Test
    void aLabelThatStaysInViewWhileTheProcessIsStoppedIsSentOnce() throws Exception {
        try (Pty engine = new Pty(folder.resolve("port"))) {
            start("exec \"$@\" --set scanner=laser --set reread-ms=1500");
            awaitLog("ready");
            engine.write(SWIPE.getBytes(US_ASCII));
            assertThat(process.inputReader().readLine()).isEqualTo("]C0Pi");
            kill("STOP");
            Thread.sleep(2000);
            engine.write((SWIPE.repeat(10) + OTHER_SWIPE.repeat(10)).getBytes(US_ASCII));
            kill("CONT");
            assertThat(process.inputReader().readLine()).isEqualTo("]C0123456");
        }
    }

    @Test
    void aRecordingThatNobodyReadsCostsNoReadAndNoStop() throws Exception {
        try (Pty engine = new Pty(folder.resolve("port"))) {
            start("mkfifo pipe; exec \"$@\" --record pipe 3<>pipe");
            awaitLog("ready");
            for (int i = 0; i < 400; i++) {
                engine.write(("7 ".repeat(1000) + "\n").getBytes(US_ASCII));
            }
            engine.write(SWIPE.getBytes(US_ASCII));
            assertThat(process.inputReader().readLine()).isEqualTo("]C0Pi");
            awaitLog("the recording loses scans");
            kill("TERM");
            awaitLog("lacks its last scans");
            assertThat(process.waitFor()).isZero();
        }
    }

    @Test
    void theEndOfStandardInputIsACleanStopWithAllDelivered() throws Exception {
        Files.writeString(folder.resolve("swipes"), SWIPE.repeat(2000) + OTHER_SWIPE.strip());
        start("exec \"$@\" <swipes", "-");
        assertThat(process.inputReader().lines()).hasSize(2001).endsWith("]C0Pi", "]C0123456");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void noLibraryIsTakenFromOrLeftInTheSharedTemporaryFolder() throws Exception {
        Path planted = Files.createDirectories(folder.resolve("jSerialComm/planted"));
        start("exec \"$@\"");
        awaitLog("waiting");
        assertThat(Files.readAllLines(Path.of("/proc/" + process.pid() + "/maps")))
                .filteredOn(line -> line.contains("libjSerialComm"))
                .isNotEmpty()
                .allMatch(line -> line.contains(folder + "/scanwedge-"));
        assertThat(folder.toFile().list()).containsExactly("jSerialComm");
        assertThat(planted).exists();
    }

    @Test
    void aPathThatIsNoPortIsBadInput() throws Exception {
        Files.createDirectory(folder.resolve("port"));
        start("exec \"$@\"");
        awaitLog("is not a serial port");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @AfterEach
    void end() {
        process.destroyForcibly();
    }

    /** The shell's script gets the command as its arguments. */
    private void start(String script) throws IOException {
        start(script, "port");
    }

    private void start(String script, String port) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Djava.io.tmpdir=" + folder, "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Main.class.getName(), "run", "--port=" + port, "--protocol=text", "--set=scanner=wand"));
        process = new ProcessBuilder(command).directory(folder.toFile()).start();
    }

    private void awaitLog(String part) {
        assertThat(process.errorReader().lines().anyMatch(line -> line.contains(part)))
                .as(part)
                .isTrue();
    }

    private void kill(String signal) throws Exception {
        new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + process.pid())
                .start()
                .waitFor();
    }
}
