package org.scanwedge.hal.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoReadHintTest {
    private final List<Long> hintedAt = new ArrayList<>();
    private long scans;
    private final NoReadHint hint = new NoReadHint(line -> hintedAt.add(scans));

    /** At 100 scans a second. */
    private void sweep(int seconds) {
        for (int i = 0; i < 100 * seconds; i++) {
            hint.observe(++scans, 10 * scans);
        }
    }

    @Test
    void anEngineThatNeverReadsGetsAHintSoonAndThenHourly() {
        sweep(7000);
        assertThat(hintedAt).containsExactly(300L, 360_300L);
    }

    @Test
    void aScannerInUseGetsNone() {
        for (int label = 0; label < 10; label++) {
            hint.noteRead(scans, 10 * scans);
            sweep(50);
        }
        assertThat(hintedAt).isEmpty();
        sweep(20);
        assertThat(hintedAt).hasSize(1);
    }
}
