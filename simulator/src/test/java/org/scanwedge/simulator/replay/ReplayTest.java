package org.scanwedge.simulator.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.output.MessagePrinter.Format;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.recordings.Hints;
import org.scanwedge.simulator.replay.Replay.Outcome;

class ReplayTest {
    /** Code 128: Start A, ESC, a quotation mark, FNC4, I, check, Stop. */
    private static final String LABEL =
            "900 " + "2114124121212222213111412313111331212331112".replaceAll(".", "$00 ") + "900\n";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<String> problems = new ArrayList<>();

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Outcome replay(Format format, boolean terminal, String... files) {
        try (var printer = new MessagePrinter(out, format, terminal, false)) {
            return new Replay(Settings.defaults(), false, printer, problems::add, ReplayTest::lastScan)
                    .decode(List.of(files), Hints.NONE);
        }
    }

    /** Stands in for a diagnosis, and tells what it was given. */
    private static String lastScan(Consumer<ScanConsumer> scans, Settings settings) {
        var played = new ArrayList<String>();
        scans.accept(new ScanConsumer() {
            private long timeMs;
            private final List<Integer> counts = new ArrayList<>();

            @Override
            public void begin(long nowMs) {
                timeMs = nowMs;
                counts.clear();
            }

            @Override
            public void counts(int[] more, int offset, int length) {
                Arrays.stream(more, offset, offset + length).forEach(counts::add);
            }

            @Override
            public void end() {
                played.add("@" + timeMs + " " + counts.subList(0, Math.min(counts.size(), 5)));
            }

            @Override
            public void abandon() {
                end();
            }

            @Override
            public void samples(long nowMs, int[] samples, int offset, int length) {
                played.add("samples");
            }
        });
        return played.size() + " played, the last " + played.get(played.size() - 1);
    }

    @Test
    void printsJsonLines() throws IOException {
        assertThat(replay(Format.JSON, false, file("a.scan", "5 5\n" + LABEL))).isEqualTo(Outcome.READ);
        assertThat(out.toString(UTF_8)).startsWith("{\"source\":\"").endsWith("""
                a.scan","scan":2,"symbology":"code128","id":"]C0","data":"\\u001b\\"É","wedge":"]C0\\u001b\\"É\\n","direction":"forward"}
                """);
    }

    @Test
    void escapesControlBytesOnATerminal() throws IOException {
        replay(Format.TEXT, true, file("a.scan", LABEL));
        assertThat(out.toString(UTF_8)).isEqualTo("]C0\\x1b\"É\n");
    }

    @Test
    void startsEachFileAfreshAndGoesOnPastABadOne() throws IOException {
        String good = file("good.scan", LABEL + LABEL);
        String bad = file("bad.scan", LABEL + "oops\n");
        assertThat(replay(Format.TEXT, false, good, bad, "absent.scan", good)).isEqualTo(Outcome.BAD_FILE);
        assertThat(out.toString(UTF_8)).isEqualTo("]C0\033\"É\n".repeat(3));
        assertThat(problems).hasSize(2).endsWith("absent.scan: no such file");
        assertThat(problems.get(0)).startsWith(bad + ":2: 'oops'");
    }

    @Test
    void anEmptyFileReadsNothing() throws IOException {
        assertThat(replay(Format.TEXT, false, file("a.scan", ""))).isEqualTo(Outcome.NOTHING_READ);
        assertThat(problems).singleElement().asString().endsWith("a.scan: no scans");
    }

    @Test
    void saysInOneLineWhyEachFileReadNothing() throws IOException {
        replay(
                Format.TEXT,
                false,
                file("good.scan", LABEL),
                file("flat.csv", "time,level\n0.0,1\n0.1,1\n"),
                file("levels.csv", "810,820,815,805,110,100,105,95,".repeat(40)),
                file("one.scan", "900 40 80 40 900\n"),
                file("two.scan", "900 40 80 40 900\n@5000000000 7 8\n"));
        assertThat(problems)
                .map(problem -> problem.substring(folder.toString().length() + 1))
                .containsExactly(
                        "flat.csv: no bar signal: the level never changes",
                        "levels.csv: the numbers look like light levels, not counts; if they are, add --samples",
                        "one.scan: nothing read in its one scan: 1 played, the last @0 [900, 40, 80, 40, 900]",
                        "two.scan: nothing read in 2 scans: 2 played, the last @5000000000 [7, 8]");
    }

    @Test
    void explainsOnlyTheFirstFilesThatReadNothing() throws IOException {
        String unread = file("a.scan", "900 40 80 40 900\n");
        String read = file("b.scan", LABEL.repeat(3));
        replay(Format.TEXT, false, read, unread, read, unread, unread, unread, file("flat.csv", "time,a\n0,1\n1,1\n"));
        assertThat(problems.subList(0, 3)).allMatch(problem -> problem.contains("1 played"));
        assertThat(problems.get(3)).endsWith("nothing read in its one scan; 'scanwedge inspect' says why");
        assertThat(problems.get(4)).endsWith("the level never changes");
    }

    @Test
    void explainsALongRecordingByItsBusiestScans() throws IOException {
        String busy = ("@0" + " 1 9".repeat(2_500) + "\n").repeat(48);
        String idle = ("@0" + " 1 9".repeat(1_000) + "\n").repeat(120);
        replay(Format.TEXT, false, file("long.scan", idle + busy + idle + "@7 1 9\n"));
        assertThat(problems)
                .singleElement()
                .asString()
                .endsWith("nothing read in 289 scans; in the busiest 49: 49 played, the last @7 [1, 9]");
    }

    @Test
    void allocatesNothingPerScan() throws IOException {
        int scans = 20_000;
        List<String> few = List.of(file("a.scan", "@0 " + LABEL));
        List<String> many = List.of(file("b.scan", ("@0 " + LABEL + "7.0, 8 9 # miss\r\n").repeat(scans / 2)));
        var printer = new MessagePrinter(OutputStream.nullOutputStream(), Format.JSON, false, false);
        var replay = new Replay(Settings.defaults(), true, printer, problems::add, ReplayTest::lastScan);
        allocatedBy(replay, many);
        assertThat(allocatedBy(replay, many) - allocatedBy(replay, few)).isLessThan(scans / 10);
    }

    private static long allocatedBy(Replay replay, List<String> files) {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThat(replay.decode(files, Hints.NONE)).isEqualTo(Outcome.READ);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
