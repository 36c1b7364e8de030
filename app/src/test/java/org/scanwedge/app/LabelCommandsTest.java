package org.scanwedge.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.recordings.RecordingReader;

/** The commands that make labels: label, sheet and simulate. */
class LabelCommandsTest {
    @TempDir
    Path folder;

    private record Result(int status, String err) {}

    /** Runs space-separated arguments, with {@code --out} naming a file in the folder. */
    private Result run(String arguments, String out) {
        List<String> args = new ArrayList<>(Arrays.asList(arguments.split(" ")));
        args.addAll(List.of("--out", folder.resolve(out).toString()));
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream original = System.err;
        PrintStream originalOut = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(new PrintStream(err, true, UTF_8));
        try {
            return new Result(Main.execute(args.toArray(String[]::new)), err.toString(UTF_8));
        } finally {
            System.setErr(original);
            System.setOut(originalOut);
        }
    }

    private String decode(String file) throws Exception {
        StringBuilder sent = new StringBuilder();
        Decoder decoder = new Decoder(Settings.defaults(), message -> sent.append(message.wedge()));
        RecordingReader.read(folder.resolve(file), new DecoderFeed(decoder), sent::append);
        return sent.toString().replace('\n', ' ').strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label Hello                                               | a.PNG  | ]C0Hello
            label --gs1 (10)AB --dpi 203 --x-dimension 0.25           | a.png  | ]C110AB
            label --symbology code39 --full-ascii --check a           | a.png  | ]A0+A8
            label --symbology itf --check 1540014128876 --bearer bars | a.png  | ]I015400141288763
            label --symbology itf 123456 --bearer frame --no-text     | a.png  | ]I0123456
            label --symbology itf14 1540014128876                     | a.png  | ]I015400141288763
            label --symbology ITF14 15400141288763 --bearer none      | a.png  | ]I015400141288763
            simulate one two one                                      | a.scan | ]C0one ]C0two ]C0one
            simulate one two one --tilt 30 --drift 40 --noise 6       | a.y4m  | ]C0one ]C0two ]C0one
            simulate --append one two --defocus 0.8 --scanner camera  | a.y4m  | ]C0onetwo
            simulate HELLO --scanner sensor --defocus 0.9             | a.png  | ]C0HELLO
            simulate --append one two three                           | a.scan | ]C0onetwothree
            simulate --symbology itf --check 01937 --ink-spread 0.3   | a.scan | ]I0019378
            simulate --program charset=iso-8859-5 --cyrillic Мир      | a.scan | ]C0Мир
            simulate --program scanner=wand --scanner wand A A        | a.scan | ]C0A ]C0A
            """)
    void whatIsWrittenReadsBack(String arguments, String out, String sent) throws Exception {
        assertThat(run(arguments, out).status).isZero();
        assertThat(decode(out)).isEqualTo(sent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label --symbology code39 Ab                 | a.png  | at position 2
            label --program stiching=off                | a.svg  | the nearest is stitching
            label --program defaults --symbology code39 | a.svg  | --program is not for Code 39
            label --program defaults DATA               | a.svg  | not both
            label --gs1 --append (10)A                  | a.svg  | not both
            label --bearer bars A                       | a.svg  | --bearer is for
            label                                       | a.svg  | give the DATA
            label --symbology itf14 15400141288764      | a.svg  | is 3, not 4
            label --symbology itf14 123456              | a.svg  | holds 13 digits, or 14
            label --symbology ean13 978-0-306-40615-8   | a.svg  | is 7, not 8
            label --symbology ean13 0-306-40615-X       | a.svg  | is 2, not X
            label --symbology ean13 400-6381-33393-1    | a.svg  | '-' at position 4
            label --symbology qr A                      | a.svg  | takes one of code128
            label A                                     | a.jpg  | must end in .png or .svg
            sheet                                       | a.pdf  | the manual is HTML
            simulate --program inverse=maybe A          | a.scan | off, on, auto
            simulate --tilt 90 A                        | a.scan | tilt must be from -80 to 80
            simulate A                                  | a.png  | 'scanwedge label' makes a picture
            inspect absent.scan                         | a.gif  | must end in .png or .svg
            simulate --scanner wand A                   | a.y4m  | needs --scanner camera
            simulate --scanner camera A                 | a.pgm  | name it .y4m
            simulate --drift 5 A                        | a.scan | is for --scanner camera
            simulate --pixels 50 --height 9000 A        | a.y4m  | too large for video
            simulate --scans 0 A                        | a.scan | at least 1
            """)
    void badInputIsRefusedInOneLineAndTheOldFileStays(String arguments, String out, String cause) throws Exception {
        Path file = Files.writeString(folder.resolve(out), "old");
        Result result = run(arguments, out);
        assertThat(result.status).isEqualTo(2);
        assertThat(result.err).contains(cause).hasLineCount(1);
        assertThat(file).hasContent("old");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label A --dpi 203                      | X 0.375 mm (3 px) at 203 dpi
            label --program programming=off        | no label can undo
            label --symbology code39 --cyrillic ЙОД | code39.russian=paired
            label --symbology itf 1234             | itf.lengths
            label (01)09501101530003               | add --gs1
            label --program itf.lengths=13         | can never match
            label --gs1 (00)095011015300000003 --x-dimension 0.94 | this one has 165.4 mm
            label A --quiet-zone 4                 | quiet zone of 10
            """)
    void labelSaysWhatMayComeAsASurprise(String arguments, String note) {
        Result result = run(arguments, "a.svg");
        assertThat(result.status).isZero();
        assertThat(result.err).contains(note);
    }

    @ParameterizedTest
    @CsvSource({"978-0-306-40615-7+51299", "ISBN-13:978\u20100\u2010306\u201040615+51299", "0-306-40615-2+51299"})
    void anIsbnIsTakenAsItIsPrinted(String isbn) {
        run("label --symbology ean13 9780306406157+51299", "plain.svg");
        assertThat(run("label --symbology ean13 " + isbn, "a.svg").status).isZero();
        assertThat(folder.resolve("a.svg")).hasSameTextualContentAs(folder.resolve("plain.svg"));
    }

    @ParameterizedTest
    @CsvSource({
        "0, --strict, 0",
        "0.17, --format=json, 0",
        "0.17, --strict, 1",
        "0.085, --min-grade=b, 0",
        "0.085, --min-grade=A, 1"
    })
    void strictDecidesTheStatusOfInspect(String reduction, String option, int status) {
        run("label Lot-1234 --bar-reduction " + reduction, "a.png");
        assertThat(run("inspect " + folder.resolve("a.png") + " " + option, "why.svg").status)
                .isEqualTo(status);
    }

    @Test
    void theSeedDecidesTheScans() throws Exception {
        List<List<String>> scans = new ArrayList<>();
        for (String seed : List.of("1", "1", "2")) {
            assertThat(run("simulate A --scans 5 --seed " + seed, "a.scan")).isEqualTo(new Result(0, ""));
            scans.add(Files.readAllLines(folder.resolve("a.scan")).stream()
                    .filter(line -> line.startsWith("@"))
                    .toList());
        }
        assertThat(scans.get(0)).hasSize(5).isEqualTo(scans.get(1)).isNotEqualTo(scans.get(2));
    }

    @Test
    void sheetWritesTheManual() {
        assertThat(run("sheet", "manual.html").status).isZero();
        assertThat(folder.resolve("manual.html"))
                .content(UTF_8)
                .startsWith("<!DOCTYPE html>")
                .contains("МИР", "<svg");
        assertThat(run("sheet", "missing/manual.html").err).contains("no such file or folder");
    }
}
