package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.util.Arrays;

/** Percentiles of repeated measurements. */
final class Samples {
    @FunctionalInterface
    interface Measurement {
        double take() throws IOException, InterruptedException;
    }

    private Samples() {}

    static double median(int times, Measurement measurement) throws IOException, InterruptedException {
        return percentile(take(times, measurement), 500);
    }

    static double least(int times, Measurement measurement) throws IOException, InterruptedException {
        return Arrays.stream(take(times, measurement)).min().orElseThrow();
    }

    private static double[] take(int times, Measurement measurement) throws IOException, InterruptedException {
        double[] values = new double[times];
        for (int i = 0; i < times; i++) {
            values[i] = measurement.take();
        }
        return values;
    }

    /** The least value that this many thousandths of the values do not exceed. */
    static double percentile(double[] values, int thousandths) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(sorted.length * thousandths + 999) / 1000 - 1];
    }
}
