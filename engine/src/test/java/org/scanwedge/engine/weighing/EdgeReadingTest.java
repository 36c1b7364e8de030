package org.scanwedge.engine.weighing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.ean13;
import static org.scanwedge.engine.Bench.inked;
import static org.scanwedge.engine.Bench.movedEdge;
import static org.scanwedge.engine.Bench.symbols;
import static org.scanwedge.engine.Bench.withMargins;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.finding.Traces;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.reading.Spelling;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.End;

class EdgeReadingTest {
    private static final int[] CODE128 = symbols("code128:105,12,34,56,44");
    private static final int[] CODE39 = symbols("code39:2:1:READ");
    private static final int[] ITF = symbols("itf:3:12345678");

    /** Weighs the first whole trace, and looks at it. */
    private static <T> T weigh(int[] elements, BiFunction<EdgeReading, Spelling, T> look) {
        return Traces.of(
                        withMargins(elements),
                        trace -> {
                            if (!trace.symbol().isWhole()) {
                                return null;
                            }
                            EdgeReading reading = new EdgeReading(new Scan(0));
                            reading.weighWhole(trace);
                            Spelling spelling = new Spelling();
                            spelling.spell(reading.fit());
                            return look.apply(reading, spelling);
                        },
                        "ean.enabled=true")
                .stream()
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    private static String spelled(int[] elements) {
        return weigh(
                elements, (reading, spelling) -> spelling.isValid() ? Traces.describe(spelling.symbol()) : "invalid");
    }

    private static float confidence(int[] elements) {
        return weigh(elements, (reading, spelling) -> spelling.confidence());
    }

    private static boolean isCrisp(int[] elements) {
        return weigh(elements, (reading, spelling) -> reading.fit().isCrisp());
    }

    private static Reading.Trust trustInStart(int[] elements) {
        return weigh(elements, (reading, spelling) -> reading.trust(End.START));
    }

    @Test
    void inkSpreadAloneLeavesASymbolCrisp() {
        assertThat(isCrisp(inked(CODE128, 24))).isTrue();
        assertThat(isCrisp(inked(CODE39, -20))).isTrue();
        assertThat(isCrisp(movedEdge(CODE39, 13, 30))).isFalse();
    }

    @Test
    void confidenceFallsAsACharacterNearsAnother() {
        float previous = Float.MAX_VALUE;
        for (int moved : new int[] {0, 24, 32, 40}) {
            // The first wide bar of a pair gives way to the narrow one after it.
            int[] elements = ITF.clone();
            elements[4] -= moved;
            elements[6] += moved;
            float confidence = confidence(elements);
            assertThat(confidence).isLessThan(previous);
            previous = confidence;
        }
        assertThat(previous).isLessThan(1);
    }

    @Test
    void theBestFitReadsWhatTheThresholdCannot() {
        int[] elements = movedEdge(CODE39, 12, 24);
        assertThat(spelled(elements)).isEqualTo(spelled(CODE39));
        assertThat(weigh(elements, (reading, spelling) -> reading.isByReference())
                        .booleanValue())
                .isFalse();
    }

    @Test
    void theReferenceAlgorithmStandsWhereTheFitDoubts() {
        int[] elements = CODE39.clone();
        elements[10] = 128;
        assertThat(spelled(elements)).isEqualTo(spelled(CODE39));
        assertThat(weigh(elements, (reading, spelling) -> reading.isByReference())
                        .booleanValue())
                .isTrue();
        assertThat(isCrisp(elements)).isFalse();
    }

    @Test
    void aCharacterWithOtherInkThanTheRestIsNotCrisp() {
        // 131321 with one edge moved has the measurements of 222221, with bars that are far too thin.
        int[] label = symbols("code128:104,35,36");
        int[] elements = movedEdge(label, 10, -25);
        assertThat(isCrisp(elements)).isFalse();
        assertThat(spelled(elements)).isEqualTo(spelled(label));
    }

    @Test
    void aCheckMendsOneDoubtfulCharacterButNotASureOne() {
        int[] right = symbols("code128:105,0,34,56,32");
        int[] wrong = symbols("code128:105,1,34,56,32");
        int[] between = IntStream.range(0, right.length)
                .map(i -> (9 * right[i] + 11 * wrong[i]) / 20)
                .toArray();
        assertThat(spelled(between)).isEqualTo(spelled(right));
        assertThat(weigh(between, (reading, spelling) -> spelling.isCorrected()).booleanValue())
                .isTrue();
        assertThat(spelled(wrong)).isEqualTo("invalid");
    }

    @Test
    void noiseIsMeasuredOnTheSymbolItself() {
        Random random = new Random(1);
        int[] noisy = CODE128;
        for (int edge = 0; edge + 1 < noisy.length; edge++) {
            noisy = movedEdge(noisy, edge, (int) (6 * random.nextGaussian()));
        }
        assertThat(weigh(noisy, (reading, spelling) -> Math.sqrt(reading.fit().noise()))
                        .doubleValue())
                .isBetween(0.1, 0.2);
    }

    @Test
    void aGuardIsTrustedLessTheThinnerItsSliverUnlessANeighbourHasWhatThatLacks() {
        int[] thinned = ITF.clone();
        thinned[0] = 18;
        assertThat(trustInStart(thinned)).isEqualTo(Reading.Trust.FLAWED);
        thinned[0] = 10;
        assertThat(trustInStart(thinned)).isEqualTo(Reading.Trust.MANGLED);
        assertThat(trustInStart(movedEdge(ITF, 0, -22))).isEqualTo(Reading.Trust.SOUND);
    }

    @Test
    void aGuardThatIsSmallerAsAWholeIsSound() {
        int[] curved = ITF.clone();
        Arrays.fill(curved, 0, 4, 24);
        assertThat(trustInStart(curved)).isEqualTo(Reading.Trust.SOUND);
        curved[2] = 40;
        assertThat(trustInStart(curved)).isEqualTo(Reading.Trust.MANGLED);
    }

    @ParameterizedTest
    @ValueSource(ints = {-26, -14, 14, 26})
    void inkSpreadDoesNotTurnOneIntoSevenNorTwoIntoEight(int spread) {
        int[] twins = ean13("1728172817286");
        assertThat(spelled(inked(twins, spread))).isEqualTo(spelled(twins));
    }

    @Test
    void aModelOfBlurReadsDigitsWhoseWideBarsHaveShrunk() {
        int[] label = ean13("9780804816632");
        int[] blurred = label;
        for (int edge = 0; edge + 1 < label.length; edge++) {
            // Thin ink, and blur that gives the narrow bars their width back.
            int bar = label[edge % 2 == 0 ? edge : edge + 1] / 40;
            int outwards = -14 + (int) (18 * Math.pow(0.35, bar - 1));
            blurred = movedEdge(blurred, edge, edge % 2 == 0 ? outwards : -outwards);
        }
        assertThat(spelled(blurred)).isEqualTo(spelled(label));
        assertThat(confidence(blurred)).isGreaterThan(22);
    }
}
