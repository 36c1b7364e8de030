package org.scanwedge.simulator.optics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.simulator.encoding.Barcode;

/**
 * Labels side by side on white paper, with their print faults, which stay where they are from scan to scan. Lengths are
 * in modules: x from the left end of the paper, y up from the labels' centre line.
 */
public final class Print {
    private static final double SMALLEST_SPECK = 0.1;
    private static final double LARGEST_SPECK = 0.6;
    private static final int MAX_SPECKS = 1_000_000;

    /** A stretch of a beam's path. */
    private record Run(double from, double to) {}

    private record Speck(double x, double y, double diameter, boolean dark) {}

    private final List<Run> bars = new ArrayList<>();
    private final List<Run> clutter = new ArrayList<>();
    private final List<Speck> specks = new ArrayList<>();
    private final List<double[]> inkedWidths = new ArrayList<>();
    private final double height;
    private final double width;

    /** The part that the beam sweeps, if not all. */
    private @Nullable Run window;

    public Print(List<Barcode> labels, Conditions conditions, Random random) {
        height = conditions.get(Factor.HEIGHT);
        double margin = conditions.get(Factor.MARGIN);
        double x = addClutter(0, conditions, random) + margin;
        for (Barcode label : labels) {
            double[] edges = Impression.edges(label, conditions, random);
            addBars(edges, x, conditions, random);
            x += edges[edges.length - 1] + margin;
        }
        width = addClutter(x, conditions, random);
        addSpecks(conditions.get(Factor.SPECKS), random);
        if (margin == 0 && clutter.isEmpty() && !bars.isEmpty()) {
            window = new Run(bars.get(0).from, bars.get(bars.size() - 1).to);
        }
    }

    /** Shortens the sweep to the stretch between two shares of the print's width. */
    public void crop(double from, double to) {
        window = new Run(from * width, to * width);
    }

    boolean isCropped() {
        return window != null;
    }

    /** The length of the sweep. */
    double width() {
        return window == null ? width : window.to - window.from;
    }

    double height() {
        return height;
    }

    boolean hasSpecks() {
        return !specks.isEmpty();
    }

    /** The widths of a label's elements, first bar to last, with every flaw that runs down its whole height. */
    public double[] inkedWidths(int label) {
        return inkedWidths.get(label).clone();
    }

    /** The numbers, from 0 and in order, of the label bars that a line crosses for at least a distance. */
    public int[] barsOn(Line line, double least) {
        return IntStream.range(0, bars.size())
                .filter(i -> {
                    Run crossed = clip(bars.get(i), line);
                    return crossed != null && crossed.to - crossed.from >= least;
                })
                .toArray();
    }

    /** The places on the sweep where a line enters and leaves ink, in turn and in order; infinite beyond its ends. */
    public double[] edgesOn(Line line) {
        List<Run> ink = new ArrayList<>(clutter);
        for (Run bar : bars) {
            Run crossed = clip(bar, line);
            if (crossed != null) {
                ink.add(crossed);
            }
        }
        List<Run> voids = new ArrayList<>();
        for (Speck speck : specks) {
            double off = line.y(speck.x - width / 2) - speck.y;
            double squared = speck.diameter * speck.diameter / 4 - off * off;
            if (squared > 0) {
                double half = Math.sqrt(squared);
                (speck.dark ? ink : voids).add(new Run(speck.x - half, speck.x + half));
            }
        }
        for (Run hole : voids) {
            ink = without(ink, hole);
        }
        return window == null ? edgesOf(ink) : within(window, ink);
    }

    private static double[] within(Run window, List<Run> ink) {
        ink.removeIf(run -> run.to <= window.from || run.from >= window.to);
        return Arrays.stream(edgesOf(ink))
                .map(x -> x <= window.from
                        ? Double.NEGATIVE_INFINITY
                        : x >= window.to ? Double.POSITIVE_INFINITY : x - window.from)
                .toArray();
    }

    private @Nullable Run clip(Run bar, Line line) {
        if (line.slope() == 0) {
            return Math.abs(line.height()) <= height / 2 ? bar : null;
        }
        double centre = width / 2 - line.height() / line.slope();
        double reach = height / 2 / Math.abs(line.slope());
        double from = Math.max(bar.from, centre - reach);
        double to = Math.min(bar.to, centre + reach);
        return from < to ? new Run(from, to) : null;
    }

    private static List<Run> without(List<Run> ink, Run hole) {
        List<Run> left = new ArrayList<>(ink.size() + 1);
        for (Run run : ink) {
            if (run.from < hole.from) {
                left.add(run.to <= hole.from ? run : new Run(run.from, hole.from));
            }
            if (run.to > hole.to) {
                left.add(run.from >= hole.to ? run : new Run(hole.to, run.to));
            }
        }
        return left;
    }

    private static double[] edgesOf(List<Run> ink) {
        ink.sort(Comparator.comparingDouble(Run::from));
        double[] edges = new double[2 * ink.size()];
        int count = 0;
        for (Run run : ink) {
            if (count > 0 && run.from <= edges[count - 1]) {
                edges[count - 1] = Math.max(edges[count - 1], run.to);
            } else {
                edges[count++] = run.from;
                edges[count++] = run.to;
            }
        }
        return Arrays.copyOf(edges, count);
    }

    private void addBars(double[] edges, double left, Conditions conditions, Random random) {
        double spread = conditions.get(Factor.INK_SPREAD) / 2;
        double error = conditions.get(Factor.PRINT_ERROR);
        List<Run> inked = new ArrayList<>();
        for (int i = 0; i < edges.length; i += 2) {
            double from = left + edges[i] - spread + error * random.nextGaussian();
            double to = left + edges[i + 1] + spread + error * random.nextGaussian();
            if (from < to) {
                inked.add(new Run(from, to));
            }
        }
        bars.addAll(inked);
        double[] seen = edgesOf(inked);
        inkedWidths.add(IntStream.range(1, seen.length)
                .mapToDouble(i -> seen[i] - seen[i - 1])
                .toArray());
    }

    private double addClutter(double left, Conditions conditions, Random random) {
        double x = left;
        for (int i = 0; i < conditions.get(Factor.CLUTTER); i++) {
            double from = i == 0 ? x : x + random.nextDouble(0.5, 6);
            x = from + random.nextDouble(0.5, 5);
            clutter.add(new Run(from, x));
        }
        return x;
    }

    private void addSpecks(double per100, Random random) {
        double meanDiameter = (SMALLEST_SPECK + LARGEST_SPECK) / 2;
        // Half of them are dark on ink or light on paper, and do not show.
        double count = 2 * per100 / 100 * width * height / meanDiameter;
        if (count > MAX_SPECKS) {
            throw new IllegalArgumentException("more than " + MAX_SPECKS + " specks; lower specks or height");
        }
        for (int i = 0; i < Math.round(count); i++) {
            specks.add(new Speck(
                    random.nextDouble() * width,
                    (random.nextDouble() - 0.5) * height,
                    random.nextDouble(SMALLEST_SPECK, LARGEST_SPECK),
                    random.nextBoolean()));
        }
    }
}
