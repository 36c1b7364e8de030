package org.scanwedge.engine.locating;

import org.scanwedge.engine.scan.Corners;
import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.symbology.Symbol;

/** A label that was read in a picture, and has not been sent yet. Mutable and reused. */
public final class Find {
    /** A place is in whole units, so many to a pixel. */
    private static final int UNITS = 64;

    final Symbol symbol = new Symbol();

    /** Its length runs from the start to the stop. */
    final BarField outline = new BarField();

    boolean mayPair;

    /** Whether no line showed it whole, so that its outline is only that of its region. */
    boolean isStitched;

    boolean isStacked;

    /** X at the stop, in pixels. */
    float module;

    /** Whether it lies next after the find before it, close enough for the two to be a pair. */
    boolean follows;

    /** Where it starts along the line that runs through those that follow each other, in pixels. */
    float start;

    Find() {}

    public Symbol symbol() {
        return symbol;
    }

    public boolean follows() {
        return follows;
    }

    /** Whether its start is on the right. */
    public boolean isReversed() {
        return outline.alongX < 0;
    }

    /** Where it lies on one line with any that it follows. */
    public Place placeIn(Place place) {
        return place.set((long) (UNITS * start), (long) (UNITS * (start + 2 * outline.halfLength)), UNITS * module);
    }

    public void cornersIn(Corners corners) {
        outline.cornersIn(corners);
    }

    /** The pixels from its stop to the start of a label that lies in line with it; else negative. */
    float gapTo(Find next) {
        BarField other = next.outline;
        boolean inLine = outline.turnTo(other) > BarField.PARALLEL
                && Math.abs(outline.v(other.x, other.y)) < Math.max(outline.halfHeight, other.halfHeight);
        float v = other.v(outline.x, outline.y);
        return inLine
                ? outline.u(other.x(-other.halfLength, v), other.y(-other.halfLength, v)) - outline.halfLength
                : -1;
    }
}
