package org.scanwedge.simulator.optics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;

class ScanHeadTest {
    private static final Conditions EXACT =
            Conditions.GOOD.with(Factor.JITTER, 0).with(Factor.SPEED_CHANGE, 0);

    @Test
    void inkSpreadWidensBarsAndTheSecondScanRunsBack() {
        List<Scan> scans = pass(EXACT.with(Factor.INK_SPREAD, 0.25), 1);
        assertThat(scans.get(0).values()).startsWith(475, 50, 30, 50, 30).endsWith(110, 30, 50, 475);
        assertThat(scans.get(1).values()).startsWith(475, 50, 30, 110);
    }

    @Test
    void aTiltedBeamCrossesOnlySomeBars() {
        assertThat(pass(EXACT, 1).get(0).values()).hasSize(39);
        assertThat(pass(EXACT.with(Factor.TILT, 45), 1).get(0).values()).hasSizeBetween(20, 32);
    }

    @Test
    void theSeedDecidesTheFaults() {
        Conditions poor = Conditions.GOOD.with(Factor.SPECKS, 5).with(Factor.CLUTTER, 3);
        assertThat(pass(poor, 1).get(0).values())
                .isEqualTo(pass(poor, 1).get(0).values())
                .isNotEqualTo(pass(poor, 2).get(0).values());
    }

    @Test
    void countsAreNeverNegativeWhateverTheJitter() {
        for (int seed = 0; seed < 50; seed++) {
            int[] counts = pass(EXACT.with(Factor.JITTER, 1), seed).get(0).values();
            assertThat(Arrays.stream(counts).min().orElseThrow()).isNotNegative();
        }
    }

    private static List<Scan> pass(Conditions conditions, long seed) {
        Random random = new Random(seed);
        Print print = new Print(List.of(Barcode.of(Symbology.ITF, "123456")), conditions, random);
        return ScanHead.LASER.pass(print, conditions, 0, 2, random);
    }
}
