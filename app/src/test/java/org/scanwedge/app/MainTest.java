package org.scanwedge.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in a JVM of its own, with a small heap and an ASCII locale. */
class MainTest {
    /** Code 128: Start A, FNC4, I, check, Stop. */
    private static final String LABEL = "900 " + "2114123111412313111112422331112".replaceAll(".", "$00 ") + "900\n";

    @TempDir
    Path folder;

    private record Result(int status, String out, String err) {}

    private String heap = "-Xmx16m";

    private ProcessBuilder command(String... args) {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java", heap));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command);
    }

    private Result run(String input, String... args) throws Exception {
        Path err = folder.resolve("err");
        var builder = command(args)
                .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, Files.readString(err));
    }

    @Test
    void printsUtf8AndLetsSetWinOverTheFile() throws Exception {
        Path config = Files.writeString(folder.resolve("config"), "output.aim-id=off\noutput.prefix=a\n");
        assertThat(run(LABEL, "replay", "--config", config.toString(), "--set", "output.prefix=b", "-"))
                .isEqualTo(new Result(0, "bÉ\n", ""));
    }

    @Test
    void inspectExitsAsReplayDoes() throws Exception {
        heap = "-Xmx64m";
        Path picture = folder.resolve("why.svg");
        assertThat(run(LABEL, "inspect", "--format", "json", "-").status()).isZero();
        Result refused = run(LABEL, "inspect", "--set", "code128.enabled=off", "--out", picture.toString(), "-");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.out()).contains("Code 128 \"É\"", "Set code128.enabled=true.");
        assertThat(picture).content(UTF_8).contains("switched off");
    }

    @Test
    void saysThatItSkippedAHugeScanAndReadNothing() throws Exception {
        assertThat(run("40 ".repeat(1_000_000) + "\n1 2", "replay", "-"))
                .isEqualTo(
                        new Result(
                                1,
                                "",
                                "scanwedge: -:1: skipped a scan of more than 32768 counts\nscanwedge: -: nothing read in its one scan; 'scanwedge inspect' says why\n"));
    }

    @Test
    void replayNamesASymbologyThatIsOff() throws Exception {
        heap = "-Xmx64m";
        String book = run("", "simulate", "--symbology", "ean13", "--scans", "6", "9780306406157")
                .out();
        assertThat(run(book, "replay", "-"))
                .isEqualTo(new Result(
                        1,
                        "",
                        "scanwedge: -: nothing read in 6 scans: EAN-13 is switched off. Set ean.enabled=true.\n"));
        assertThat(run(book, "replay", "--set", "ean.enabled=true", "-").err()).isEmpty();
    }

    @Test
    void replayExplainsALongPipeInLittleMemory() throws Exception {
        heap = "-Xmx64m";
        Result result = run(
                (LABEL.strip() + " 100 900".repeat(250) + "\n").repeat(5_000),
                "replay",
                "--set",
                "code128.lengths=9",
                "-");
        assertThat(result.err())
                .contains("in 5000 scans; in the busiest ", "is outside code128.lengths=9")
                .hasLineCount(1);
    }

    @Test
    void refusesABadSettingInOneLine() throws Exception {
        Result result = run("", "replay", "--set", "stiching=on", "-");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("stitching").hasLineCount(1);
    }

    @Test
    void simulateStopsAtAClosedPipe() throws Exception {
        Process process = command("simulate", "A", "--scans", "100000", "--out", "-")
                .directory(folder.toFile())
                .start();
        process.getInputStream().close();
        assertThat(process.errorReader().readLine()).contains("cannot write the output");
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void suggestsTheNearestCommand() throws Exception {
        Result result = run("", "replya");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("scanwedge replay", "--help");
    }
}
