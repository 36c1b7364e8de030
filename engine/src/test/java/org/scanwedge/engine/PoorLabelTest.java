package org.scanwedge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.symbols;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PoorLabelTest {
    private static final String REPEATING = "981212121212121247";

    /** Carries a beam that sees 51 elements along a label, which itself moves by {@code pace} counts a scan. */
    private static String sweep(Bench bench, int[] label, int pace) {
        for (int scan = 0; scan < label.length / 2 + 15; scan++) {
            int from = Math.max(2 * scan - 40, 0);
            int to = Math.min(2 * scan + 11, label.length);
            int before = 600 + pace * scan + Arrays.stream(label, 0, from).sum();
            bench.decoder.scan(
                    bench.now += 10, join(new int[] {before}, Arrays.copyOfRange(label, from, to), new int[] {900}));
        }
        return bench.typed.toString();
    }

    @Test
    void stitchesRepeatingDigitsByTheirPlaceInTheSweep() {
        assertThat(sweep(new Bench(), symbols("itf:3:" + REPEATING), 0)).isEqualTo("]I0" + REPEATING + "\n");
    }

    @Test
    void doesNotGuessAtRepeatingDigitsOnAMovingLabel() {
        assertThat(sweep(new Bench(), symbols("itf:3:" + REPEATING), 300)).isEmpty();
        assertThat(sweep(new Bench(), symbols("itf:3:981273645501928374"), 300)).isEqualTo("]I0981273645501928374\n");
    }

    @Test
    void readsThroughASpeckFromEitherEnd() {
        int[] label = symbols("itf:3:12345670");
        int[] specked = join(
                Arrays.copyOf(label, 18),
                new int[] {label[18] / 2 - 4, 8, label[18] / 2 - 4},
                Arrays.copyOfRange(label, 19, label.length));
        assertThat(new Bench().show(6, specked)).isEqualTo("]I012345670\n");
        assertThat(new Bench().show(6, reversed(specked))).isEqualTo("]I012345670\n");
    }

    @Test
    void takesNoSliverForPartOfAGuard() {
        int[] label = symbols("itf:3:123456");
        assertThat(new Bench().show(12, label)).isNotEmpty();
        label[1] = 12;
        label[2] = 50;
        assertThat(new Bench().show(12, label)).isEmpty();
    }

    @Test
    void readsASwipeThatGathersSpeed() {
        int[] label = symbols("code39:2.5:1:WAND");
        Arrays.setAll(label, i -> (int) (20 * label[i] * Math.pow(0.968, i)));
        var bench = new Bench("scanner=wand");
        bench.decoder.scan(0, join(new int[] {9000}, label, new int[] {2000}));
        assertThat(bench.typed).hasToString("]A0WAND\n");
    }

    @Test
    void keepsInViewALabelThatOnlyReadsFromItsLeadingZone() {
        int[] scan = join(new int[] {600}, symbols("code128:105,12,34,56,44"), new int[] {20});
        var bench = new Bench("reread-ms=25");
        for (int i = 0; i < 20; i++) {
            bench.decoder.scan(10 * i, scan);
        }
        assertThat(bench.typed).hasToString("]C0123456\n");
    }

    @Test
    void stitchesAgainSoonAfterAFloodOfFragments() {
        var bench = new Bench();
        var random = new Random(1);
        for (int scan = 0; scan < 100; scan++) {
            StringBuilder digits = new StringBuilder("itf:3:");
            random.ints(240, 0, 10).forEach(digits::append);
            bench.show(1, Arrays.copyOf(symbols(digits.toString()), 1199));
        }
        bench.now += 1000;
        assertThat(bench.show(30, symbols("code39:3:1:AFTER"))).isEqualTo("]A0AFTER\n");
    }
}
