package org.scanwedge.hal.scans;

/** Tells a quiet zone from the widths alone, whatever the symbology. */
public final class QuietZoneFinder {
    /** The elements after a quiet zone that are looked at. Any symbol has a wide one among so many. */
    public static final int LOOKAHEAD = 12;

    private QuietZoneFinder() {}

    /** {@return whether an element is over twice as wide as each of the next {@link #LOOKAHEAD}} */
    public static boolean leads(double[] widths, int element) {
        return leads(widths, element, LOOKAHEAD);
    }

    /** The same, as far as the next few tell. */
    static boolean leads(double[] widths, int element, int few) {
        for (int i = element + 1; i <= element + few; i++) {
            if (2 * widths[i] >= widths[element]) {
                return false;
            }
        }
        return true;
    }
}
