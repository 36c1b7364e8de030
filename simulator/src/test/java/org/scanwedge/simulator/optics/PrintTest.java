package org.scanwedge.simulator.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;

class PrintTest {
    private static final Barcode LABEL = Barcode.of(Symbology.CODE39, "PART-4711");
    private static final double[] PERFECT = LABEL.widths();

    @Test
    void everyElementIsWholeDots() {
        assertThat(Arrays.stream(inked(Factor.PRINTER_DOT, 0.4, 1))
                        .map(width -> Math.round(100 * width))
                        .distinct())
                .containsExactlyInAnyOrder(80.0, 120.0, 240.0, 280.0);
    }

    @Test
    void wideBarsAndGapsGrowAlone() {
        assertThat(inked(Factor.WIDE_BARS, 1, 1)).startsWith(1, 2.5, 1, 1, 3.5, 1, 3.5, 1, 1, 1);
        assertThat(inked(Factor.GAP, 3, 1)).startsWith(1, 2.5, 1, 1, 2.5, 1, 2.5, 1, 1, 3);
    }

    @Test
    void oneWideElementGrows() {
        double[] widths = inked(Factor.ONE_WIDE, 1, 1);
        assertThat(IntStream.range(0, widths.length)
                        .filter(i -> widths[i] != PERFECT[i])
                        .mapToDouble(i -> widths[i]))
                .containsExactly(3.5);
    }

    @ParameterizedTest
    @CsvSource({"DEAD_DOT, -1", "STREAK, 1"})
    void aLineSplitsAnElementOrMovesAnEdge(Factor flaw, int sign) {
        List<double[]> prints =
                IntStream.range(0, 50).mapToObj(seed -> inked(flaw, 0.5, seed)).toList();
        assertThat(prints)
                .allSatisfy(widths ->
                        assertThat(sign * (ink(widths) - ink(PERFECT))).isBetween(0.25, 0.5001));
        assertThat(prints.stream().map(widths -> widths.length - PERFECT.length).distinct())
                .containsExactlyInAnyOrder(0, 2);
    }

    @Test
    void theEndsOfACurvedLabelShrinkByTheCosine() {
        double[] widths = inked(Factor.CURVE, 60, 1);
        assertThat(widths[0]).isCloseTo(0.5, within(0.01));
        assertThat(widths[widths.length / 2]).isCloseTo(PERFECT[widths.length / 2], within(0.01));
        assertThat(widths[widths.length - 1]).isCloseTo(0.5, within(0.01));
    }

    @Test
    void withNoMarginEveryScanBeginsAndEndsInABar() {
        Conditions conditions = Conditions.GOOD.with(Factor.MARGIN, 0).with(Factor.INK_SPREAD, -0.3);
        Random random = new Random(1);
        assertThat(ScanHead.LASER.pass(new Print(List.of(LABEL), conditions, random), conditions, 0, 12, random))
                .allSatisfy(scan -> assertThat(scan.values()).startsWith(0).hasSize(PERFECT.length + 1));
    }

    private static double ink(double[] widths) {
        return IntStream.range(0, widths.length)
                .mapToDouble(i -> i % 2 == 0 ? widths[i] : 0)
                .sum();
    }

    private static double[] inked(Factor flaw, double size, long seed) {
        return new Print(List.of(LABEL), Conditions.GOOD.with(flaw, size), new Random(seed)).inkedWidths(0);
    }
}
