package org.scanwedge.engine.finding;

import static org.scanwedge.engine.scan.Scan.width;

import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Finds specks and voids, each of which splits one element into three, and takes them out of a private copy of the scan.
 * The last character that was read is the yardstick, so thin spaces under heavy ink are not taken for specks.
 */
final class Specks {
    /** The most that one walk removes; more than that is not a symbol with specks. */
    static final int MOST = 12;

    /** The most elements that are copied beyond the first speck. */
    private static final int LONGEST = Symbol.MAX_LENGTH * Alphabet.MAX_ELEMENTS;

    /** Elements kept beyond the far quiet zone, for {@link QuietZone} to look at. */
    private static final int BEYOND = 10;

    /** A narrow element under heavy ink, in X. */
    private static final double WIDEST_NARROW = 1.8;

    /** The widest speck, in X; and the same where it has left a thinner remnant, which tells that there is one. */
    private static final double THICKEST = 0.7;

    private static final double THICKEST_WITH_REMNANT = 0.85;

    private final long[] trial = new long[Alphabet.MAX_ELEMENTS + 1];
    private final long[] copy = new long[2 * LONGEST + 3 * Scan.MARGIN];

    /** The index in the scan of the copy's first edge. */
    private int origin;

    private int removed;
    private int lastRemoved;

    /** The edge at which the speck that {@link #suspects} found begins. */
    private int speck;

    private boolean speckIsThick;
    private boolean removedThick;

    void begin(int firstEdge) {
        origin = firstEdge - Scan.MARGIN;
        removedThick = false;
        removed = 0;
    }

    int removed() {
        return removed;
    }

    boolean anyRemoved() {
        return removed > 0;
    }

    /** The index in the scan of an edge of the walk that lies beyond every speck. */
    int inScan(int edge) {
        return removed == 0 ? edge : edge + origin + 2 * removed;
    }

    /**
     * Whether what was removed may have been part of the symbol: nearly as wide as a narrow element, or past the last
     * character, where it may make up a plain guard or be the last sliver of a bar as the beam leaves.
     */
    boolean mayHaveErred(int afterLast) {
        return removedThick || (removed > 0 && lastRemoved >= afterLast);
    }

    /** Whether there is a speck in the walk's next character, or before it. */
    boolean suspects(Walk walk) {
        long[] edges = walk.edges;
        Alphabet alphabet = walk.layout.alphabet();
        int last = walk.lastEdge();
        int elements = alphabet.elements();
        int pitch = walk.nextEdge() - last;
        int reach = Math.min(pitch + elements + 1, walk.limit - last - 1);
        int thinnest = elements;
        long thin = Long.MAX_VALUE;
        for (int element = elements; element < reach; element++) {
            long width = width(edges, last + element);
            if (width < thin) {
                thin = width;
                thinnest = element;
            }
        }
        long expected = walk.lastWidth();
        if (removed == MOST || thin > THICKEST * expected / alphabet.modules()) {
            return false;
        }
        speck = last + thinnest;
        long usual = Long.MAX_VALUE;
        for (int element = thinnest & 1; element < elements; element += 2) {
            usual = Math.min(usual, width(edges, last + element));
        }
        // A short character may have no narrow element of that colour.
        usual = Math.min(usual, (long) (WIDEST_NARROW * expected / alphabet.modules()));
        speckIsThick = thin > 0.6 * usual;
        if (reach == pitch + elements + 1) {
            long asItIs = edges[last + pitch + elements] - edges[last + pitch];
            long mended = edges[last + pitch + elements + 2] - edges[last + pitch];
            if (Math.abs(mended - expected) < Math.abs(asItIs - expected)) {
                return true;
            }
        }
        return thin < 0.45 * usual && thin < 0.45 * expected / alphabet.modules();
    }

    /** Removes the speck that {@link #suspects} finds, if any, and moves the walk to the mended copy. */
    boolean remove(Walk walk) {
        if (!suspects(walk)) {
            return false;
        }
        chooseAmongThin(walk);
        if (removed++ == 0) {
            copyOut(walk);
        }
        System.arraycopy(copy, speck + 2, copy, speck, walk.limit - speck - 1);
        walk.limit -= 2;
        lastRemoved = speck;
        removedThick |= speckIsThick;
        return true;
    }

    /**
     * Near an edge, a speck leaves a remnant that is thinner than itself, and to remove that would move the edge. So a
     * thin neighbour is taken for the speck if only its removal lets the character decode.
     */
    private void chooseAmongThin(Walk walk) {
        int before = speck - 1;
        int after = speck + 1;
        boolean mayBeBefore = isThin(walk, before);
        boolean mayBeAfter = after + 2 <= walk.limit && isThin(walk, after);
        if ((mayBeBefore || mayBeAfter) && !decodesWithout(walk, speck)) {
            mayBeBefore = mayBeBefore && decodesWithout(walk, before);
            mayBeAfter = mayBeAfter && decodesWithout(walk, after);
            speck = mayBeBefore == mayBeAfter ? speck : mayBeBefore ? before : after;
        }
    }

    private static boolean isThin(Walk walk, int element) {
        return width(walk.edges, element)
                <= THICKEST_WITH_REMNANT
                        * walk.lastWidth()
                        / walk.layout.alphabet().modules();
    }

    /** Whether the walk's next character decodes once an element is taken out, and is as wide as the last. */
    private boolean decodesWithout(Walk walk, int element) {
        Alphabet alphabet = walk.layout.alphabet();
        int elements = alphabet.elements();
        int first = walk.nextEdge();
        if (first + elements + 2 > walk.limit) {
            return false;
        }
        for (int i = 0; i <= elements; i++) {
            trial[i] = walk.edges[first + i < element ? first + i : first + i + 2];
        }
        int decoded = walk.format.decode(trial, 0, walk.from);
        double expected =
                walk.lastWidth() * alphabet.size((byte) decoded) / alphabet.size((byte) walk.decoded[walk.count - 1]);
        return (decoded & LayoutFormat.LENIENT) == 0
                && Math.abs(trial[elements] - trial[0] - expected) < THICKEST * expected / alphabet.modules();
    }

    /** Copies from before the walk's guard to a little past the first element that is too wide to be in the symbol. */
    private void copyOut(Walk walk) {
        double tooWide =
                walk.lastWidth() * Math.max(2.0 / 3, 6 / walk.layout.alphabet().modules());
        int room = Math.min(walk.limit - speck, LONGEST);
        int length = 2;
        while (length < room && width(walk.edges, speck + length) < tooWide) {
            length++;
        }
        speck -= origin;
        walk.limit = speck + Math.min(length + 2 * BEYOND, room);
        System.arraycopy(walk.edges, origin, copy, 0, walk.limit + 1);
        walk.edges = copy;
        for (int i = 0; i < walk.count; i++) {
            walk.firstEdges[i] -= origin;
        }
    }
}
