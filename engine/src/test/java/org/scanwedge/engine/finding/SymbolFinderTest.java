package org.scanwedge.engine.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.ean13;
import static org.scanwedge.engine.Bench.inked;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.specked;
import static org.scanwedge.engine.Bench.symbols;
import static org.scanwedge.engine.Bench.withMargins;
import static org.scanwedge.engine.finding.Traces.ALL_ON;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.symbology.End;

class SymbolFinderTest {
    private static final int[] CODE128 = symbols("code128:105,12,34,56,44");
    private static final String CODE128_FOUND = "code128 [105 12 34 56 44 106]";
    private static final int[] CODE39 = symbols("code39:2.5:1:AB");
    private static final String CODE39_FOUND = "code39 [43 10 11 43]";
    private static final int[] ITF = symbols("itf:2.5:123456");
    private static final String ITF_FOUND = "itf [12 34 56]";
    private static final int[] BOOK = ean13("9780306406157");

    private static List<String> find(int[] counts, String... settings) {
        return Traces.of(counts, trace -> Traces.describe(trace.symbol()), settings);
    }

    /** Between margins of so many counts, with a wide bar beyond each. */
    private static int[] boxed(int[] elements, int margin) {
        return join(new int[] {600, 900, margin}, elements, new int[] {margin, 900, 600});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code128:105,12,34,56,44 | code128 [105 12 34 56 44 106]
            code39:2:5:AB | code39 [43 10 11 43]
            itf:3:123456 | itf [12 34 56]
            modules:1113112111414111213111111231321113121132111 | ean8 [9 6 3 8 5 0 7 4]
            modules:111112311234111111411141411111111 | upce [10 10 16 6 6 3]
            modules:1121123112131 | ean13 [10 17]
            modules:11ww1w111111ww11111w11w11w1w11w | codabar [16 1 2 17]
            modules:1111412111132111132211211111411 | code93 [47 10 10 30 47]
            """)
    void findsEachLayoutFromEitherEnd(String symbol, String found) {
        int[] elements = symbols(symbol);
        assertThat(find(withMargins(elements), ALL_ON)).contains(found);
        assertThat(find(withMargins(reversed(elements)), ALL_ON)).contains(found);
    }

    @Test
    void doesNotLookForWhatIsOff() {
        assertThat(find(withMargins(BOOK))).noneMatch(found -> found.startsWith("ean"));
        assertThat(find(withMargins(CODE39), "code39.enabled=false")).noneMatch(found -> found.startsWith("code39"));
    }

    @Test
    void findsTheSymbolsOfAScanInItsOrder() {
        int[] three = join(ITF, new int[] {400}, CODE128, new int[] {400}, CODE39);
        assertThat(find(withMargins(three))).containsExactly(ITF_FOUND, CODE128_FOUND, CODE39_FOUND);
    }

    @Test
    void needsAQuietZoneOfTheLeastWidth() {
        assertThat(find(boxed(CODE128, 140))).contains(CODE128_FOUND);
        assertThat(find(boxed(CODE128, 128))).doesNotContain(CODE128_FOUND);
        assertThat(find(boxed(ITF, 176))).contains(ITF_FOUND);
        assertThat(find(boxed(ITF, 168))).doesNotContain(ITF_FOUND);
    }

    @Test
    void readsAScanThatBeginsAndEndsInTheOuterBars() {
        for (int[] elements : List.of(CODE128, reversed(CODE128))) {
            assertThat(find(join(new int[] {0}, elements))).containsExactly(CODE128_FOUND);
            assertThat(find(elements, "inverse=on")).containsExactly(CODE128_FOUND);
        }
        assertThat(find(join(new int[] {0}, CODE39))).containsExactly(CODE39_FOUND);
    }

    @Test
    void readsAScanThatEndsWithinTheLastBar() {
        int[] scan = join(new int[] {600}, CODE128);
        scan[scan.length - 1] = 15;
        assertThat(find(scan)).containsExactly(CODE128_FOUND);
    }

    @Test
    void readsItfWithoutMarginsOnlyAtOneLength() {
        int[] cropped = join(new int[] {0}, ITF);
        assertThat(find(cropped, "itf.lengths=6")).containsExactly(ITF_FOUND);
        assertThat(find(cropped, "itf.lengths=6,8")).doesNotContain(ITF_FOUND);
    }

    @Test
    void findsGuardsThatOnlyTheReferenceAlgorithmWouldTake() {
        int[] elements = CODE39.clone();
        elements[4] = 170;
        elements[elements.length - 5] = 170;
        assertThat(find(withMargins(elements))).contains(CODE39_FOUND);
    }

    @Test
    void givesAFragmentItsGuardAndItsPlace() {
        assertThat(find(withMargins(Arrays.copyOf(CODE39, 29)))).containsExactly("code39 [43 10 11");
        int[] right = withMargins(Arrays.copyOfRange(BOOK, 28, BOOK.length));
        assertThat(Traces.of(right, trace -> trace.symbol().place() + " " + Traces.describe(trace.symbol()), ALL_ON))
                .contains("6 ean13 4 0 6 1 5 7]");
    }

    @Test
    void keepsACharacterThatDoesNotDecodeIfItHasTheRightWidth() {
        int[] elements = CODE39.clone();
        Arrays.fill(elements, 10, 19, 60);
        assertThat(find(withMargins(elements))).containsExactly("code39 [43 -1 11 43]");
    }

    @Test
    void stopsAtAMissingMiddleGuard() {
        int[] elements = BOOK.clone();
        elements[29] = 120;
        assertThat(find(withMargins(elements), ALL_ON)).noneMatch(found -> found.matches("ean13 \\[.*]"));
    }

    @Test
    void isStrictOnlyIfTheReferenceAlgorithmReadAllAsItStood() {
        assertThat(Traces.of(withMargins(CODE128), Trace::isStrict)).containsExactly(true);
        assertThat(Traces.of(withMargins(inked(CODE128, 22)), Trace::isStrict)).containsExactly(true);
        assertThat(Traces.of(withMargins(inked(CODE128, 25)), Trace::isStrict)).containsExactly(false);
        assertThat(Traces.of(withMargins(specked(CODE128, 14, 8)), trace -> trace.isMended() && !trace.isStrict()))
                .containsExactly(true);
    }

    @Test
    void doubtsAThinZoneOnlyIfTheBarsBeyondItAreLikeTheSymbol() {
        int[] more = symbols("modules:1w11w1w11");
        int[] grain = {9, 12, 7, 30, 10, 8, 14, 40, 9};
        for (int[] beyond : List.of(more, grain)) {
            int[] scan = withMargins(join(ITF, new int[] {240}, beyond));
            assertThat(Traces.of(
                            scan,
                            trace -> Traces.describe(trace.symbol()).equals(ITF_FOUND)
                                    ? trace.isDoubtful(End.STOP)
                                    : null))
                    .contains(beyond == more)
                    .doesNotContain(beyond != more);
        }
    }

    @Test
    void tellsWhereTheSymbolLiesAndWhichWayRound() {
        int length = Arrays.stream(ITF).sum();
        assertThat(Traces.of(
                        withMargins(reversed(ITF)),
                        trace -> List.of(trace.isReversed(), trace.position(End.START), trace.position(End.STOP))))
                .containsExactly(List.of(true, 600L + length, 600L));
    }
}
