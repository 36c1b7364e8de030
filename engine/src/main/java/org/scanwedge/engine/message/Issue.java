package org.scanwedge.engine.message;

import org.scanwedge.engine.symbology.Symbol;

/** The add-on that a main symbol was sent with, as one number: a one, and five bits for each of its characters. */
final class Issue {
    static final int NONE = 0;

    private Issue() {}

    static int of(Symbol addOn) {
        int issue = 1;
        for (int i = 0; i < addOn.length(); i++) {
            issue = issue << 5 | addOn.value(i);
        }
        return issue;
    }

    /** Add-ons of two lengths are rather one, of which the beam crossed a part. */
    static boolean areTwoOfOneTitle(int one, int other) {
        return one != other && Integer.highestOneBit(one) == Integer.highestOneBit(other);
    }
}
