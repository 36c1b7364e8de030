package org.scanwedge.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users get wrong on the command line, and the help that they turn to. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MistakesTest {
    private final PrintStream realOut = System.out;
    private final PrintStream realErr = System.err;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @BeforeEach
    void capture() {
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));
    }

    @AfterEach
    void restore() {
        System.setOut(realOut);
        System.setErr(realErr);
    }

    /** Runs space-separated arguments, in which ~ is the folder and _ is empty. */
    private int run(String arguments) {
        return Main.execute(Stream.of(arguments.split(" "))
                .map(word -> word.equals("_") ? "" : word.replace("~", folder.toString()))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run --port ~/port --config ~/a.png --record ~/./a.png | that is the settings file
            run --port ~/a.png --record ~/a.png                   | that is the port
            inspect ~/a.png --out ~/./a.png                       | that is the file to inspect
            run --port _                                          | --port is empty
            sheet --out _                                         | name is empty
            inspect _                                             | name is empty
            label A --out ~/a.png/b.png                           | cannot write
            label A --height 1,5 --out ~/a.png                    | is not a number, such as
            label A --dpi high --out ~/a.png                      | is not a whole number
            label Hello world --out ~/a.png                       | takes one DATA, in quotes
            settings stitching                                    | takes only options
            scan                                                  | unknown command 'scan'
            """)
    void aMistakeIsNamedAndCostsNoFile(String arguments, String cause) throws Exception {
        Path file = Files.writeString(folder.resolve("a.png"), "# old");
        assertThat(run(arguments)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains(cause);
        assertThat(file).hasContent("# old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"settings", "sheet --out -"})
    void anOutputThatFailsIsAnError(String arguments) throws Exception {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        System.setOut(new PrintStream(closed));
        assertThat(run(arguments)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("cannot write the output");
    }

    @Test
    void aSensorsPictureIsReadBackAndOneTooLargeIsRefused() {
        assertThat(run("simulate Focus --scanner sensor --defocus 1 --scans 40 --out ~/a.png"))
                .isZero();
        assertThat(run("simulate Other --scanner sensor --scans 100000 --out ~/a.png"))
                .isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("at most 4000000 pixels");
        assertThat(run("inspect ~/a.png")).isZero();
        assertThat(out.toString(UTF_8)).contains("]C0 Focus", "Read through a blur of 1.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --play ../samples/itf.scan --jitter 0.2 | --jitter has no effect with --play
            --play ../samples/itf.scan --seed 2     | --seed has no effect with --play
            --play ../samples/itf.scan --speed 0    | --speed takes
            --play ../samples/itf.scan ~/gone.scan  | gone.scan
            HELLO --loop                            | --loop needs --play
            """)
    void simulateRefusesWhatItCannotPlayBeforeItOpensThePort(String arguments, String cause) {
        assertThat(run("simulate --port ~/port " + arguments)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains(cause);
    }

    @Test
    void replaySaysWhyAProgrammingLabelPrintsNothing() {
        assertThat(run("simulate --program stitching=off --out ~/a.scan")).isZero();
        assertThat(run("replay ~/a.scan")).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("a programming label was obeyed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "run", "ports", "replay", "inspect", "simulate", "label", "sheet", "settings"})
    void everyCommandHasHelpWithItsOwnExamples(String command) {
        assertThat(run("help " + command)).isZero();
        assertThat(out.toString(UTF_8))
                .containsPattern("Examples?:\\R  scanwedge " + command)
                .doesNotContain("help label");
    }

    @Test
    void theListOfCommandsHasExamplesToo() {
        assertThat(run("--help")).isZero();
        assertThat(out.toString(UTF_8)).contains("Commands:", "Examples:");
    }
}
