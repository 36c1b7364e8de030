package org.scanwedge.engine.stitching;

/**
 * Whether a half of a symbol that shares only the middle guard with a strip is of the same label. The weak check of EAN
 * passes one in ten of the halves of two products. But one product after another shows each half once, and two side by
 * side show both in one scan, so halves belong together if they come in turn, twice over.
 */
final class Halves {
    private static final int TURNS = 3;

    private boolean reachesMiddle;
    private boolean seenTogether;
    private boolean lastWasOwn;
    private long lastLine;
    private int turns;

    void clear() {
        reachesMiddle = false;
        seenTogether = false;
        lastWasOwn = true;
        lastLine = -1;
        turns = 0;
    }

    /** Notes a reading that the strip took. */
    void seeOwn(boolean withMiddle, long line) {
        // Clutter makes short fragments that fit any strip, so only a half that reaches the middle has had its turn.
        if (withMiddle) {
            reachesMiddle = true;
            see(true, line);
        }
    }

    /** Notes a reading that begins or ends at the middle guard, on its far side. */
    void seeOther(long line) {
        see(false, line);
    }

    private void see(boolean own, long line) {
        if (own != lastWasOwn && !belongTogether()) {
            seenTogether |= line == lastLine;
            turns++;
        }
        lastWasOwn = own;
        lastLine = line;
    }

    boolean belongTogether() {
        return reachesMiddle && !seenTogether && turns >= TURNS;
    }
}
