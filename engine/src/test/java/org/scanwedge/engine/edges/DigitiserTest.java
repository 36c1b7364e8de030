package org.scanwedge.engine.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scanwedge.engine.Bench.code128;
import static org.scanwedge.engine.Bench.withMargins;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Optics;

class DigitiserTest {
    private static final int[] LABEL = withMargins(code128("Edges"));
    private final Random random = new Random(1);

    private static int[] counts(int way, int[] samples) {
        Levels levels = new Levels(samples.length);
        levels.load(samples, 0, samples.length);
        Digitiser digitiser = new Digitiser(levels);
        int length = digitiser.digitise(way);
        return Arrays.copyOf(digitiser.counts(), length);
    }

    private static List<Integer> waysThatFindEveryElement(int[] samples) {
        return IntStream.range(0, Digitiser.ways())
                .filter(way -> counts(way, samples).length == LABEL.length)
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.3, 3.7, 9})
    void placesEdgesBetweenSamples(double pixels) {
        int[] counts = counts(0, Optics.samples(LABEL, pixels, 0.25, 0, random));
        assertThat(counts).hasSameSizeAs(LABEL);
        assertWidths(counts, pixels, 0.12);
    }

    private static void assertWidths(int[] counts, double pixels, double modules) {
        for (int i = 1; i < LABEL.length - 1; i++) {
            assertThat(counts[i] / pixels / Digitiser.COUNTS_PER_SAMPLE).isCloseTo(LABEL[i] / 40.0, within(modules));
        }
    }

    @Test
    void aLineThatBeginsInABarHasAFirstCountOfZero() {
        assertThat(counts(0, new int[] {0, 0, 100, 100, 100, 0})).containsExactly(0, 128, 192, 64);
    }

    @Test
    void aBlankLineIsOneSpace() {
        assertThat(counts(0, new int[50])).containsExactly(50 * Digitiser.COUNTS_PER_SAMPLE);
    }

    @Test
    void theScaleOfTheLevelsDoesNotMatter() {
        int[] samples = Optics.samples(LABEL, 3, 0.3, 1, random);
        int[] huge = Arrays.stream(samples).map(level -> (level - 128) << 23).toArray();
        assertThat(counts(0, huge)).isEqualTo(counts(0, samples));
    }

    @Test
    void followsLightThatFallsOffAlongTheLine() {
        int[] samples = Optics.samples(LABEL, 3, 0.3, 0, random);
        Arrays.setAll(samples, i -> samples[i] * (samples.length - 2 * i / 3) / samples.length);
        assertWidths(counts(0, samples), 3, 0.15);
    }

    @Test
    void anotherWayTakesOutTheNoiseThatThePlainOneTakesForBars() {
        assertThat(waysThatFindEveryElement(Optics.samples(LABEL, 12, 0.2, 12, random)))
                .isNotEmpty()
                .doesNotContain(0);
    }

    @Test
    void anotherWayBringsBackTheNarrowElementsThatBlurHasFlattened() {
        assertThat(waysThatFindEveryElement(Optics.samples(LABEL, 3, 0.7, 0, random)))
                .isNotEmpty()
                .doesNotContain(0);
    }
}
