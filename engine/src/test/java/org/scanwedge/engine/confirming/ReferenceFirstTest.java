package org.scanwedge.engine.confirming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.symbols;

import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Bench;

class ReferenceFirstTest {
    /** A Code 39 with one wide element of 3.4X in place of 2X, which no best fit is sure of. */
    private static int[] overinked(String text) {
        int[] elements = symbols("code39:2:1:" + text);
        elements[10] = 136;
        return elements;
    }

    @Test
    void sendsOnTheThirdScanWhatOnlyTheReferenceAlgorithmIsSureOf() {
        Bench bench = new Bench();
        assertThat(bench.show(2, overinked("A1"))).isEmpty();
        assertThat(bench.show(1, overinked("A1"))).isEqualTo("]A0A1\n");
    }

    @Test
    void waitsForAsManyScansAsTheSettingsAsk() {
        Bench bench = new Bench("redundancy=4");
        assertThat(bench.show(3, overinked("A1"))).isEmpty();
        assertThat(bench.show(1, overinked("A1"))).isEqualTo("]A0A1\n");
    }

    @Test
    void aScanThatReadsOtherwiseCancelsThree() {
        Bench bench = new Bench();
        bench.show(1, overinked("A2B"));
        assertThat(bench.show(5, overinked("A1B"))).isEmpty();
        assertThat(bench.show(1, overinked("A1B"))).isEqualTo("]A0A1B\n");
    }

    @Test
    void aMendedScanThatReadsOtherwiseCancelsNone() {
        Bench bench = new Bench();
        bench.show(1, Bench.specked(symbols("code39:2:1:A2B"), 38, 8));
        assertThat(bench.show(3, overinked("A1B"))).isEqualTo("]A0A1B\n");
    }

    @Test
    void aLabelThatWasSentContradictsItsMisreadings() {
        Bench bench = new Bench();
        for (int i = 0; i < 6; i++) {
            bench.show(3, symbols("code39:2:1:A2B"));
            bench.show(1, overinked("A1B"));
        }
        assertThat(bench.typed).hasToString("]A0A2B\n");
    }

    @Test
    void aTwinInTheSameScanIsAnotherLabel() {
        int[] both = Bench.join(overinked("A1B"), new int[] {500}, overinked("A2B"));
        assertThat(new Bench().show(3, both)).isEqualTo("]A0A1B\n]A0A2B\n");
    }

    @Test
    void anItfWhoseOuterBarIsThinReadsAsAnyOther() {
        int[] elements = symbols("itf:2.5:12345678");
        elements[0] = 18;
        Bench bench = new Bench();
        assertThat(bench.show(3, elements)).isEmpty();
        assertThat(bench.show(1, elements)).isEqualTo("]I012345678\n");
    }

    @Test
    void anItfWhoseGuardIsMoreThanOneFlawOffNeedsAFixedLength() {
        int[] elements = symbols("itf:3:12345678");
        elements[0] = 10;
        assertThat(new Bench().show(24, elements)).isEmpty();
        assertThat(new Bench("itf.lengths=8").show(3, elements)).isEqualTo("]I012345678\n");
    }

    @Test
    void anItfThatMayBeCutStillNeedsFourScans() {
        int[] elements = symbols("itf:2:12345678");
        elements[4] = 130;
        assertThat(new Bench("itf.lengths=8").show(3, elements)).isEqualTo("]I012345678\n");
        Bench bench = new Bench();
        assertThat(bench.show(3, elements)).isEmpty();
        assertThat(bench.show(1, elements)).isEqualTo("]I012345678\n");
    }
}
