package org.scanwedge.engine.symbology.databar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.scanwedge.engine.symbology.Format;

class CharacterSetTest {
    private static final CharacterSet OUTSIDE = new Omnidirectional().characters(true);
    private static final CharacterSet INSIDE = new Omnidirectional().characters(false);

    private final Gauge gauge = new Gauge();

    static Stream<Arguments> sets() {
        return Stream.of(
                Arguments.of(OUTSIDE, 2841, 1),
                Arguments.of(INSIDE, 1597, 1),
                Arguments.of(new Expanded().characters(true), 4192, 1),
                Arguments.of(Limited.CHECKS, 89, 1),
                Arguments.of(Limited.CHARACTERS, 2_013_571, 457));
    }

    /** At 100 counts to X, with every other element wider by the spread. */
    private static long[] edges(CharacterSet set, int value, int spread) {
        long[] edges = new long[set.elements + 1];
        for (int i = 0; i < set.elements; i++) {
            edges[i + 1] =
                    edges[i] + 100L * CharacterSet.width(set.patternOf(value), i) + (i % 2 == 0 ? spread : -spread);
        }
        return edges;
    }

    @ParameterizedTest
    @MethodSource("sets")
    void everyValueIsReadFromItsPatternUnderAnyInkSpread(CharacterSet set, int values, int step) {
        for (int value = values - 1; value >= 0; value -= step) {
            long[] edges = edges(set, value, value % 19 * 10 - 90);
            assertThat(edges[set.elements]).isEqualTo(100L * set.modules);
            assertThat(gauge.character(edges, 0, set)).isEqualTo(value);
            assertThat(gauge.isFlawless()).isTrue();
        }
    }

    @Test
    void aSubsetIsRankedAsInADictionary() {
        Subset subset = new Subset(0, 4, 6, 3, false, 10);
        assertThat(Stream.of("1113", "1122", "1131", "1212", "3111", "4101")
                        .map(widths -> subset.rank(IntStream.range(0, 8)
                                .map(i -> widths.charAt(i / 2) - '0')
                                .toArray())))
                .containsExactly(0, 1, 2, 3, 9, -1);
    }

    @Test
    void anEdgeThatIsMoreThanHalfAModuleOffIsPutBackByTheParity() {
        for (int edge = 1; edge < 8; edge++) {
            long[] edges = edges(OUTSIDE, 1563, 0);
            edges[edge] += 55;
            assertThat(gauge.character(edges, 0, OUTSIDE)).isEqualTo(1563);
            assertThat(gauge.isByReference()).isFalse();
        }
    }

    @Test
    void patternsBeyondAGroupsCountAreNoCharacters() {
        assertThat(INSIDE.valueOf(new int[] {7, 1, 1, 1, 2, 1, 1, 1})).isEqualTo(Format.UNKNOWN);
        assertThat(INSIDE.valueOf(new int[] {1, 1, 1, 1, 1, 1, 8, 1})).isEqualTo(1516);
    }
}
