package org.scanwedge.simulator.encoding;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Refuses data, naming a character that a symbology cannot hold, its position and the way out. */
final class Unencodable extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Unencodable(String symbology, String data, int index, String advice) {
        super(symbology + " cannot hold " + show(data.codePointAt(index)) + " at position "
                + (data.codePointCount(0, index) + 1) + "; " + advice);
    }

    static void refuseUnless(IntPredicate encodable, String data, String symbology, IntFunction<String> advice) {
        for (int i = 0; i < data.length(); i++) {
            int c = data.codePointAt(i);
            if (!encodable.test(c)) {
                throw new Unencodable(symbology, data, i, advice.apply(c));
            }
        }
    }

    /** The code point tells a letter from its look-alike in another alphabet. */
    private static String show(int c) {
        if (c >= ' ' && c <= '~') {
            return "'" + (char) c + "'";
        }
        boolean visible = switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
        return String.format(visible ? "'%1$c' U+%1$04X" : "U+%04X", c);
    }
}
