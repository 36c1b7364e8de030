package org.scanwedge.recordings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.hal.recording.ScanParser;

class ScanTextTest {
    private static List<String> read(String text) throws IOException {
        return ScanLog.read(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "900 40 120\n0 41\n",
                "900 40 120\r\n\r\n0 41",
                "900 40 120\r0 41\r",
                "\uFEFF900,40,120\n\uFEFF0,41,,\n,,,\n",
                "\"900,40,120\"\n\"0,41\",\n",
                "sep=;\n\"900\";\"40\";\"120\"\n'0'; '41';\n",
                "  900.0\t40.\t120.000\n0 0041\n",
                "9.000000000000000000e+02 4E1 1.2e2\n0.0e+00 41\n",
                "Bench 2, 2026-01-05\n\nlight 1,dark 1,light 2\n900 40 120\n0 41\n",
                "Запись\n900 40 120\n0 41\n",
                "# note\n@0 900 40 120# note\n\"# note\"\n@10.7 0 41\n"
            })
    void readsWhatEditorsAndSpreadsheetsSave(String text) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM")) {
            if (text.charAt(0) != 'З' || !charset.endsWith("E")) { // Without a mark, only ASCII shows UTF-16.
                assertThat(ScanLog.read(text.getBytes(charset)))
                        .as(charset)
                        .containsExactly("@0 900 40 120", "@10 0 41");
            }
        }
    }

    @Test
    void timesScansFromTheLastStatedTime() throws IOException {
        assertThat(read("@1767225600000 1\n2147483647\n@5\n"))
                .containsExactly("@1767225600000 1", "@1767225600010 2147483647", "@5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    1 2~3 x 4       | a:2: 'x' is not a count
                    900 4O 40 40    | a:1: '4O' is not a count
                    -900 40         | a:1: '-900' is not a count
                    1~~40.5         | a:3: '40.5' is not a count
                    2147483648      | a:1: '2147483648' is not a count
                    1~1e99          | a:2: '1e99' is not a count
                    1 2~light dark  | a:2: 'light' is not a count
                    "1,024",40      | a:1: a quoted cell
                    1 @2 3          | a:1: '@2' is not a count
                    @soon 1 2       | a:1: '@soon' is not a time
                    Dear reader~Bye | a:1: text, but no line of counts
                    """)
    void refusesWithFileLineAndCause(String text, String problem) {
        assertThatIOException()
                .isThrownBy(() -> read(text.replace("~", "\r\n")))
                .withMessageStartingWith(problem);
    }

    @Test
    void namesFilesOfOtherKinds() {
        assertThatIOException().isThrownBy(() -> read("<SALEAE>")).withMessageContaining("export CSV");
        assertThatIOException().isThrownBy(() -> read("\177ELF\2\1")).withMessageStartingWith("a:1: binary data");
    }

    @Test
    void skipsAScanOfAMillionCountsAndGoesOn() throws IOException {
        assertThat(read("40 ".repeat(1_000_000) + "\n1 2\n"))
                .containsExactly("a:1: skipped a scan of more than 32768 counts", "@0 1 2");
    }

    @ParameterizedTest
    @ValueSource(chars = {'1', ' ', '#', 'x'})
    void refusesAnEndlessLine(char character) {
        var endless = new InputStream() {
            @Override
            public int read() {
                return character;
            }
        };
        assertThatIOException()
                .isThrownBy(() -> ScanLog.read(endless, Hints.NONE))
                .withMessage("a:1: the line is longer than 16 MiB");
    }

    /** Single bytes never take the fast path, so this sets the two paths against each other. */
    @Test
    void parsesAlikeHoweverTheBytesAreCut() {
        var random = new Random(1);
        var text = new StringBuilder();
        for (int i = 0; i < 50_000; i++) {
            text.append(random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31));
            text.append(random.nextInt(8) > 0 ? ' ' : (char) random.nextInt(random.nextBoolean() ? 256 : 14));
            text.append(random.nextInt(6) > 0 ? "" : "\r\n");
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        List<List<String>> results = new ArrayList<>();
        for (int piece : new int[] {1, 13, bytes.length}) {
            var log = new ScanLog();
            var parser = new ScanParser(log, fault -> log.lines.add(fault.name()));
            for (int at = 0; at < bytes.length; at += piece) {
                parser.push(bytes, at, Math.min(piece, bytes.length - at));
            }
            results.add(log.lines);
        }
        assertThat(results.get(0)).contains("NOT_TEXT", "NOT_A_COUNT").hasSizeGreaterThan(5000);
        assertThat(results).containsOnly(results.get(0));
    }
}
