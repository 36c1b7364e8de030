package org.scanwedge.engine.effort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.code128;
import static org.scanwedge.engine.Bench.specked;
import static org.scanwedge.engine.Bench.symbols;
import static org.scanwedge.engine.Bench.withMargins;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Bench;

/** Scanners whose lines repeat in a cycle, as those of a raster or a mirror wheel do. */
class EffortTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 8, 10, 13, 15})
    void aPoorLabelOnAnyOneLineOfACycleIsReadBesideOneThatWasSent(int cycle) {
        int[] sent = withMargins(code128("SENT"));
        // Only a thorough search reads it: its thin margin is met last, and a speck must be mended.
        int[] poor = Bench.join(new int[] {600}, specked(symbols("code39:3:1:POOR"), 22, 8), new int[] {150, 900, 600});
        for (int phase = 0; phase < cycle; phase++) {
            Bench bench = new Bench();
            for (int scan = 0; scan < 40 * cycle; scan++) {
                bench.decoder.scan(10L * scan, scan > cycle && scan % cycle == phase ? poor : sent);
            }
            assertThat(bench.typed).hasToString("]C0SENT\n]A0POOR\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"33, 1, true", "33, 10, true", "200, 1, true", "1, 380, true", "45, 10, false"})
    void evidenceAgesByTimeAndNotByTheLinesThatMissTheLabel(int cycle, int periodMs, boolean read) {
        Bench bench = new Bench();
        for (int scan = 0; scan < 4 * cycle; scan++) {
            bench.decoder.scan(
                    (long) periodMs * scan,
                    scan % cycle == 0 ? withMargins(symbols("code39:3:1:RASTER")) : new int[] {5000});
        }
        assertThat(bench.typed).hasToString(read ? "]A0RASTER\n" : "");
    }
}
