package org.scanwedge.view.optics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.reading.Snapshot;

/**
 * How well a label is pictured. What is not known is NaN.
 *
 * @param module X, in pixels or in counts
 * @param blur the standard deviation of the spot, in X
 * @param contrast the light less the dark, as a share of full scale
 * @param white the share of the samples that are clipped at full scale
 * @param black the share that are clipped at 0
 */
public record Optics(double module, double blur, double contrast, double white, double black) {
    static final Optics UNKNOWN = new Optics(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** This share of the levels at each extreme is taken for noise, and this share of the scale for clipped. */
    private static final double FRINGE = 0.02;

    /** What a pixel's own width and the interpolation between two add to a spot's variance, in square pixels. */
    private static final double PIXEL_VARIANCE = 0.25;

    /** The slope at 0 of the logistic curve that stands in for the normal distribution. */
    private static final double LOGISTIC = 1.6;

    /** The median of each figure, over those that know it. */
    static Optics median(List<Optics> all) {
        return new Optics(
                median(all, Optics::module),
                median(all, Optics::blur),
                median(all, Optics::contrast),
                median(all, Optics::white),
                median(all, Optics::black));
    }

    private static double median(List<Optics> all, ToDoubleFunction<Optics> figure) {
        return quantile(all.stream().mapToDouble(figure).filter(Double::isFinite), 0.5);
    }

    static Optics ofCounts(Snapshot reading) {
        return new Optics(module(reading.edges()), Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /** Of levels in which no symbol was made out. */
    static Optics ofLight(int[] levels, int fullScale) {
        int[] sorted = IntStream.of(levels).sorted().toArray();
        int fringe = (int) (FRINGE * sorted.length);
        double white = IntStream.of(sorted)
                .filter(level -> level >= (1 - FRINGE) * fullScale)
                .count();
        double black = IntStream.of(sorted).filter(level -> level <= 0).count();
        double swing = sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1 - fringe] - sorted[fringe];
        return new Optics(Double.NaN, Double.NaN, swing / fullScale, white / sorted.length, black / sorted.length);
    }

    /** Of a symbol in a line whose samples lie {@code spacing} pixels apart. */
    static Optics of(Snapshot reading, int[] samples, double spacing, int fullScale) {
        double[] edges = reading.edges().stream()
                .mapToDouble(edge -> (double) edge / Digitiser.COUNTS_PER_SAMPLE)
                .sorted()
                .toArray();
        boolean blurred = reading.blur() > 0;
        double module = blurred ? reading.samplesPerModule() : module(reading.edges()) / Digitiser.COUNTS_PER_SAMPLE;
        int from = (int) Math.max(0, edges[0] - 4 * module);
        int to = (int) Math.min(samples.length, edges[edges.length - 1] + 4 * module);
        Optics light = ofLight(Arrays.copyOfRange(samples, Math.min(from, to), to), fullScale);
        double pixels = module * spacing;
        double blur = reading.blur();
        if (!blurred) {
            double spot = spot(samples, edges, module, light.contrast * fullScale) * spacing;
            blur = Math.sqrt(Math.max(0, spot * spot - PIXEL_VARIANCE)) / pixels;
        }
        return new Optics(pixels, blur, light.contrast, light.white, light.black);
    }

    /** Every symbology has a narrow bar beside a narrow space, and neither ink spread nor blur changes their sum much. */
    private static double module(List<Long> edges) {
        double[] pairs = IntStream.range(2, edges.size())
                .mapToDouble(i -> (double) Math.abs(edges.get(i) - edges.get(i - 2)))
                .toArray();
        double narrow = quantile(DoubleStream.of(pairs), 0.05);
        return quantile(DoubleStream.of(pairs).filter(pair -> pair <= 1.3 * narrow), 0.5) / 2;
    }

    /** The spot's standard deviation in samples, from the share of the swing that the steepest edges make within X/2. */
    private static double spot(int[] samples, double[] edges, double module, double swing) {
        double reach = module / 4;
        DoubleStream rises = DoubleStream.of(edges)
                .map(edge -> Math.abs(level(samples, edge + reach) - level(samples, edge - reach)));
        double share = Math.min(quantile(rises, 0.85) / swing, 0.99);
        return LOGISTIC * reach / Math.log((1 + share) / (1 - share));
    }

    /** Sample i covers the positions from i to i + 1. */
    private static double level(int[] samples, double position) {
        double at = Math.max(0, Math.min(position - 0.5, samples.length - 1));
        int before = (int) at;
        return samples[before] + (at - before) * (samples[Math.min(before + 1, samples.length - 1)] - samples[before]);
    }

    private static double quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
    }
}
