package org.scanwedge.simulator.optics;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Turns places on a print into timer counts or samples. Even scans run left to right, odd ones back, except a sensor's. */
public enum ScanHead {
    /** An oscillating mirror, slowest at the ends of its sweep; about 70 scans a second. */
    LASER(14),
    /** A hand whose speed wavers; one swipe a second. */
    WAND(1000),
    /** A line sensor, which gives samples; 100 lines a second. */
    SENSOR(10);

    private final int periodMs;

    ScanHead(int periodMs) {
        this.periodMs = periodMs;
    }

    public int periodMs() {
        return periodMs;
    }

    /** Scan number {@code index}, from 0, of a pass of {@code scans} that starts at {@code startMs}. */
    public Scan scan(Print print, Conditions conditions, long startMs, int index, int scans, Random random) {
        double progress = (index + 0.5) / scans - 0.5;
        Line line = new Line(
                conditions.get(Factor.AIM) + progress * conditions.get(Factor.TRAVEL),
                Math.tan(Math.toRadians(conditions.get(Factor.TILT))));
        int[] counts = counts(print, line, conditions, random);
        long timeMs = startMs + (long) index * periodMs;
        if (this == SENSOR) {
            return new Scan(timeMs, LineSensor.samples(counts, conditions, random), true, line);
        }
        if (index % 2 == 1) {
            reverse(counts);
        }
        boolean endsInBar = print.isCropped() && counts.length > 1 && counts[counts.length - 1] == 0;
        return new Scan(timeMs, endsInBar ? Arrays.copyOf(counts, counts.length - 1) : counts, false, line);
    }

    /** A whole pass. */
    public List<Scan> pass(Print print, Conditions conditions, long startMs, int scans, Random random) {
        return IntStream.range(0, scans)
                .mapToObj(index -> scan(print, conditions, startMs, index, scans, random))
                .toList();
    }

    private int[] counts(Print print, Line line, Conditions conditions, Random random) {
        double[] edges = print.edgesOn(line);
        double width = print.width();
        double jitter = conditions.get(Factor.JITTER);
        double skew = conditions.get(Factor.SKEW);
        double resolution = conditions.get(Factor.RESOLUTION);
        DoubleUnaryOperator speed = speed(width, conditions.get(Factor.SPEED_CHANGE), random);
        int[] counts = new int[edges.length + 1];
        int length = 0;
        double x = 0;
        double time = 0;
        long lastTick = 0;
        for (int i = 0; i <= edges.length; i++) {
            double next = i < edges.length ? edges[i] + jitter * random.nextGaussian() : width;
            next = Math.min(Math.max(next, 0), width);
            double middle = (x + next) / 2;
            time += (next - x) * resolution * (1 + skew * (2 * middle / width - 1)) / speed.applyAsDouble(middle);
            x = next;
            long tick = Math.max(Math.round(time), lastTick);
            int count = (int) Math.min(tick - lastTick, Integer.MAX_VALUE / 2);
            lastTick = tick;
            if (length > 1 && counts[length - 1] == 0) {
                // A pulse of no width is not seen, so its neighbours join.
                length--;
                counts[length - 1] += count;
            } else {
                counts[length++] = count;
            }
        }
        return Arrays.copyOf(counts, length);
    }

    /** The relative speed of the spot at each place. */
    private DoubleUnaryOperator speed(double width, double change, Random random) {
        if (this == SENSOR) {
            return x -> 1;
        }
        if (this == WAND) {
            double wavelength = random.nextDouble(150, 500);
            double phase = random.nextDouble(2 * Math.PI);
            return x -> 1 + change * Math.sin(phase + 2 * Math.PI * x / wavelength);
        }
        double loss = 1 - (1 - change) * (1 - change);
        return x -> {
            double fromMiddle = 2 * x / width - 1;
            return Math.sqrt(1 - loss * fromMiddle * fromMiddle);
        };
    }

    private static void reverse(int[] counts) {
        for (int i = 0, j = counts.length - 1; i < j; i++, j--) {
            int count = counts[i];
            counts[i] = counts[j];
            counts[j] = count;
        }
    }
}
