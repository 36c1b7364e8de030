package org.scanwedge.engine.finding;

import static org.scanwedge.engine.scan.Scan.width;

import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.LayoutFormat;

/** Whether a symbol ends at an edge: a guard on one side and enough of a quiet zone on the other. */
public enum QuietZone {
    ABSENT,
    /** Too narrow to read. Only a {@link CrampedFinder} tells this from no guard at all. */
    NARROW,

    /** It may be only the place of a lost bar. */
    DOUBTFUL,

    /** The scan itself begins or ends before there is enough of it, which the format may allow. */
    UNSEEN,
    CLEAR;

    /** By how much a hand can slow down within a pair. */
    private static final double SLOWED = 1.6;

    /** An element under this share of a character's thinnest is a speck or the grain of the paper. */
    private static final double SPECK = 0.5;

    /** In a symbol of whole modules, in X. */
    private static final int WIDEST_ELEMENT = 4;

    /** What is left of a symbol beyond a lost bar is at least the rest of a pair and a guard. */
    private static final int REMAINDER = 7;

    /** The elements that are looked at: the zone and what lies beyond it, and a guard with a character. */
    static final int OUTSIDE = 1 + REMAINDER;

    static final int INSIDE = 6 + Alphabet.MAX_ELEMENTS;

    /**
     * Tests the edge {@code outer}, above which the symbol lies.
     *
     * @param outside how many elements there are below it
     * @param complete whether those are all, or more may come
     * @param module what {@link LayoutFormat#guardModule} makes of the guard
     * @param needsMargins whether a zone that the scan's own end cuts short counts against the symbol
     */
    static QuietZone at(
            long[] edges,
            int outer,
            int outside,
            boolean complete,
            LayoutFormat format,
            End end,
            double module,
            boolean needsMargins) {
        if (module == 0) {
            return ABSENT;
        }
        Layout layout = format.layout();
        long quiet = outside == 0 ? 0 : edges[outer] - edges[outer - 1];
        if (quiet < layout.quietZone() * module) {
            // A first count of 0 is no element.
            boolean unseen = complete && (outside <= 1 || (outside == 2 && width(edges, outer - 2) == 0));
            return unseen && !needsMargins ? UNSEEN : ABSENT;
        }
        int character = outer + layout.guard(end).elements();
        if (quiet > format.widestFalseZone(end) * module) {
            return CLEAR;
        }
        // A wide space, or a bar lost to a void or to blur, looks like the end. What lies beyond tells.
        if (outside <= REMAINDER) {
            return complete ? CLEAR : ABSENT;
        }
        return goesOn(edges, outer, character, layout, module) ? DOUBTFUL : CLEAR;
    }

    /** Whether the elements beyond a zone are of the sizes of those in the character before it. */
    private static boolean goesOn(long[] edges, int outer, int character, Layout layout, double module) {
        int elements = layout.alphabet().elements();
        // An add-on's next digit may have wider elements than the last had.
        long widest = layout.canBeCut() && !layout.alphabet().hasTwoWidths() ? (long) (WIDEST_ELEMENT * module) : 0;
        long thinnest = Long.MAX_VALUE;
        for (int element = 0; element < elements; element++) {
            widest = Math.max(widest, width(edges, character + element));
            thinnest = Math.min(thinnest, width(edges, character + element));
        }
        // So thin a zone may be only a wide space under a hand that slows down, or the first of two lost bars.
        boolean thin = width(edges, outer - 1) < 2 * widest;
        double tooWide = thin ? SLOWED * widest : widest + 0.7 * module;
        int strays = 0;
        int narrow = 0;
        int specks = 0;
        for (int element = outer - OUTSIDE; element < outer - 1; element++) {
            long width = width(edges, element);
            strays += width > tooWide ? 1 : 0;
            specks += width < SPECK * thinnest ? 1 : 0;
            narrow += width < (widest + module) / 2 ? 1 : 0;
        }
        // No loss of one space makes a bar as wide as three wide elements and more: that is a border.
        boolean border = width(edges, outer - 2) > 3 * widest + module;
        return narrow >= 3 && strays <= (thin ? 1 : 0) && specks <= 2 && !border;
    }
}
