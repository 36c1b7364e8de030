package org.scanwedge.recordings.picture;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The light and dark along a crossing, which it follows up and down the bars to see how far they go. */
final class BarPattern {
    /** Lines are compared part by part, each shifted a little to fit, since bars fan out in perspective. */
    private static final int MOST_PARTS = 8;

    /** A part has at least this many mean elements, so that no one bar fills it. */
    private static final int PART_ELEMENTS = 5;

    private static final int SAMPLES_PER_ELEMENT = 3;
    private static final int MOST_SHIFT = 2;

    /** The correlations at which a line still shows the same bars, and shows them unchanged. */
    private static final double ALIKE = 0.6;

    private static final double UNCHANGED = 0.85;

    /** In mean elements. */
    private static final double LEAST_HEIGHT = 3;

    /** A line is compared with one up to this many steps back, so that the bars may change slowly. */
    private static final int LAG = 4;

    /** A part without the bars' pattern is other print if it has more edges than the shadow of a crease. */
    private static final int PRINT_EDGES = 3;

    /** Text shows on this many lines, and a speck on fewer. */
    private static final int PRINT_LINES = 3;

    /** The faintest edge of such print, as a share of the bars' sharpest. */
    private static final double FAINT = 0.2;

    private final Greys greys;
    private final Crossing crossing;
    private final Point along;
    private final int parts;
    private final int partLength;
    private final double stride;
    private final float[] own;

    /**
     * How far the bars go one way.
     *
     * @param flawless whether every line up to there is like the first
     */
    record Reach(double distance, boolean flawless) {}

    /** {@code along} is the direction of the bars. */
    BarPattern(Greys greys, Crossing crossing, Point along) {
        this.greys = greys;
        this.crossing = crossing;
        this.along = along;
        parts = Math.min(MOST_PARTS, crossing.elements() / PART_ELEMENTS);
        partLength = crossing.elements() * SAMPLES_PER_ELEMENT / parts;
        stride = Math.max(1, crossing.pitch() / 2);
        own = lineAt(0);
    }

    /** {@return whether the crossing lies on bars from end to end, which keep their pattern further than letters do} */
    boolean isSolid() {
        double height = LEAST_HEIGHT * crossing.pitch();
        return DoubleStream.of(-height, -height / 2, 0)
                .filter(from -> isInside(from) && isInside(from + height))
                .anyMatch(from -> {
                    double[] likeness = likeness(lineAt(from), lineAt(from + height), 1);
                    return mean(likeness) > UNCHANGED && worst(likeness) > ALIKE;
                });
    }

    /** Follows the bars from a distance on; {@code way} is 1 or -1. */
    Reach follow(double from, int way) {
        float[] recent = lineAt(from);
        int flaws = 0;
        int steps = 0;
        for (; isInside(from + way * (steps + 1) * stride); steps++) {
            float[] line = lineAt(from + way * (steps + 1) * stride);
            if (mean(likeness(recent, line, 1)) < ALIKE) {
                break;
            }
            flaws += worst(likeness(own, line, 1)) < UNCHANGED ? 1 : 0;
            recent = steps % LAG == LAG - 1 ? line : recent;
        }
        return new Reach(from + way * steps * stride, flaws <= LAG); // The very ends of bars are ragged.
    }

    /**
     * Looks beyond the end of the bars for a crease: a short break after which the same bars go on. Two copies of a
     * label are further apart, or have their text between them.
     *
     * @return the distance at which the bars go on, or {@code end} if they do not
     */
    double acrossCrease(double end, int way, double height) {
        int printedLines = 0;
        for (int step = 1; step * stride < height && isInside(end + way * step * stride); step++) {
            double distance = end + way * step * stride;
            float[] line = lineAt(distance);
            double[] likeness = likeness(own, line, MOST_SHIFT);
            if (worst(likeness) > ALIKE) {
                double beyond = Math.abs(follow(distance, way).distance() - distance);
                boolean isShort = 3 * step * stride <= height + beyond;
                return isShort && printedLines < PRINT_LINES ? distance : end;
            }
            printedLines += hasOtherPrint(line, likeness) ? 1 : 0;
        }
        return end;
    }

    private boolean hasOtherPrint(float[] line, double[] likeness) {
        return IntStream.range(0, parts).anyMatch(part -> {
            double edge = FAINT * steps(own, part).max().orElseThrow();
            return likeness[part] < ALIKE
                    && steps(line, part).filter(step -> step > edge).count() >= PRINT_EDGES;
        });
    }

    private DoubleStream steps(float[] line, int part) {
        return IntStream.range(first(part), first(part + 1)).mapToDouble(i -> Math.abs(line[i] - line[i - 1]));
    }

    private boolean isInside(double distance) {
        return greys.contains(crossing.middle().plus(along, distance));
    }

    private float[] lineAt(double distance) {
        Point step = crossing.direction().times(crossing.length() / (parts * partLength));
        Point start = crossing.start().plus(along, distance).plus(step, -MOST_SHIFT);
        return greys.sample(start, step, first(parts) + MOST_SHIFT);
    }

    private int first(int part) {
        return MOST_SHIFT + part * partLength;
    }

    private double[] likeness(float[] reference, float[] line, int mostShift) {
        double[] likeness = new double[parts];
        for (int part = 0; part < parts; part++) {
            int at = first(part);
            // The grain of blank paper must not pass for faint bars.
            double least = covariance(own, at, own, at) / 16 + Double.MIN_NORMAL;
            double spread = Math.sqrt(Math.max(least, covariance(reference, at, reference, at)))
                    * Math.sqrt(Math.max(least, covariance(line, at, line, at)));
            for (int shift = -mostShift; shift <= mostShift; shift++) {
                likeness[part] = Math.max(likeness[part], covariance(reference, at, line, at + shift) / spread);
            }
        }
        return likeness;
    }

    private double covariance(float[] one, int from, float[] other, int otherFrom) {
        double sum = 0;
        double otherSum = 0;
        double products = 0;
        for (int i = 0; i < partLength; i++) {
            sum += one[from + i];
            otherSum += other[otherFrom + i];
            products += (double) one[from + i] * other[otherFrom + i];
        }
        return Math.max(0, products - sum * otherSum / partLength);
    }

    private static double mean(double[] likeness) {
        return Arrays.stream(likeness).average().orElseThrow();
    }

    private static double worst(double[] likeness) {
        return Arrays.stream(likeness).min().orElseThrow();
    }
}
