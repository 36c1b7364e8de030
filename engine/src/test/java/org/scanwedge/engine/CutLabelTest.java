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

    /** What a scanner types whose scans show these elements and no more. */
    private static String withoutMargins(int[] elements) {
        Bench bench = new Bench();
        for (int scan = 0; scan < 12; scan++) {
            bench.decoder.scan(10 * scan, Bench.join(new int[] {0}, elements));
        }
        return bench.typed.toString();
    }

    @Test
    void aWindowOnAnItfIsNoCode39() {
        int[] pairs = symbols("code39:2.5:2.5:K");
        assertThat(withoutMargins(pairs)).isEmpty();
        assertThat(new Bench().show(3, pairs)).isEqualTo("]A0K\n");
        assertThat(withoutMargins(symbols("code39:2.5:1:K"))).isEqualTo("]A0K\n");
    }

    /** A Code 39 whose last bar is a sliver. That of "  U" is also the inside of 27842253, backwards. */
    private static int[] grazed(String text) {
        int[] elements = symbols("code39:2.5:1:" + text);
        elements[elements.length - 1] = 8;
        return elements;
    }

    private static String endingWithTheScan(Bench bench, int[] elements) {
        for (int scan = 1; scan <= 3; scan++) {
            bench.decoder.scan(10 * scan, Bench.join(new int[] {600}, elements));
        }
        return bench.typed.toString();
    }

    @Test
    void aThinOuterBarStopsOnlyWhatMayBeTheInsideOfAnotherSymbol() {
        assertThat(new Bench().show(3, grazed("A1"))).isEqualTo("]A0A1\n");
        assertThat(new Bench().show(12, grazed("  U"))).isEmpty();
        assertThat(new Bench().show(12, reversed(grazed("  U")))).isEmpty();
    }

    @Test
    void suchAScanMayEndWithinTheLastBarOnlyIfItBeganInAMargin() {
        assertThat(withoutMargins(grazed("  U"))).isEmpty();
        assertThat(endingWithTheScan(new Bench(), grazed("  U"))).isEqualTo("]A0  U\n");
    }

    @Test
    void whatALongerScanLeftBehindIsNoMargin() {
        int[] blank = new int[200];
        Arrays.fill(blank, 900);
        Bench bench = new Bench();
        bench.decoder.scan(0, blank);
        assertThat(endingWithTheScan(bench, grazed("  U"))).isEqualTo("]A0  U\n");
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
    void theInsideOfACode128IsNoItf() {
        int[] inside = symbols("modules:12311131231331211421121331211133211143112331112");
        assertThat(new Bench().show(12, inside)).isEmpty();
        assertThat(new Bench().show(12, reversed(inside))).isEmpty();
    }

    @Test
    void anItfOfTheSameFourWidthsReads() {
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

    @Test
    void aSwipeDoesNotEndAtALostBar() {
        assertThat(swiped("""
                        187 19 32 21 14 61 40 24 63 12 29 72 57 21 35 14 77 60 26 20 66 29 27 67 14 25 78 18 34 51 35 61 66 24 42
                        48 36 9 35 13 34 58 67 20 78 50 89 53 107 18 33 21 21 73 16 60 23 24 26 17 65 20 68 16 26 62 23 20 66 7 69
                        51 31 18 21 49 73 17 63 52 25 15 23 16 60 20 61 48 26 9 25 52 24 19 59 44 21 19 23 13 58 53 18 52 24 6 161""")).isEmpty();
    }
}
