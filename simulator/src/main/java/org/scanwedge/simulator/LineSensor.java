package org.scanwedge.simulator;

import java.util.Arrays;
import java.util.Random;

/**
 * Turns a scan into the 8-bit samples of a line sensor.
 *
 * @param pixels how many lie on a module
 * @param blur the standard deviation of the optics' spot, in modules
 * @param noise the standard deviation of a sample, in grey levels
 * @param shading the share of the light that is lost from one end of the line to the other
 */
public record LineSensor(double pixels, double blur, double noise, double shading) {
    public static final LineSensor GOOD = new LineSensor(3, 0.24, 2, 0);

    private static final double LIGHT = 210;
    private static final double DARK = 40;

    public int[] samples(int[] counts, double countsInAModule, Random random) {
        double[] ink = blurred(ink(counts, pixels / countsInAModule));
        int[] samples = new int[ink.length];
        for (int i = 0; i < samples.length; i++) {
            double level = (LIGHT - (LIGHT - DARK) * ink[i]) * (1 - shading * i / samples.length);
            samples[i] = (int) Math.min(Math.max(level + noise * random.nextGaussian(), 0), 255);
        }
        return samples;
    }

    /** The share of each pixel that bars cover. */
    private static double[] ink(int[] counts, double pixelsInACount) {
        double[] ink = new double[(int) (Arrays.stream(counts).asLongStream().sum() * pixelsInACount) + 1];
        double from = 0;
        for (int i = 0; i < counts.length; i++) {
            double to = from + counts[i] * pixelsInACount;
            for (int pixel = (int) from; i % 2 == 1 && pixel < Math.min(to, ink.length); pixel++) {
                ink[pixel] += Math.min(to, pixel + 1) - Math.max(from, pixel);
            }
            from = to;
        }
        return ink;
    }

    private double[] blurred(double[] ink) {
        double deviation = blur * pixels;
        int reach = (int) Math.ceil(3 * deviation);
        double[] spot = new double[2 * reach + 1];
        Arrays.setAll(spot, i -> i == reach ? 1 : Math.exp(-Math.pow((i - reach) / deviation, 2) / 2));
        double total = Arrays.stream(spot).sum();
        double[] seen = new double[ink.length];
        for (int pixel = 0; pixel < ink.length; pixel++) {
            for (int other = Math.max(pixel - reach, 0); other <= Math.min(pixel + reach, ink.length - 1); other++) {
                seen[pixel] += ink[other] * spot[other - pixel + reach] / total;
            }
        }
        return seen;
    }
}
