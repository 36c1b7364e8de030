package org.scanwedge.benchmarks.speed;

import java.util.Arrays;
import java.util.Random;

/** Turns counts into the 8-bit samples of a slightly blurred and noisy line sensor. */
final class LineSensor {
    private static final double PIXELS_IN_A_MODULE = 3;
    private static final double LIGHT = 210;
    private static final double DARK = 40;
    private static final double NOISE = 2;

    private LineSensor() {}

    static int[] samples(int[] counts, double countsInAModule, Random random) {
        double scale = PIXELS_IN_A_MODULE / countsInAModule;
        double[] ink = new double[(int) (Arrays.stream(counts).sum() * scale) + 1];
        double from = 0;
        for (int i = 0; i < counts.length; i++) {
            double to = from + counts[i] * scale;
            for (int pixel = (int) from; i % 2 == 1 && pixel < Math.min(to, ink.length); pixel++) {
                ink[pixel] += Math.min(to, pixel + 1) - Math.max(from, pixel);
            }
            from = to;
        }
        int[] samples = new int[ink.length - 2];
        for (int i = 0; i < samples.length; i++) {
            double blurred = (ink[i] + 2 * ink[i + 1] + ink[i + 2]) / 4;
            samples[i] = (int) (LIGHT - (LIGHT - DARK) * blurred + NOISE * random.nextGaussian());
        }
        return samples;
    }
}
