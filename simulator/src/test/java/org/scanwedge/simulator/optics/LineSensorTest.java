package org.scanwedge.simulator.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;

class LineSensorTest {
    private static final int PIXELS = 10;
    private static final Conditions SHARP =
            Conditions.GOOD.with(Factor.PIXELS, PIXELS).with(Factor.BLUR, 0).with(Factor.NOISE, 0);

    /** The slope of a blurred edge is the spot. A disc ends at twice its deviation, and a Gaussian goes on. */
    @ParameterizedTest
    @CsvSource({"BLUR, 0.5, 4.4, 6.2", "BLUR, 1.3, 4.4, 6.2", "DEFOCUS, 0.5, 3.7, 4.1", "DEFOCUS, 1.3, 3.7, 4.1"})
    void aSpotHasItsDeviationAndShape(Factor spot, double deviation, double leastWidth, double mostWidth) {
        int[] samples = LineSensor.samples(new int[] {400, 400}, SHARP.with(spot, deviation), new Random(1));
        double variance = 0;
        for (int i = 1; i < samples.length; i++) {
            variance += (samples[i - 1] - samples[i]) / 170.0 * Math.pow((i - 100.0) / PIXELS, 2);
        }
        long grey = Arrays.stream(samples)
                .filter(level -> level > 40 && level < 210)
                .count();
        assertThat(Math.sqrt(variance)).isCloseTo(deviation, within(0.04));
        assertThat(grey / deviation / PIXELS).isBetween(leastWidth, mostWidth);
    }

    @Test
    void aLineThatIsTooLongIsRefused() {
        Conditions conditions = SHARP.with(Factor.PIXELS, 50).with(Factor.MARGIN, 500);
        Print print = new Print(List.of(Barcode.of(Symbology.CODE128, "x")), conditions, new Random(1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LineSensor.requireFit(print, conditions))
                .withMessageContaining("32768 at most");
    }
}
