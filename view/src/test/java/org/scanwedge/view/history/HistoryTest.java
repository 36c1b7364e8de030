package org.scanwedge.view.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private final History history = new History(1000);
    private final Tap tap = new Tap();
    private final KeptScan scan = new KeptScan();

    HistoryTest() {
        tap.fill(history);
    }

    @Test
    void scansOlderThanTwoSecondsGo() throws IOException {
        for (int timeMs = 0; timeMs <= 3000; timeMs += 1000) {
            counts(timeMs, 7, timeMs);
        }
        assertThat(download(".scan")).isEqualTo("@1000 7 1000\n@2000 7 2000\n@3000 7 3000\n");
    }

    @Test
    void theOldestGiveWayWhenItIsFull() {
        for (int i = 0; i < 10; i++) {
            frame(i, 20, 15);
        }
        assertThat(history.oldest()).isEqualTo(7);
        assertThat(history.read(6, scan)).isFalse();
        assertThat(history.read(7, scan)).isTrue();
        assertThat(scan.grey()).hasSize(300).containsOnly(7);
    }

    @Test
    void aFrameThatCanNeverFitIsLeftOut() {
        frame(1, 10, 10);
        frame(2, 100, 11);
        assertThat(history.next()).isEqualTo(1);
        assertThat(history.read(0, scan)).isTrue();
    }

    @Test
    void aDownloadKeepsItsScansWhileNewOnesCome() throws IOException {
        frame('a', 20, 15);
        frame('b', 20, 15);
        var out = new ByteArrayOutputStream();
        try (var download = new Download(history)) {
            for (int i = 0; i < 10; i++) {
                frame('z', 20, 15);
            }
            assertThatThrownBy(() -> new Download(history)).hasMessageContaining("another download");
            download.writeTo(out);
        }
        assertThat(out.toString(StandardCharsets.US_ASCII))
                .endsWith("Xms=97\n" + "a".repeat(300) + "FRAME Xms=98\n" + "b".repeat(300));
        frame('c', 20, 15);
        assertThat(download(".y4m")).endsWith("c".repeat(300));
    }

    @Test
    void aDownloadHoldsOnlyTheLastKindAndSize() throws IOException {
        counts(0, 1, 2, 3);
        frame('a', 3, 3);
        frame('b', 2, 2);
        assertThat(download(".y4m")).startsWith("YUV4MPEG2 W2 H2").containsOnlyOnce("FRAME");
    }

    @Test
    void nothingIsKeptWithoutAHistoryNorOfAScanThatBeganBeforeIt() {
        tap.fill(null);
        frame(1, 2, 2);
        tap.begin(0);
        tap.fill(history);
        tap.counts(new int[] {1, 2}, 0, 2);
        tap.end();
        assertThatThrownBy(() -> new Download(history)).hasMessageContaining("no scan has come");
    }

    @Test
    void aReaderNeverGetsAScanThatIsPartlyOverwritten() throws InterruptedException {
        var done = new AtomicBoolean();
        var writer = new Thread(() -> {
            for (int i = 0; !done.get(); i++) {
                frame(i % 100, 1 + i % 100 % 23, 13);
            }
        });
        writer.start();
        try {
            for (int copied = 0; copied < 20_000; ) {
                if (history.read(history.oldest(), scan)) {
                    copied++;
                    byte[] expected = new byte[13 * (1 + (int) scan.timeMs() % 23)];
                    Arrays.fill(expected, (byte) scan.timeMs());
                    assertThat(scan.grey()).isEqualTo(expected);
                }
            }
        } finally {
            done.set(true);
            writer.join();
        }
    }

    private void counts(long timeMs, int... counts) {
        tap.begin(timeMs);
        tap.counts(counts, 0, counts.length);
        tap.end();
    }

    /** Its pixels are its time. */
    private void frame(int timeMs, int width, int height) {
        byte[] grey = new byte[width * height];
        Arrays.fill(grey, (byte) timeMs);
        tap.frame(timeMs, grey, 0, width, height, width);
    }

    private String download(String ending) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var download = new Download(history)) {
            assertThat(download.ending()).isEqualTo(ending);
            download.writeTo(out);
        }
        return out.toString(StandardCharsets.US_ASCII);
    }
}
