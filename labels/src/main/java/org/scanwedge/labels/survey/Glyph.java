package org.scanwedge.labels.survey;

/**
 * One symbol character in one scan.
 *
 * @param value the pattern that fits it best
 * @param begin the edge at which its first bar begins
 * @param end the edge at which it ends, which is before {@code begin} if the beam went from stop to start
 * @param sure whether the pattern fits well, and no other does
 */
public record Glyph(int value, int begin, int end, boolean sure) {
    /** How many bars and spaces it spans, specks included. */
    public int elements() {
        return Math.abs(end - begin);
    }
}
