package org.scanwedge.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.RandomData;

/** Workloads made to cost the most: each repeats a piece that sends the decoder down one of its slow paths. */
enum Hostile {
    ZEROS("Zeros", random -> new double[] {0, 0}),
    EQUAL("All widths equal", random -> new double[] {1, 1}),
    NOISE("Random widths of 1X to 4X", random -> random.doubles(2, 1, 4).toArray()),
    STARTS("Endless start patterns", random -> afterZone(head(shortLabel(any(random), random), 15))),
    FALSE_ZONES("ITF data in which every wide space may be a quiet zone", Hostile::falseZones),
    FRAGMENTS("Short fragments that never join", random -> afterZone(head(label(any(random), 12, random), 45))),
    LONG_FRAGMENTS(
            "ITF fragments of 240 digits that never join",
            random -> afterZone(head(label(Symbology.ITF, 250, random), 1203))),
    REPEATS("ITF fragments of repeating digits, which fit anywhere", Hostile::repeats),
    SHORT_SYMBOLS("Short whole symbols, all different", random -> afterZone(shortLabel(any(random), random))),
    NEAR_TWINS("Long ITF symbols that differ in their last digits", Hostile::nearTwin),
    SPECKS("A speck in every character", random -> afterZone(speckled(label(any(random), 10, random), random)));

    private static final List<Symbology> SYMBOLOGIES = Encoders.on(Settings.defaults());
    private static final int SCANS = 200;
    private static final int COUNTS_IN_A_SCAN = Decoder.MAX_COUNTS / 8;
    private static final int COUNTS_IN_A_MODULE = 40;
    private static final double QUIET_ZONE = 11;

    /** In X. Enough that no symbol is taken as flawless, which would spare it the weighing. */
    private static final double JITTER = 0.12;

    /** An even number of widths in X, light first. */
    private interface Piece {
        double[] make(Random random);
    }

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The pieces have no state.
    private final Piece piece;

    Hostile(String title, Piece piece) {
        this.title = title;
        this.piece = piece;
    }

    /** One unbroken pass, so that whatever the decoder remembers stays full. */
    Workload workload() {
        Random random = new Random(1);
        double jitter = this == ZEROS || this == EQUAL ? 0 : JITTER;
        Workload workload = new Workload();
        for (int scan = 0; scan < SCANS; scan++) {
            IntStream.Builder counts = IntStream.builder();
            for (int length = 0; length < COUNTS_IN_A_SCAN; ) {
                for (double width : piece.make(random)) {
                    counts.add((int) (Math.abs(width + jitter * random.nextGaussian()) * COUNTS_IN_A_MODULE));
                    length++;
                }
            }
            workload.addCounts(counts.build().toArray());
        }
        return workload;
    }

    private static Symbology any(Random random) {
        return SYMBOLOGIES.get(random.nextInt(SYMBOLOGIES.size()));
    }

    private static double[] label(Symbology symbology, int digits, Random random) {
        return Barcode.of(symbology, RandomData.digits(random, digits)).widths();
    }

    private static double[] shortLabel(Symbology symbology, Random random) {
        return label(symbology, symbology == Symbology.CODE39 ? 3 : 6, random);
    }

    private static double[] head(double[] widths, int elements) {
        return Arrays.copyOf(widths, elements);
    }

    private static double[] afterZone(double[] widths) {
        double[] piece = new double[1 + widths.length];
        piece[0] = QUIET_ZONE;
        System.arraycopy(widths, 0, piece, 1, widths.length);
        return piece;
    }

    private static double[] falseZones(Random random) {
        double[] widths = label(Symbology.ITF, 60, random);
        for (int space = 1; space < widths.length; space += 2) {
            widths[space] = widths[space] > 1 ? 4.5 : 1;
        }
        return afterZone(widths);
    }

    private static double[] repeats(Random random) {
        String digits = RandomData.digits(random, 6) + "12".repeat(60) + RandomData.digits(random, 6) + "12".repeat(59);
        return afterZone(head(Barcode.of(Symbology.ITF, digits).widths(), 1203));
    }

    private static double[] nearTwin(Random random) {
        return afterZone(Barcode.of(Symbology.ITF, "1234567890".repeat(12) + RandomData.digits(random, 6))
                .widths());
    }

    /** Splits one element in every eight around a sliver of the other colour. */
    private static double[] speckled(double[] widths, Random random) {
        int first = 10 + random.nextInt(8);
        return IntStream.range(0, widths.length)
                .mapToObj(i -> i >= first && (i - first) % 8 == 0
                        ? new double[] {widths[i] / 2 - 0.1, 0.2, widths[i] / 2 - 0.1}
                        : new double[] {widths[i]})
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
