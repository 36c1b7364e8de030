package org.scanwedge.recordings.capture;

/** Tells a quiet zone from the widths alone, whatever the symbology. */
public final class QuietZoneFinder {
    /** The elements after a quiet zone that are looked at. Any symbol has a wide one among so many. */
    public static final int LOOKAHEAD = 12;

    private QuietZoneFinder() {}

    /** {@return whether an element is over twice as wide as each of the next {@link #LOOKAHEAD}} */
    public static boolean leads(double[] widths, int element) {
        for (int i = element + 1; i <= element + LOOKAHEAD; i++) {
            if (2 * widths[i] >= widths[element]) {
                return false;
            }
        }
        return true;
    }
}
