package org.scanwedge.view.optics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.locating.LaidLine;
import org.scanwedge.engine.locating.Viewfinder;
import org.scanwedge.engine.locating.Viewfinder.Region;
import org.scanwedge.view.history.KeptScan;

/** Finds and measures the labels of one scan after another, with decoders of its own. For one thread. */
public final class Meter {
    private static final int WHITE = 255;

    /** A region is tried at these heights, from -1 to 1, until it reads. */
    private static final float[] HEIGHTS = {0, -0.45f, 0.45f};

    /** A region in which no symbol is made out is still outlined if it looks so much like a label. */
    private static final float PROMISING = 0.6f;

    /** So many of a frame's pixels show its light. */
    private static final int LEVELS = 4096;

    /** A turn of the light is this share of the contrast, and at least this share of full scale, which noise is not. */
    private static final double RIPPLE = 0.15;

    private static final double LEAST_RIPPLE = 0.08;
    private static final int FEWEST_TURNS = 10;

    private final Probe probe = new Probe();
    private final Viewfinder viewfinder = new Viewfinder();
    private final Jpeg jpeg = new Jpeg();

    /** A sensor does not state its scale, so that is as many bits as its samples have needed. */
    private int sensorScale = WHITE;

    private record Label(Outline outline, Optics optics) {
        static final int UNMEASURED = 2;

        /** The figures are those of a label that reads, or else of one that could be measured. */
        int rank() {
            return outline.reads() ? 0 : Double.isFinite(optics.module()) ? 1 : UNMEASURED;
        }
    }

    public Scene measure(KeptScan scan, Settings settings) {
        probe.follow(settings);
        return switch (scan.kind()) {
            case FRAME -> ofFrame(scan);
            case SAMPLES -> ofSamples(scan);
            case COUNTS, CUT_SHORT -> ofCounts(scan);
        };
    }

    private Scene ofCounts(KeptScan scan) {
        List<Label> labels = probe.examine(scan::sendTo).stream()
                .map(find -> new Label(outline(find, 1), Optics.ofCounts(find.reading())))
                .toList();
        return scene(scan, scan.values(), 0, labels, Optics.UNKNOWN);
    }

    private Scene ofSamples(KeptScan scan) {
        int[] samples = scan.values();
        sensorScale |= 2 * Integer.highestOneBit(IntStream.of(samples).reduce(1, Math::max)) - 1;
        Optics light = Optics.ofLight(samples, sensorScale);
        List<Label> labels = probe.examine(scan::sendTo).stream()
                .map(find -> new Label(
                        outline(find, Digitiser.COUNTS_PER_SAMPLE), Optics.of(find.reading(), samples, 1, sensorScale)))
                .toList();
        if (labels.isEmpty()) {
            labels = ripples(samples, Math.max(RIPPLE * light.contrast(), LEAST_RIPPLE) * sensorScale).stream()
                    .map(outline -> new Label(outline, light))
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

    private static Outline outline(Probe.Find find, int countsPerUnit) {
        return new Outline(
                List.of((int) (find.from() / countsPerUnit), (int) (find.to() / countsPerUnit)), find.reads());
    }

    private Scene ofFrame(KeptScan scan) {
        byte[] grey = scan.grey();
        List<Label> labels = viewfinder.find(grey, scan.width(), scan.height()).stream()
                .flatMap(region -> labelsIn(region, scan.timeMs()).stream())
                .sorted(Comparator.comparingInt(Label::rank))
                .toList();
        int[] levels = IntStream.range(0, LEVELS)
                .map(i -> grey[(int) (i * (grey.length - 1L) / (LEVELS - 1))] & 0xFF)
                .toArray();
        return scene(scan, new int[0], WHITE, labels, Optics.ofLight(levels, WHITE));
    }

    /** There may be several side by side. */
    private List<Label> labelsIn(Region region, long timeMs) {
        List<Label> best = labelsAt(region, HEIGHTS[0], timeMs);
        if (best.get(0).rank() == Label.UNMEASURED && region.promise() < PROMISING) {
            return List.of();
        }
        for (int i = 1; i < HEIGHTS.length && !best.get(0).outline().reads(); i++) {
            List<Label> others = labelsAt(region, HEIGHTS[i], timeMs);
            best = others.get(0).rank() < best.get(0).rank() ? others : best;
        }
        return best;
    }

    /** The best first. Where the line shows no symbol, the whole region stands for one. */
    private List<Label> labelsAt(Region region, float height, long timeMs) {
        LaidLine line = region.line(height);
        int[] samples = Arrays.copyOf(line.samples(), line.length());
        double spacing = Math.hypot(line.stepX(), line.stepY());
        List<Label> labels = new ArrayList<>();
        for (Probe.Find find : probe.examine(decoder -> decoder.samples(timeMs, samples, 0, samples.length))) {
            Optics optics = Optics.of(find.reading(), samples, spacing, Region.FULL_SCALE);
            if (find.reading().isValid()) {
                List<Integer> ends = outline(find, Digitiser.COUNTS_PER_SAMPLE).place();
                labels.add(
                        new Label(new Outline(region.corners(line, ends.get(0), ends.get(1)), find.reads()), optics));
            } else if (labels.isEmpty()) {
                return List.of(new Label(new Outline(region.corners(), find.reads()), optics));
            }
        }
        return labels.isEmpty()
                ? List.of(new Label(new Outline(region.corners(), false), Optics.ofLight(samples, Region.FULL_SCALE)))
                : labels;
    }

    private Scene scene(KeptScan scan, int[] values, int fullScale, List<Label> labels, Optics otherwise) {
        return new Scene(
                scan.kind(),
                scan.width(),
                scan.height(),
                values,
                fullScale,
                scan.kind() == KeptScan.Kind.FRAME ? jpeg.of(scan) : new byte[0],
                labels.stream().map(Label::outline).toList(),
                labels.isEmpty() ? otherwise : labels.get(0).optics());
    }
}
