package org.scanwedge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.symbols;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    void sendsACode39WithOneElementThatIsWiderThanWide() {
        int[] scan = counts("""
                576 48 98 46 48 96 50 97 44 48 51 47 93 98 47 49 49 49 45 99 46 98 48 96 45 49 48 50 96 47 48 49 98
                48 92 51 46 47 98 48 50 47 48 93 52 49 93 98 48 47 50 95 94 47 49 50 46 97 47 49 50 95 52 89 50 47
                50 49 97 43 55 42 50 97 47 48 48 98 93 52 47 47 51 136 93 47 50 95 51 48 49 47 48 96 47 46 50 44 98
                97 48 49 48 95 97 44 51 49 48 95 50 92 97 47 50 95 46 51 48 46 50 48 93 50 46 96 47 99 48 46 576
                """);
        var bench = new Bench();
        for (int i = 0; i < 3; i++) {
            bench.decoder.scan(10 * i, scan);
        }
        assertThat(bench.typed).hasToString("]A0VM/I.MS9L2Y\n");
    }

    @Test
    void findsNoShortSymbolWithinAnotherSymbology() throws IOException {
        var bench = new Bench();
        Files.readAllLines(Path.of("src/test/resources/within-another-symbology.scan")).stream()
                .skip(1)
                .forEach(line -> bench.decoder.scan(bench.now += 14, counts(line)));
        assertThat(bench.typed).isEmpty();
    }

    private static int[] counts(String text) {
        return Arrays.stream(text.strip().split("\\s+"))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    @Test
    void readsThroughASpeckFromEitherEnd() {
        int[] specked = Bench.specked(symbols("itf:3:12345670"), 18, 8);
        assertThat(new Bench().show(6, specked)).isEqualTo("]I012345670\n");
        assertThat(new Bench().show(6, reversed(specked))).isEqualTo("]I012345670\n");
    }

    @Test
    void readsACharacterInWhichAMendedSpeckHasLeftAThinElement() {
        int[] label = symbols("code39:2.5:1:GRADE-C");
        label[42] = 18;
        assertThat(new Bench().show(3, Bench.specked(label, 24, 8))).isEqualTo("]A0GRADE-C\n");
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
