package org.scanwedge.engine.finding;

import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.Symbol;

/**
 * The widths that one scan showed of a label in view. A beam dwells on a label for many scans after it was sent, and to
 * compare widths costs a fraction of decoding them. An imprint can only keep a label in view; it never sends one.
 */
final class Imprint {
    /** Another character has an element that differs by 1X at least, so half of that tells them apart. */
    private static final double TOLERANCE = 0.5;

    /** The least quiet zone at the far end, in X, without which the bars may go on into a longer symbol. */
    private static final double FAR_ZONE = 4.5;

    /** So many elements are compared before the first chance to give up. */
    private static final int GLANCE = 6;

    private static final int POINT = 16;

    /** The elements of no imprint, which are more than any scan has. */
    private static final int EMPTY = Integer.MAX_VALUE / 2;

    private final Symbol label = new Symbol();
    private final int[] widths = new int[Symbol.MAX_LENGTH * (Alphabet.MAX_ELEMENTS + 1) + 2 * Specks.MOST];
    private int elements = EMPTY;
    private long length;

    /** X, as a share of the length. */
    private double module;

    void clear() {
        elements = EMPTY;
    }

    /** Takes the elements of a whole symbol from its edge {@code outer}, with so many specks among them. */
    void take(Symbol known, long[] edges, int outer, int specks) {
        label.copyFrom(known);
        int count = known.elements() + 2 * specks;
        length = edges[outer + count] - edges[outer];
        elements = length > Integer.MAX_VALUE ? EMPTY : count;
        Alphabet alphabet = known.layout().alphabet();
        module = alphabet.elements() / (alphabet.modules() * known.elements());
        for (int i = 0; i < count; i++) {
            widths[i] = (int) (edges[outer + i + 1] - edges[outer + i]);
        }
    }

    Symbol label() {
        return label;
    }

    int elements() {
        return elements;
    }

    /** Whether the same widths, on any scale, begin at edge {@code outer}. The last edge of the scan is {@code limit}. */
    boolean matches(long[] edges, int outer, int limit) {
        int far = outer + elements;
        if (far > limit) {
            return false;
        }
        long found = edges[far] - edges[outer];
        double narrow = module * found;
        if (found > Integer.MAX_VALUE || (far + 1 < limit && edges[far + 1] - edges[far] < FAR_ZONE * narrow)) {
            return false;
        }
        long scale = (long) ((double) (found << POINT) / length);
        long tolerance = (long) (TOLERANCE * (1 << POINT) * narrow);
        return agree(edges, outer, 0, GLANCE, scale, tolerance)
                && agree(edges, outer, GLANCE, elements, scale, tolerance);
    }

    private boolean agree(long[] edges, int outer, int from, int to, long scale, long tolerance) {
        long signs = 0;
        for (int i = from; i < to; i++) {
            long error = ((edges[outer + i + 1] - edges[outer + i]) << POINT) - scale * widths[i];
            signs |= (tolerance - error) | (tolerance + error);
        }
        return signs >= 0;
    }
}
