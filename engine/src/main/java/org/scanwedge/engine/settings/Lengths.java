package org.scanwedge.engine.settings;

import java.util.BitSet;

/** A set of allowed lengths. */
public final class Lengths {
    public static final int LONGEST = 256;

    private final BitSet allowed = new BitSet();
    private final String spelling;

    Lengths(String text) {
        for (String range : text.split(",", -1)) {
            int dash = range.indexOf('-');
            int from = Syntax.number(dash < 0 ? range : range.substring(0, dash), 1, LONGEST);
            allowed.set(from, Syntax.number(range.substring(dash + 1), from, LONGEST) + 1);
        }
        spelling = text.replace(" ", "");
    }

    public boolean allows(int length) {
        return allowed.get(length);
    }

    public boolean isSingle() {
        return allowed.cardinality() == 1;
    }

    public int longest() {
        return allowed.length() - 1;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
