package org.scanwedge.engine.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.ean13;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.symbols;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Bench;

class PairsTest {
    private static final int[] BOOK = ean13("9780306406157");
    private static final String ALONE = "]E09780306406157\n";

    /** 12340, whose first two digits have the sets of an add-on of two. */
    private static final int[] PRICE = symbols("modules:1122221112122111411112311111123");

    private static Bench bench(String addOns) {
        return new Bench("ean.enabled=true", "ean.addons=" + addOns);
    }

    private static int[] bookWith(int gap, int[] addOn) {
        return join(BOOK, new int[] {40 * gap}, addOn);
    }

    @Test
    void aMainSymbolWaitsForItsAddOnAndIsThenSentAlone() {
        Bench bench = bench("auto");
        assertThat(bench.show(16, BOOK)).isEmpty();
        assertThat(bench.show(1, BOOK)).isEqualTo(ALONE);
    }

    @Test
    void anAddOnThatComesWithinTheWaitIsJoined() {
        Bench bench = bench("auto");
        bench.show(8, BOOK);
        assertThat(bench.show(40, bookWith(9, PRICE))).isEqualTo("]E3978030640615712340\n");
    }

    @Test
    void anAddOnThatComesTooLateDoesNotSendTheItemAgain() {
        Bench bench = bench("auto");
        bench.show(20, BOOK);
        assertThat(bench.show(40, bookWith(9, PRICE))).isEqualTo(ALONE);
    }

    @Test
    void aRequiredAddOnIsAwaitedForAsLongAsItTakes() {
        Bench bench = bench("required");
        assertThat(bench.show(100, BOOK)).isEmpty();
        assertThat(bench.show(6, bookWith(9, PRICE))).isEqualTo("]E3978030640615712340\n");
    }

    @Test
    void anAddOnThatIsFarOffOrTurnedRoundBelongsToSomethingElse() {
        assertThat(bench("auto").show(30, bookWith(16, PRICE))).isEqualTo(ALONE);
        assertThat(bench("auto").show(30, bookWith(9, reversed(PRICE)))).isEqualTo(ALONE);
    }

    @Test
    void aGlimpseOfTwoDigitsOfFiveIsNoAddOn() {
        int[] cut = bookWith(9, Arrays.copyOf(PRICE, 13));
        assertThat(bench("required").show(6, cut)).isEqualTo("]E3978030640615712\n");
        Bench bench = bench("required");
        bench.show(3, cut);
        assertThat(bench.show(6, bookWith(9, PRICE))).isEqualTo("]E3978030640615712340\n");
    }

    @Test
    void forgettingTheLabelsSendsOneThatWaits() {
        Bench bench = bench("auto");
        bench.show(3, BOOK);
        bench.decoder.forgetLabels();
        assertThat(bench.typed).hasToString(ALONE);
    }
}
