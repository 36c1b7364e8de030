package org.scanwedge.engine;

import java.util.Arrays;
import java.util.Random;

/** Draws elements as a line sensor would see them. */
public final class Optics {
    private static final int COUNTS_PER_MODULE = 40;

    private Optics() {}

    /** Counts, light first, at so many samples a module through a Gaussian spot of so many X, from 30 to 230. */
    public static int[] samples(int[] counts, double pixels, double blur, double noise, Random random) {
        int[] edges = counts.clone();
        Arrays.parallelPrefix(edges, Integer::sum);
        double pitch = COUNTS_PER_MODULE / pixels;
        int[] samples = new int[(int) (edges[edges.length - 1] / pitch)];
        Arrays.setAll(samples, sample -> {
            double light = 1;
            for (int edge = 0; edge < edges.length - 1; edge++) {
                // The logistic curve that is nearest to a Gaussian's integral.
                double beyond = ((sample + 0.5) * pitch - edges[edge]) / (blur * COUNTS_PER_MODULE);
                light += (edge % 2 == 0 ? -1 : 1) / (1 + Math.exp(-1.6 * beyond - 0.07 * beyond * beyond * beyond));
            }
            return (int) Math.round(30 + 200 * light + noise * random.nextGaussian());
        });
        return samples;
    }
}
