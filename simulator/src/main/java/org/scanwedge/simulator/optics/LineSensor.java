package org.scanwedge.simulator.optics;

import java.util.Arrays;
import java.util.Random;
import org.scanwedge.engine.Decoder;

/** Turns a scan into the 8-bit samples of a line sensor. */
public final class LineSensor {
    private static final double LIGHT = 210;
    private static final double DARK = 40;

    private LineSensor() {}

    public static int[] samples(int[] counts, Conditions conditions, Random random) {
        double pixels = conditions.get(Factor.PIXELS);
        double[] ink = ink(counts, pixels / conditions.get(Factor.RESOLUTION));
        ink = convolve(ink, gaussian(pixels * conditions.get(Factor.BLUR)));
        ink = convolve(ink, disc(pixels * conditions.get(Factor.DEFOCUS)));
        double shading = conditions.get(Factor.SHADING);
        double noise = conditions.get(Factor.NOISE);
        int[] samples = new int[ink.length];
        for (int i = 0; i < samples.length; i++) {
            double level = (LIGHT - (LIGHT - DARK) * ink[i]) * (1 - shading * i / samples.length);
            samples[i] = (int) Math.min(Math.max(Math.round(level + noise * random.nextGaussian()), 0), 255);
        }
        return samples;
    }

    /** Refuses a print that needs a longer sensor than the scanner takes. */
    public static void requireFit(Print print, Conditions conditions) {
        long samples = Math.round(print.width() * conditions.get(Factor.PIXELS));
        if (samples > Decoder.MAX_SAMPLES) {
            throw new IllegalArgumentException("a line would have " + samples + " samples, and the scanner takes "
                    + Decoder.MAX_SAMPLES + " at most; lower pixels, margin or clutter");
        }
    }

    /** The share of each pixel that bars cover. */
    private static double[] ink(int[] counts, double pixelsInACount) {
        double length = Arrays.stream(counts).asLongStream().sum() * pixelsInACount;
        double[] ink = new double[(int) Math.min(Math.max(length, 1), Decoder.MAX_SAMPLES)];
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

    static double[] gaussian(double deviation) {
        int reach = (int) Math.ceil(3 * deviation);
        double[] spot = new double[2 * reach + 1];
        Arrays.setAll(spot, i -> i == reach ? 1 : Math.exp(-Math.pow((i - reach) / deviation, 2) / 2));
        return spot;
    }

    /** The area of an evenly lit disc over each pixel. Its radius is twice its standard deviation along a line. */
    private static double[] disc(double deviation) {
        double radius = 2 * deviation;
        int reach = (int) Math.round(radius);
        double[] spot = new double[2 * reach + 1];
        Arrays.setAll(
                spot,
                i -> reach == 0 ? 1 : areaUpTo((i - reach + 0.5) / radius) - areaUpTo((i - reach - 0.5) / radius));
        return spot;
    }

    /** The area of the unit disc between its centre and a chord. */
    static double areaUpTo(double chord) {
        double x = Math.min(Math.max(chord, -1), 1);
        return x * Math.sqrt(1 - x * x) + Math.asin(x);
    }

    /** Beyond each end of the line, the scene goes on as it ends. */
    private static double[] convolve(double[] ink, double[] spot) {
        int reach = spot.length / 2;
        double total = Arrays.stream(spot).sum();
        double[] seen = new double[ink.length];
        for (int pixel = 0; pixel < ink.length; pixel++) {
            for (int i = 0; i < spot.length; i++) {
                seen[pixel] += spot[i] * ink[Math.min(Math.max(pixel + i - reach, 0), ink.length - 1)];
            }
            seen[pixel] /= total;
        }
        return seen;
    }
}
