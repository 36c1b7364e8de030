package org.scanwedge.engine.stitching;

/** How a strip's fragments were put together, and what there is to doubt about that. */
final class Joins {
    /** The cells in which a fragment fitted in more than one way. */
    private int repeatsFrom;

    private int repeatsTo;
    private boolean unplaced;
    private boolean blind;
    private boolean lastWasBlind;

    void clear() {
        unplaced = false;
        blind = false;
        forgetRepeats();
    }

    /** Notes a reading that seemed to be of this label, but could not be placed. */
    void noteUnplaced() {
        unplaced = true;
    }

    /** Notes that it fitted in several ways, within these cells. */
    void noteRepeats(int from, int to) {
        unplaced = true;
        repeatsFrom = Math.min(repeatsFrom, from);
        repeatsTo = Math.max(repeatsTo, to);
    }

    /**
     * Notes how a reading was laid on the strip.
     *
     * @param anchored whether by a guard that both have
     */
    void noteLaid(Track.Shift shift, boolean anchored, boolean lengthens) {
        blind |= shift == Track.Shift.MOVED || (shift == Track.Shift.UNKNOWN && !anchored);
        lastWasBlind = lengthens && !anchored && shift != Track.Shift.NONE;
        if (lengthens) {
            forgetRepeats();
        }
    }

    private void forgetRepeats() {
        repeatsFrom = Integer.MAX_VALUE;
        repeatsTo = Integer.MIN_VALUE;
    }

    /** Whether a fragment that begins in this cell has hold of something before every run of repeats. */
    boolean isBeforeRepeats(int cell) {
        return cell < repeatsFrom;
    }

    /** Whether a fragment that ends before this cell has hold of something after every run of repeats. */
    boolean isAfterRepeats(int cell) {
        return cell > repeatsTo;
    }

    boolean hasUnplaced() {
        return unplaced;
    }

    /** Whether a reading was ever laid by its characters alone, which repeats can deceive. */
    boolean isBlind() {
        return blind;
    }

    /** Whether the last reading lengthened the strip by an overlap alone. */
    boolean lastWasBlind() {
        return lastWasBlind;
    }
}
