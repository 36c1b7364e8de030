package org.scanwedge.engine.symbology;

/** Whether a symbol ends at an edge: a guard on one side and enough of a quiet zone on the other. */
enum QuietZone {
    ABSENT,

    /** It may be only the place of a lost bar. */
    DOUBTFUL,
    CLEAR;

    /** Two wide spaces and the wide bar between them, in X, less a little for a zone of exactly 10X. */
    static final double LOST_BAR = 9.5;

    /** By how much a hand can slow down within a pair. */
    private static final double SLOWED = 1.6;

    /** A guard character is imitated only if two bars are lost, as narrow ones are in thin print. */
    private static final double LOST_NARROW_BAR = 5.5;

    /** What is left of a symbol beyond a lost bar is at least the rest of a pair and a guard. */
    private static final int REMAINDER = 7;

    /** The elements that are looked at: the zone and what lies beyond it, and a guard with a character. */
    static final int OUTSIDE = 1 + REMAINDER;

    static final int INSIDE = 4 + Alphabet.MAX_ELEMENTS;

    /**
     * Tests the edge {@code outer}, above which the symbol lies.
     *
     * @param outside how many elements there are below it, at least the zone
     * @param complete whether those are all, or more may come
     * @param value what the symbol's first character decodes as
     */
    static QuietZone at(long[] edges, int outer, int outside, boolean complete, Reader reader, Guard guard, int value) {
        double module = reader.guardModule(edges, outer, guard, value);
        long quiet = edges[outer] - edges[outer - 1];
        if (module == 0) {
            return ABSENT;
        }
        if (quiet < reader.layout.quietZone() * module) {
            // Where the scan itself begins or ends, the zone goes on unseen. Only a guard character is trusted there.
            return reader.hasGuardCharacters() && outside == 1 && complete ? CLEAR : ABSENT;
        }
        if (reader.isChecked() || quiet > (reader.hasGuardCharacters() ? LOST_NARROW_BAR : LOST_BAR) * module) {
            return CLEAR;
        }
        // Without a check, a bar lost to a void or to blur looks like the end. What lies beyond tells.
        if (outside <= REMAINDER) {
            return complete ? CLEAR : ABSENT;
        }
        int character = outer + reader.layout.guardElements(guard);
        return goesOn(edges, outer, character, reader.alphabet.elements(), module) ? DOUBTFUL : CLEAR;
    }

    /** Whether the elements beyond a zone are of the sizes of those in the character before it. */
    private static boolean goesOn(long[] edges, int outer, int character, int elements, double module) {
        long widest = 0;
        for (int element = 0; element < elements; element++) {
            widest = Math.max(widest, Reader.width(edges, character + element));
        }
        // So thin a zone may be only a wide space under a hand that slows down, or the first of two lost bars.
        boolean thin = Reader.width(edges, outer - 1) < 2 * widest;
        double tooWide = thin ? SLOWED * widest : widest + 0.7 * module;
        int strays = 0;
        int narrow = 0;
        for (int element = outer - OUTSIDE; element < outer - 1; element++) {
            long width = Reader.width(edges, element);
            strays += width > tooWide ? 1 : 0;
            narrow += width < (widest + module) / 2 ? 1 : 0;
        }
        return narrow >= 3 && strays <= (thin ? 1 : 0);
    }
}
