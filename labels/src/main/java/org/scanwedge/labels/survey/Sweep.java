package org.scanwedge.labels.survey;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/** One scan, kept. Element {@code i} lies between edges {@code i} and {@code i + 1}; even elements are light. */
public final class Sweep {
    /** A line whose levels differ by less than this share of the lightest shows only the grain of a blank surface. */
    private static final double LEAST_CONTRAST = 0.15;

    private final long number;
    private final long[] edges;
    private final double spacing;
    private final int[] levels;
    private final boolean blank;

    /**
     * Keeps both arrays.
     *
     * @param number that of the scan, from 1
     * @param spacing the pixels from one sample to the next, which is 1 but in a frame
     * @param levels the samples in which the edges were found; none if the scan came as counts
     */
    public Sweep(long number, long[] edges, double spacing, int... levels) {
        this.spacing = spacing;
        this.number = number;
        this.edges = edges;
        this.levels = levels;
        IntSummaryStatistics light = levels(0, levels.length);
        blank = levels.length > 0 && light.getMin() > (1 - LEAST_CONTRAST) * light.getMax();
    }

    public long number() {
        return number;
    }

    public int elements() {
        return edges.length - 1;
    }

    public long edge(int index) {
        return edges[index];
    }

    public long length() {
        return edges[elements()];
    }

    public Span element(int index) {
        return new Span(edges[index], edges[index + 1]);
    }

    /** The element that covers a position; an empty one beyond either end of the scan. */
    public Span elementAt(long position) {
        if (position < 0 || position >= length()) {
            return position < 0 ? new Span(0, 0) : new Span(length(), length());
        }
        int found = Arrays.binarySearch(edges, position);
        int index = found < 0 ? -found - 2 : found;
        while (edges[index + 1] == position) {
            index++;
        }
        return element(index);
    }

    /** How many bars it crosses. */
    public int bars() {
        return blank ? 0 : elements() / 2;
    }

    public int samples() {
        return levels.length;
    }

    public double spacing() {
        return spacing;
    }

    public int level(int sample) {
        return levels[sample];
    }

    /** Of the samples from one to before another, as far as there are any. */
    public IntSummaryStatistics levels(int from, int to) {
        return IntStream.range(Math.max(from, 0), Math.min(to, levels.length))
                .map(this::level)
                .summaryStatistics();
    }
}
