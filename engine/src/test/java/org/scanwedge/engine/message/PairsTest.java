package org.scanwedge.engine.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.ean13;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.symbols;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Bench;

class PairsTest {
    private static final int[] BOOK = ean13("9780306406157");
    private static final String ALONE = "]E09780306406157\n";

    /** 12340, whose first two digits have the sets of an add-on of two. */
    private static final int[] PRICE = symbols("modules:1122221112122111411112311111123");

    private static final int[] ISSUE_00 = symbols("modules:1123211113211");
    private static final int[] ISSUE_01 = symbols("modules:1123211111222");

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

    @ParameterizedTest
    @CsvSource({"auto, 0", "auto, 700", "required, 0", "required, 700"})
    void theNextIssueOfATitleIsSentAndTheSameOneIsNot(String addOns, int pauseMs) {
        Bench bench = new Bench("ean.enabled=true", "ean.addons=" + addOns, "reread-ms=5000", "output.aim-id=false");
        for (int[] issue : new int[][] {ISSUE_00, ISSUE_01, ISSUE_00, ISSUE_01}) {
            bench.show(6, bookWith(9, issue));
            bench.now += pauseMs;
        }
        assertThat(bench.typed).hasToString("978030640615700\n978030640615701\n");
    }

    @Test
    void anAddOnThatReturnsOrIsCutShortIsNoNextIssue() {
        Bench bench = bench("auto");
        bench.show(6, bookWith(9, PRICE));
        bench.show(100, bookWith(9, Arrays.copyOf(PRICE, 13)));
        assertThat(bench.show(20, bookWith(9, PRICE))).isEqualTo("]E3978030640615712340\n");
    }

    @Test
    void forgettingTheLabelsSendsOneThatWaits() {
        Bench bench = bench("auto");
        bench.show(3, BOOK);
        bench.decoder.forgetLabels();
        assertThat(bench.typed).hasToString(ALONE);
    }
}
