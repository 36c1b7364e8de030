package org.scanwedge.view.optics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.view.history.KeptScan;

/** Finds and measures the labels of one scan after another, with decoders of its own. For one thread. */
public final class Meter {
    private static final int WHITE = 255;

    /** So many of a frame's pixels show its light. */
    private static final int LEVELS = 4096;

    /** A turn of the light is this share of the contrast, and at least this share of full scale, which noise is not. */
    private static final double RIPPLE = 0.15;

    private static final double LEAST_RIPPLE = 0.08;
    private static final int FEWEST_TURNS = 10;

    private final Probe probe = new Probe();
    private final FrameSearch frames = new FrameSearch(probe);
    private final Jpeg jpeg = new Jpeg();

    /** A sensor does not state its scale, so that is as many bits as its samples have needed. */
    private int sensorScale = WHITE;

    public Scene measure(KeptScan scan, Settings settings) {
        probe.follow(settings, true);
        return switch (scan.kind()) {
            case FRAME -> ofFrame(scan, settings);
            case SAMPLES -> ofSamples(scan);
            case COUNTS, CUT_SHORT -> ofCounts(scan);
        };
    }

    private Scene ofCounts(KeptScan scan) {
        int[] counts = scan.values();
        List<Target> labels = probe.inCounts(scan.timeMs(), counts).stream()
                .map(find -> new Target(find.outline(1), Optics.ofCounts(find.reading())))
                .toList();
        return scene(scan, counts, 0, labels, Optics.UNKNOWN);
    }

    private Scene ofSamples(KeptScan scan) {
        int[] samples = scan.values();
        sensorScale |= 2 * Integer.highestOneBit(IntStream.of(samples).reduce(1, Math::max)) - 1;
        Optics light = Optics.ofLight(samples, sensorScale);
        List<Target> labels = probe.inSamples(scan.timeMs(), samples).stream()
                .map(find -> new Target(
                        find.outline(Digitiser.COUNTS_PER_SAMPLE), Optics.of(find.reading(), samples, 1, sensorScale)))
                .toList();
        if (labels.isEmpty()) {
            labels = ripples(samples, Math.max(RIPPLE * light.contrast(), LEAST_RIPPLE) * sensorScale).stream()
                    .map(outline -> new Target(outline, light))
                    .toList();
        }
        return scene(scan, samples, sensorScale, labels, light);
    }

    /** The stretch in which the light turns as often as it does over a label, even one too blurred for any decoder. */
    private static Optional<Outline> ripples(int[] samples, double depth) {
        List<Integer> turns = new ArrayList<>();
        int extreme = 0;
        for (int i = 1; i < samples.length; i++) {
            int back = (turns.size() % 2 == 0 ? 1 : -1) * (samples[extreme] - samples[i]);
            if (back > depth) {
                turns.add(i);
            }
            extreme = back > depth || back < 0 ? i : extreme;
        }
        return turns.size() < FEWEST_TURNS
                ? Optional.empty()
                : Optional.of(new Outline(List.of(turns.get(0), turns.get(turns.size() - 1)), false));
    }

    private Scene ofFrame(KeptScan scan, Settings settings) {
        byte[] grey = scan.grey();
        int[] levels = IntStream.range(0, LEVELS)
                .map(i -> grey[(int) (i * (grey.length - 1L) / (LEVELS - 1))] & 0xFF)
                .toArray();
        return scene(scan, new int[0], WHITE, frames.labelsIn(scan, settings), Optics.ofLight(levels, WHITE));
    }

    private Scene scene(KeptScan scan, int[] values, int fullScale, List<Target> labels, Optics otherwise) {
        return new Scene(
                scan.kind(),
                scan.width(),
                scan.height(),
                values,
                fullScale,
                scan.kind() == KeptScan.Kind.FRAME ? jpeg.of(scan) : new byte[0],
                labels.stream().map(Target::outline).toList(),
                labels.isEmpty() ? otherwise : labels.get(0).optics());
    }
}
