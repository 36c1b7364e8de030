package org.scanwedge.engine.scan;

/** Where a whole symbol lies along a line, in counts. Mutable and reused. */
public final class Place {
    private long start;
    private long stop;
    private double module;

    /** Takes the outer edges of the two guards, and X at the stop. */
    public Place set(long newStart, long newStop, double moduleAtStop) {
        start = newStart;
        stop = newStop;
        module = moduleAtStop;
        return this;
    }

    public void copyFrom(Place other) {
        set(other.start, other.stop, other.module);
    }

    public long start() {
        return start;
    }

    public long stop() {
        return stop;
    }

    public double module() {
        return module;
    }

    /** Whether the middle of either lies within the other. */
    public boolean overlaps(Place other) {
        return Math.abs(other.start + other.stop - start - stop)
                < Math.max(Math.abs(stop - start), Math.abs(other.stop - other.start));
    }

    /** How many X after this symbol's stop another starts; negative if it lies before, or the other way round. */
    public double gapTo(Place next) {
        int direction = Long.signum(stop - start);
        return direction == Long.signum(next.stop - next.start) ? direction * (next.start - stop) / module : -1;
    }
}
