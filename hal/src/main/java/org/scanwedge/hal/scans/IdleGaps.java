package org.scanwedge.hal.scans;

/** Follows a stream of widths, and notices where bars give way to something much wider. */
public final class IdleGaps {
    private static final int WINDOW = 16;

    /** The fewest elements that make a run of bars. */
    private static final int RUN = 8;

    /** In mean elements, which are 1.5X to 2X: wider than any element of a symbol. */
    private static final double WIDE = 4;

    /** In mean elements: more than the 12X before an EAN add-on, and less than two quiet zones. */
    private static final double IDLE = 9;

    private final double[] recent = new double[WINDOW];
    private long seen;
    private double sum;
    private int sinceWide;
    private double idle;

    /** What an element is to the run of bars before it. */
    public enum Kind {
        NARROW,
        WIDE,
        /** Wide, and with those just before it long enough to part two scans. */
        IDLE
    }

    public Kind add(double width) {
        double mean = sum / (double) Math.min(seen, WINDOW);
        if (seen >= RUN && width > WIDE * mean) {
            sinceWide = 0;
            idle += width;
            return idle >= IDLE * mean ? Kind.IDLE : Kind.WIDE;
        }
        idle = ++sinceWide >= RUN ? 0 : idle;
        int slot = (int) (seen % WINDOW);
        sum += width - (seen++ < WINDOW ? 0 : recent[slot]);
        recent[slot] = width;
        return Kind.NARROW;
    }

    public void reset() {
        seen = 0;
        sum = 0;
        idle = 0;
    }
}
