package org.scanwedge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.movedEdge;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.symbols;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Parts of labels that pass for whole ones, beside the whole ones that they are most like. */
class CutLabelTest {
    private static int[] counts(String text) {
        return Arrays.stream(text.strip().split("\\s+"))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private static String swiped(String counts) {
        Bench bench = new Bench("scanner=wand");
        bench.decoder.scan(0, counts(counts));
        return bench.typed.toString();
    }

    @Test
    void aThinOuterBarDoesNotStopWhatTheReferenceAlgorithmReads() {
        int[] elements = symbols("code39:2.5:1:A1");
        elements[elements.length - 1] = 8;
        assertThat(new Bench().show(3, elements)).isEqualTo("]A0A1\n");
    }

    @Test
    void anItfThatIsOneRunOfWidthsOverAndOverNeedsTheStandardsRatioAndMargins() {
        int[] label = symbols("itf:2.5:56565656");
        assertThat(new Bench().show(4, label)).isEqualTo("]I056565656\n");
        assertThat(new Bench().show(12, symbols("itf:1.7:56565656"))).isEmpty();
        assertThat(new Bench().show(12, Bench.join(new int[] {900, 280}, label)))
                .isEmpty();
        assertThat(new Bench().show(4, symbols("itf:1.7:56565657"))).isEqualTo("]I056565657\n");
    }

    @Test
    void aCleanEanReadsBetweenTheThinMarginsOfADarkBox() {
        int[] boxed = Bench.join(new int[] {1600, 88}, Bench.ean13("4006381333931"), new int[] {88, 1600});
        assertThat(new Bench("ean.enabled=true").show(3, boxed)).isEqualTo("]E04006381333931\n");
    }

    @Test
    void aDataCharacterAndACutBarAreNoStop() {
        // Start B, 5, a 6 that is its check too, and o.
        int[] cut = symbols("modules:211214213212223112134111w");
        assertThat(new Bench().show(12, cut)).isEmpty();
        assertThat(new Bench().show(12, reversed(cut))).isEmpty();
        assertThat(new Bench().show(12, movedEdge(symbols("code128:104,21,22"), 18, -22)))
                .isEqualTo("]C05\n");
    }

    @Test
    void anItfOfFourWidthsReads() {
        int[] dots = symbols("itf:2.2:85214583");
        int printed = 0;
        int position = 0;
        for (int i = 0; i < dots.length; i++) {
            position += dots[i];
            dots[i] = 26 * Math.round(position / 26f) - printed;
            printed += dots[i];
        }
        assertThat(Arrays.stream(dots).distinct().sorted()).containsExactly(26, 52, 78, 104);
        assertThat(new Bench().show(12, dots)).isEqualTo("]I085214583\n");
    }

    @Test
    void aWideSpaceUnderAFasterHandIsNoQuietZone() {
        assertThat(swiped("""
                        1518 128 130 150 161 130 500 121 480 122 203 451 189 473 126 108 516 459 145 150 496 88 174 421 180 436
                        156 92 165 436 359 132 440 67 172 75 134 120 130 348 332 345 106 97 273 313 146 82 82 66 147 70 271 279
                        244 81 65 248 256 192 281 42 72 41 96 76 220 66 56 225 67 75 84 161 208 84 163 206 79 40 197 37 88 188 40
                        181 191 185 45 69 181 58 57 77 67 54 184 58 63 163 64 197 165 68 56 188 70 69 690""")).isEqualTo("]I073255004176641253508\n");
    }
}
