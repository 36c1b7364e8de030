package org.scanwedge.benchmarks.speed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Clutter;
import org.scanwedge.simulator.encoding.Encoder;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.RandomData;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

/** Lines made to cost the most: each is filled with pieces that invite a search, and is seen through random optics. */
enum HostileLines {
    BLURRED_STARTS("Endless start patterns", random -> head(anyLabel(random), 15)),
    BLURRED_HEADS("Symbols that lack their ends", random -> head(anyLabel(random), 31)),
    BLURRED_SYMBOLS("Whole symbols, all different", HostileLines::anyLabel),
    BLURRED_ITF("Long ITF", random -> longLabel(Symbology.ITF, random)),
    BLURRED_CODE39("Long Code 39", random -> longLabel(Symbology.CODE39, random)),
    BLURRED_TEXT("Text", Clutter::text),
    BLURRED_STRIPES("Random stripes", Clutter::stripes),
    BLURRED_GRILLES("Grilles", Clutter::grille);

    /** The pixels of a TCD1304. */
    private static final int SAMPLES = 3648;

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The pieces have no state.
    private final Function<Random, Barcode> piece;

    HostileLines(String title, Function<Random, Barcode> piece) {
        this.title = title;
        this.piece = piece;
    }

    int[] line(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Conditions conditions = Conditions.GOOD
                .with(Factor.PIXELS, 1.2 * Math.pow(5, random.nextDouble()))
                .with(Factor.BLUR, random.nextDouble(0.3, 1.3))
                .with(Factor.NOISE, random.nextDouble(1, 20))
                .with(Factor.MARGIN, random.nextDouble(5, 15))
                .with(Factor.PRINT_ERROR, random.nextDouble(0.25));
        List<Barcode> labels = new ArrayList<>();
        for (double modules = 0; modules * conditions.get(Factor.PIXELS) < SAMPLES; ) {
            Barcode label = piece.apply(random);
            labels.add(label);
            modules += label.length() + conditions.get(Factor.MARGIN);
        }
        Print print = new Print(labels, conditions, random);
        return Arrays.copyOf(
                ScanHead.SENSOR.scan(print, conditions, 0, 0, 1, random).values(), SAMPLES);
    }

    /** Times the lines of so many seeds, and then the slowest few again, as a busy machine can make any line slow once. */
    int slowestSeed(int seeds) {
        Decoder decoder = new Decoder(Preset.ALL_ON.settings(), message -> {});
        List<Timed> lines = IntStream.range(0, seeds)
                .mapToObj(seed -> new Timed(seed, line(seed)))
                .toList();
        for (int kept = seeds; kept > 0; kept /= 2) {
            lines.forEach(line -> line.time(decoder));
            lines = lines.stream()
                    .sorted(Comparator.comparingLong(line -> -line.leastNanos))
                    .limit(kept)
                    .toList();
        }
        return lines.get(0).seed;
    }

    private static final class Timed {
        final int seed;
        final int[] samples;
        long leastNanos = Long.MAX_VALUE;

        Timed(int seed, int[] samples) {
            this.seed = seed;
            this.samples = samples;
        }

        void time(Decoder decoder) {
            decoder.reset();
            long start = System.nanoTime();
            decoder.scanSamples(0, samples, 0, samples.length);
            leastNanos = Math.min(leastNanos, System.nanoTime() - start);
        }
    }

    private static Barcode longLabel(Symbology symbology, Random random) {
        return Barcode.of(symbology, RandomData.digits(random, 2 * random.nextInt(8, 40)));
    }

    private static Barcode anyLabel(Random random) {
        Encoder encoder = Encoders.ALL.get(random.nextInt(Encoders.ALL.size()));
        return Barcode.of(encoder.symbology(), encoder.randomData(random));
    }

    private static Barcode head(Barcode label, int elements) {
        return Barcode.ofWidths(Arrays.copyOf(label.widths(), elements));
    }
}
