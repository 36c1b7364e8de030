package org.scanwedge.hal.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RecorderTest {
    private final List<String> log = new CopyOnWriteArrayList<>();

    @TempDir
    private Path folder;

    @Test
    void keepsAnOlderFileUntilTheFirstScanAndSurvivesAFailedWrite() throws IOException {
        Path file = Files.writeString(folder.resolve("a.scan"), "1 2 3\n");
        open(file).close();
        assertThat(file).hasContent("1 2 3");
        try (Recorder recorder = open(file)) {
            scan(recorder, 7, 4, 5, 6);
            recorder.begin(8);
            recorder.counts(new int[] {9}, 0, 1);
            recorder.samples(9, new int[9], 0, 9);
            recorder.samples(10, new int[9], 0, 9);
        }
        assertThat(file).hasContent("@7 4 5 6\n@8 9 # cut short");
        assertThat(log).singleElement().asString().startsWith("recording stopped");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPipeThatIsNotReadLosesScansAndBothLogAndRecordingSayHowMany() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        int scans = 0;
        CompletableFuture<List<String>> lines;
        try (Recorder recorder = open(pipe)) {
            while (scans < Recorder.BACKLOG_BYTES / 2000) {
                scan(recorder, scans++, new int[1000]);
            }
            assertThat(log).singleElement().asString().contains("loses scans");
            lines = CompletableFuture.supplyAsync(() -> read(pipe));
            while (log.size() == 1) {
                Thread.sleep(5);
                scan(recorder, scans++, 1, 2, 3);
            }
        }
        long lost = scans
                - lines.get().stream().filter(line -> line.startsWith("@")).count();
        assertThat(log).last().asString().endsWith("lacks " + lost + " scans");
        assertThat(lines.get()).endsWith("# " + lost + " scans are missing here", "@" + (scans - 1) + " 1 2 3");
    }

    private Recorder open(Path file) throws IOException {
        return new Recorder(file, line -> log.add(line.toString()));
    }

    private static void scan(Recorder recorder, long timeMs, int... counts) {
        recorder.begin(timeMs);
        recorder.counts(counts, 0, counts.length);
        recorder.end();
    }

    private static List<String> read(Path pipe) {
        try (BufferedReader reader = Files.newBufferedReader(pipe)) {
            return reader.lines().toList();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
