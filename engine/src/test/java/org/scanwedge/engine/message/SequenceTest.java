package org.scanwedge.engine.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scanwedge.engine.Bench.code128;
import static org.scanwedge.engine.Bench.ean13;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.symbols;
import static org.scanwedge.engine.Bench.withMargins;
import static org.scanwedge.engine.Signal.ERROR;
import static org.scanwedge.engine.Signal.GOOD_READ;
import static org.scanwedge.engine.Signal.HELD;
import static org.scanwedge.engine.Signal.PROGRAMMED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Bench;
import org.scanwedge.engine.Decoder;

/** Appending, programming and waiting, when labels come in an untidy order. */
class SequenceTest {
    private static final int[] GAP = {500};
    private static final int[] BOOK = ean13("9780306406157");
    private static final int[] CEREAL = ean13("5000125314155");

    /** Shows each label for six scans, with a second between them. */
    private static String show(Bench bench, String... labels) {
        for (String label : labels) {
            bench.show(6, code128(label));
            bench.now += 1000;
        }
        return bench.typed.toString();
    }

    private static void stream(Bench bench, int[] elements) {
        bench.decoder.beginScan(bench.now += 10);
        Arrays.stream(withMargins(elements)).forEach(bench.decoder::push);
        bench.decoder.endScan();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reread-ms=60000   | ²A- ONE ²A- TWO                                | A-ONE A-TWO
            reread-ms=60000   | ²A- END ²B- END NEXT END NEXT                  | A-END B-END NEXT
            reread-ms=0       | ²A- ²B- END                                    | A-B-END
            reread-ms=60000   | ³lock=1 ³unlock=1 ³lock=1 ³output.prefix=> END | END
            code128.lengths=3 | ²AAA ²BBBB ²CCC END NEW                        | NEW
            code128.lengths=3 | ²AAA LONG NEW                                  | NEW
            code128.append=no | ³²output.prefix=> ;lock=1234 END               | END
            programming=false | ³²output.prefix=> ;lock=1234 END               | END
            """)
    void sends(String setting, String labels, String messages) {
        Bench bench = new Bench(setting, "output.aim-id=false");
        assertThat(show(bench, labels.split(" ")).lines()).containsExactly(messages.split(" "));
    }

    @Test
    void aProgrammingLabelIsObeyedOnceForEachShowing() {
        Bench bench = new Bench("reread-ms=0");
        bench.show(100, code128("³output.prefix=>"));
        assertThat(bench.signals).containsExactly(PROGRAMMED);
    }

    @Test
    void nothingOfAChainThatOverflowsIsSentOrLost() {
        Bench bench = new Bench();
        IntStream.range(10, 53).forEach(part -> show(bench, "²" + part + "x".repeat(98)));
        assertThat(show(bench, "END", "NEW")).isEqualTo("]C0NEW\n");
        assertThat(bench.signals).endsWith(HELD, ERROR, ERROR, ERROR, ERROR, GOOD_READ);
        assertThat(String.join("", bench.warnings)).contains("10x", "50x", "52x", "END");
    }

    @Test
    void theTimeoutEndsASpoiltChain() {
        Bench bench = new Bench("code128.lengths=3");
        show(bench, "²LONG");
        bench.now += 10_000;
        assertThat(show(bench, "NEW")).isEqualTo("]C0NEW\n");
        assertThat(bench.signals).containsExactly(ERROR, GOOD_READ);
    }

    @Test
    void theTimeoutRunsFromWhenThePartLeftTheView() {
        Bench bench = new Bench("append.timeout-ms=1500");
        bench.show(500, code128("²A-"));
        bench.now += 1400;
        assertThat(show(bench, "END")).isEqualTo("]C0A-END\n");
    }

    @Test
    void aStepBackOfTheCallersTimeNeitherHastensNorStopsTheTimeout() {
        Bench bench = new Bench();
        bench.now = 1_000_000;
        show(bench, "²A-");
        bench.decoder.advanceTo(0);
        bench.decoder.advanceTo(9_900);
        assertThat(bench.signals).containsExactly(HELD);
        bench.decoder.advanceTo(10_100);
        assertThat(bench.signals).containsExactly(HELD, ERROR);
    }

    @Test
    void aStepBackOfMoreThanTheDelayLetsAMessageBeSentAgain() {
        Bench bench = new Bench("reread-ms=5000");
        bench.now = 1_000_000;
        show(bench, "SAME");
        bench.now = 0;
        assertThat(show(bench, "SAME", "SAME")).isEqualTo("]C0SAME\n".repeat(2));
    }

    @Test
    void aSweepThatRunsBackwardsJoinsThePartsInTheirOrder() {
        int[] row = join(code128("²A-"), GAP, code128("²B-"), GAP, code128("END"));
        assertThat(new Bench().show(6, reversed(row))).isEqualTo("]C0A-B-END\n");
    }

    @Test
    void aPartIsDroppedIfItsClosingLabelHasGoneBeforeTheCountsOfThePartCame() {
        Bench bench = new Bench();
        stream(bench, reversed(join(code128("²A-"), GAP, code128("END"))));
        bench.now += 1000;
        assertThat(show(bench, "NEXT")).isEqualTo("]C0END\n]C0NEXT\n");
        assertThat(bench.signals).containsExactly(GOOD_READ, ERROR, GOOD_READ);
    }

    @Test
    void aPartThatComesIntoViewAfterItsClosingLabelIsDropped() {
        Bench bench = new Bench();
        bench.show(30, code128("END"));
        stream(bench, join(code128("²A-"), GAP, code128("END")));
        bench.now += 1000;
        assertThat(show(bench, "NEXT")).isEqualTo("]C0END\n]C0NEXT\n");
        assertThat(bench.signals).containsExactly(GOOD_READ, HELD, ERROR, GOOD_READ);
    }

    @Test
    void partsThatAreReadInTheWrongOrderSpoilTheirChain() {
        Bench bench = new Bench();
        stream(bench, reversed(join(code128("²A-"), GAP, code128("²B-"))));
        bench.now += 1000;
        assertThat(show(bench, "END", "NEXT")).isEqualTo("]C0NEXT\n");
    }

    @Test
    void aLabelBehindOneThatWaitsDoesNotCostThatItsAddOn() {
        Bench bench = new Bench("ean.enabled=true", "ean.addons=auto");
        int[] price = symbols("modules:1122221112122111411112311111123");
        bench.show(3, BOOK);
        bench.show(2, join(BOOK, GAP, code128("LATER")));
        assertThat(bench.show(9, join(BOOK, new int[] {360}, price))).isEqualTo("]E3978030640615712340\n]C0LATER\n");
    }

    @Test
    void aLabelThatWaitsOutlastsAListenerThatThrowsOnAnother() {
        List<String> heard = new ArrayList<>();
        Decoder decoder = new Decoder(Bench.settings("ean.enabled=true", "ean.addons=auto"), message -> {
            heard.add(message.data().toString());
            if (heard.size() == 1) {
                throw new IllegalStateException();
            }
        });
        IntStream.range(0, 3).forEach(scan -> decoder.scan(10 * scan, withMargins(join(BOOK, GAP, CEREAL))));
        assertThatThrownBy(() -> decoder.advanceTo(500)).isInstanceOf(IllegalStateException.class);
        decoder.advanceTo(510);
        assertThat(heard).containsExactly("9780306406157", "5000125314155");
    }

    @Test
    void aPauseFirstSendsALabelThatWaits() {
        Bench bench = new Bench("ean.enabled=true", "ean.addons=auto");
        assertThat(bench.show(3, BOOK)).isEmpty();
        bench.decoder.setPaused(true);
        assertThat(bench.typed).hasToString("]E09780306406157\n");
    }

    @Test
    void aScanThatIsNeverEndedLosesNoLabelThatItConfirmed() {
        Bench bench = new Bench("scanner=wand", "ean.enabled=true", "ean.addons=auto");
        int[] counts = withMargins(BOOK);
        bench.decoder.beginScan(0);
        bench.decoder.push(counts, 0, counts.length);
        bench.decoder.beginScan(10);
        assertThat(bench.typed).hasToString("]E09780306406157\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "³unlock:7391",
                "³unlok 7391",
                "³7391",
                "³unlock7391=",
                "³lock=7391!",
                "³reread-ms=5,lock=7391",
                "³²lock= 7391",
                "³²lock= ²7391 7391x"
            })
    void aPinIsNeitherLoggedNorTyped(String labels) {
        Bench bench = new Bench();
        assertThat(show(bench, labels.startsWith("³²") ? labels.split(" ") : new String[] {labels}))
                .isEmpty();
        assertThat(bench.warnings).isNotEmpty().noneMatch(warning -> warning.contains("7391"));
    }

    @Test
    void afterFiveWrongPinsOneIsTakenInAMinute() {
        Bench bench = new Bench("lock=9");
        show(bench, "³unlock=1", "³unlock=2", "³unlock=3", "³unlock=4", "³unlock=5", "³unlock=9");
        assertThat(bench.warnings.get(5)).contains("wait");
        bench.now += 60_000;
        show(bench, "³unlock=6", "³unlock=9");
        assertThat(bench.signals).hasSize(8).containsOnly(ERROR);
        bench.now += 60_000;
        show(bench, "³unlock=9", "³lock=9", "³unlock=1", "³unlock=9");
        assertThat(bench.signals).endsWith(PROGRAMMED, PROGRAMMED, ERROR, PROGRAMMED);
    }

    @ParameterizedTest
    @CsvSource({"'104,33,102,34', ]C2AB", "'104,33,99,102,34', ]C0A|34", "'104,99,12,102,34', ]C012|34"})
    void fnc1IsSecondOnlyAsTheSecondSymbolCharacter(String values, String message) {
        int[] numbers =
                Arrays.stream(values.split(",")).mapToInt(Integer::parseInt).toArray();
        int sum = numbers[0]
                + IntStream.range(1, numbers.length).map(i -> i * numbers[i]).sum();
        String symbol = "code128:" + values + "," + sum % 103;
        assertThat(new Bench("output.gs=|").show(3, symbols(symbol))).isEqualTo(message + "\n");
    }

    @Test
    void aCheckCharacterWithinRussianTextIsRussian() {
        Bench bench = new Bench("code39.russian=on", "code39.check=transmit");
        assertThat(bench.show(3, symbols("code39:3:1:--AILZ"))).isEqualTo("]A1АИЛЗ\n");
    }
}
