package org.scanwedge.engine.stitching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.ean13;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.symbols;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Bench;

class StitchingTest {
    private static final int[] LETTERS = symbols("code39:3:1:ABCDEFGHIJ");
    private static final int[] BOOK = ean13("9780306406157");

    /** Its right half after the book's left half makes a valid third product. */
    private static final int[] CEREAL = ean13("5000125314155");

    /** The characters of a Code 39 from one to before another, the start being 0. */
    private static int[] characters(int[] label, int from, int to) {
        return Arrays.copyOfRange(label, 10 * from, 10 * to - 1);
    }

    private static int[] left(int[] ean) {
        return Arrays.copyOf(ean, 33);
    }

    private static int[] right(int[] ean) {
        return Arrays.copyOfRange(ean, 26, ean.length);
    }

    private static String joined(Bench bench, int[] label, int leftTo, int rightFrom) {
        bench.show(3, characters(label, 0, leftTo));
        return bench.show(3, characters(label, rightFrom, (label.length + 1) / 10));
    }

    @Test
    void joinsByThreeCharactersButNotByTwo() {
        assertThat(joined(new Bench(), LETTERS, 7, 4)).isEqualTo("]A0ABCDEFGHIJ\n");
        assertThat(joined(new Bench(), LETTERS, 7, 5)).isEmpty();
    }

    @Test
    void joinsNothingWhenOff() {
        assertThat(joined(new Bench("stitching=false"), LETTERS, 8, 3)).isEmpty();
    }

    @Test
    void joinsPartsThatWereScannedInOppositeDirections() {
        Bench bench = new Bench();
        bench.show(3, reversed(characters(LETTERS, 0, 8)));
        assertThat(bench.show(3, characters(LETTERS, 3, 12))).isEqualTo("]A0ABCDEFGHIJ\n");
    }

    @Test
    void growsByMiddlesThatHaveNoGuard() {
        int[] label = symbols("code39:3:1:ABCDEFGHIJKLMNOP");
        Bench bench = new Bench();
        for (int from = 0; from <= 12; from += 2) {
            bench.show(2, characters(label, from, from + 6));
        }
        assertThat(bench.typed).hasToString("]A0ABCDEFGHIJKLMNOP\n");
    }

    @Test
    void joinsNothingToCharactersThatWereSeenLongAgo() {
        Bench bench = new Bench();
        bench.show(3, characters(LETTERS, 0, 8));
        bench.show(7, new int[] {40});
        assertThat(bench.show(3, characters(LETTERS, 3, 12))).isEmpty();
    }

    @Test
    void doesNotJoinByCharactersThatOneScanShowsInTwoPlaces() {
        int[] label = symbols("code39:3:1:73249324");
        // A blot over the 9 leaves two parts that would fit by their 324.
        Arrays.fill(label, 50, 59, 200);
        assertThat(new Bench().show(8, label)).isEmpty();
    }

    @Test
    void eachCharacterNeedsTwoScans() {
        Bench bench = new Bench();
        bench.show(3, characters(LETTERS, 0, 8));
        assertThat(bench.show(1, characters(LETTERS, 3, 12))).isEmpty();
    }

    @Test
    void joinsAnEanByTwoDigits() {
        Bench bench = new Bench("ean.enabled=true");
        bench.show(3, Arrays.copyOf(BOOK, 37));
        assertThat(bench.show(3, Arrays.copyOfRange(BOOK, 22, BOOK.length))).isEqualTo("]E09780306406157\n");
    }

    @Test
    void joinsTheHalvesOfAnEanThatComeInTurn() {
        Bench bench = new Bench("ean.enabled=true");
        for (int turn = 0; turn < 3; turn++) {
            bench.show(1, left(BOOK));
            bench.show(1, right(BOOK));
        }
        assertThat(bench.typed).hasToString("]E09780306406157\n");
    }

    @Test
    void doesNotJoinTheHalvesOfOneProductAfterAnother() {
        assertThat(new Bench("ean.enabled=true").show(3, join(left(BOOK), Arrays.copyOfRange(CEREAL, 33, 59))))
                .isNotEmpty();
        Bench bench = new Bench("ean.enabled=true");
        bench.show(6, left(BOOK));
        assertThat(bench.show(6, right(CEREAL))).isEmpty();
    }

    @Test
    void doesNotJoinTheHalvesOfTwoProductsSideBySide() {
        assertThat(new Bench("ean.enabled=true").show(12, join(right(CEREAL), new int[] {600}, left(BOOK))))
                .isEmpty();
    }
}
