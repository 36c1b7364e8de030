package org.scanwedge.recordings.capture;

import java.util.Arrays;

/**
 * Finds the edges of an analogue signal where it is steepest, as a scan engine's digitiser does. No fixed level would
 * serve: a sound card blocks DC, so its signal sags between edges and drifts across a label.
 */
final class SlopeDetector implements EdgeFinder {
    private final int window;
    private final double threshold;
    private final EdgeSink edges;

    /** Rings of the last two windows. */
    private final double[] levels;

    private final double[] times;
    private int oldest;
    private boolean started;

    /** The mean of the last window less that of the one before. */
    private double step;

    private Slope slope = new Slope();
    private Slope held = new Slope();

    /** A stretch in which the signal keeps rising or falling. */
    private static final class Slope {
        private int sign;
        private double peak;
        private double weight;
        private double moment;
    }

    /**
     * Makes a detector.
     *
     * @param window a power of two: the samples that are averaged on each side of an edge
     * @param threshold the least difference of those averages at an edge
     */
    SlopeDetector(int window, double threshold, EdgeSink edges) {
        this.window = window;
        this.threshold = threshold;
        this.edges = edges;
        levels = new double[2 * window];
        times = new double[2 * window];
    }

    @Override
    public void level(double time, double level) {
        if (!started) {
            Arrays.fill(levels, level);
            Arrays.fill(times, time);
            started = true;
        }
        int mask = 2 * window - 1;
        int middle = oldest ^ window;
        step += (level - 2 * levels[middle] + levels[oldest]) / window;
        levels[oldest] = level;
        times[oldest] = time;
        oldest = (oldest + 1) & mask;

        double excess = Math.abs(step) - threshold / 2;
        int sign = excess <= 0 ? 0 : step > 0 ? 1 : -1;
        if (sign != slope.sign) {
            endSlope();
            slope.sign = sign;
        }
        if (sign != 0) {
            slope.peak = Math.max(slope.peak, Math.abs(step));
            slope.weight += excess;
            slope.moment += excess * (times[middle] + times[(middle + 1) & mask]) / 2;
        }
    }

    /** Of several slopes the same way, the steepest is the edge, and the others are sag or noise. */
    private void endSlope() {
        if (slope.peak > threshold && (slope.sign != held.sign || slope.peak > held.peak)) {
            if (slope.sign != held.sign) {
                release();
            }
            Slope spare = held;
            held = slope;
            slope = spare;
        }
        slope.peak = 0;
        slope.weight = 0;
        slope.moment = 0;
    }

    private void release() {
        if (held.sign != 0) {
            edges.edge(held.moment / held.weight, held.sign > 0);
        }
    }

    @Override
    public void finish() {
        endSlope();
        release();
    }
}
