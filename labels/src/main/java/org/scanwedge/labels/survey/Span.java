package org.scanwedge.labels.survey;

/** A stretch of a scan, in counts from its beginning. */
public record Span(long from, long to) {
    static Span between(long one, long other) {
        return new Span(Math.min(one, other), Math.max(one, other));
    }

    public long width() {
        return to - from;
    }

    /** Whether a third of the shorter of two spans lies within the other. */
    boolean overlaps(Span other) {
        return 3 * (Math.min(to, other.to) - Math.max(from, other.from)) > Math.min(width(), other.width());
    }
}
