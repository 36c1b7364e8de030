package org.scanwedge.engine.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.movedEdge;
import static org.scanwedge.engine.Bench.symbols;
import static org.scanwedge.engine.Bench.withMargins;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Bench;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

class ImprintTest {
    private static final int[] LABEL = symbols("code128:105,12,34,56,44");

    private static long[] edges(int[] counts) {
        long[] edges = new long[counts.length + 1];
        for (int i = 0; i < counts.length; i++) {
            edges[i + 1] = edges[i] + counts[i];
        }
        return edges;
    }

    private static boolean matches(int[] counts) {
        Symbol label = new Symbol();
        Traces.of(withMargins(LABEL), trace -> {
            label.copyFrom(trace.symbol());
            return null;
        });
        Imprint imprint = new Imprint(End.START);
        imprint.take(label, edges(withMargins(LABEL)), 1, 0);
        return imprint.matches(edges(counts), 1, counts.length);
    }

    @Test
    void matchesTheSameWidthsOnAnyScale() {
        assertThat(matches(
                        withMargins(Arrays.stream(LABEL).map(width -> 7 * width).toArray())))
                .isTrue();
    }

    @Test
    void allowsLessThanHalfAModule() {
        assertThat(matches(withMargins(movedEdge(LABEL, 20, 17)))).isTrue();
        assertThat(matches(withMargins(movedEdge(LABEL, 20, 23)))).isFalse();
    }

    @Test
    void doesNotMatchTheEndOfALongerSymbol() {
        assertThat(matches(withMargins(join(LABEL, new int[] {120, 40, 40, 40}))))
                .isFalse();
    }

    @Test
    void doesNotHideALabelThatTakesThePlaceOfItsTwin() {
        Bench bench = new Bench();
        bench.show(20, symbols("code39:2:1:SERIAL1"));
        assertThat(bench.show(3, symbols("code39:2:1:SERIAL2"))).isEqualTo("]A0SERIAL1\n]A0SERIAL2\n");
    }

    @Test
    void doesNotHideALabelThatComesBack() {
        Bench bench = new Bench();
        bench.show(20, LABEL);
        bench.now += 600;
        assertThat(bench.show(1, LABEL)).isEqualTo("]C0123456\n]C0123456\n");
    }
}
