package org.scanwedge.engine.finding;

import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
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

    /** Widths are scaled so that the tolerance is 2 to this power. One mask then tests all their errors together. */
    private static final int POINT = 44;

    /** The elements of no imprint, which are more than any scan has. */
    private static final int EMPTY = Integer.MAX_VALUE / 2;

    private final End entrance;
    private final Symbol label = new Symbol();
    private final Place place = new Place();

    /** The least that each element may be, on that scale. */
    private final long[] least = new long[Symbol.MAX_LENGTH * (Alphabet.MAX_ELEMENTS + 1) + 2 * Specks.MOST];

    private int elements = EMPTY;

    /** The symbol's length, in X. */
    private double modules;

    /** Makes one for walks that meet a label at the given end. */
    Imprint(End entrance) {
        this.entrance = entrance;
    }

    void clear() {
        elements = EMPTY;
    }

    /** Takes the elements of a whole symbol from its edge {@code outer}, with so many specks among them. */
    void take(Symbol known, long[] edges, int outer, int specks) {
        label.copyFrom(known);
        Alphabet alphabet = known.layout().alphabet();
        elements = known.elements() + 2 * specks;
        modules = alphabet.modules() * known.elements() / alphabet.elements();
        long scale = scaleFor(edges[outer + elements] - edges[outer]);
        for (int i = 0; i < elements; i++) {
            least[i] = scale * (edges[outer + i + 1] - edges[outer + i]) - (1L << POINT);
        }
    }

    private long scaleFor(long length) {
        return (long) (modules * ((1L << POINT) / TOLERANCE) / length);
    }

    Symbol label() {
        return label;
    }

    /** Where the label lies, if it matches at edge {@code outer}. Borrowed. */
    Place placeAt(long[] edges, int outer) {
        long near = Math.abs(edges[outer]);
        long far = Math.abs(edges[outer + elements]);
        double module = Math.abs(far - near) / modules;
        return entrance == End.START ? place.set(near, far, module) : place.set(far, near, module);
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
        long length = edges[far] - edges[outer];
        if (length == 0 || (far + 1 < limit && (edges[far + 1] - edges[far]) * modules < FAR_ZONE * length)) {
            return false;
        }
        long scale = scaleFor(length);
        return agree(edges, outer, 0, GLANCE, scale) && agree(edges, outer, GLANCE, elements, scale);
    }

    private boolean agree(long[] edges, int outer, int from, int to, long scale) {
        long excesses = 0;
        for (int i = from; i < to; i++) {
            excesses |= scale * (edges[outer + i + 1] - edges[outer + i]) - least[i];
        }
        return excesses >>> (POINT + 1) == 0;
    }
}
