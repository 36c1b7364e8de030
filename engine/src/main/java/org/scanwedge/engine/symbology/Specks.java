package org.scanwedge.engine.symbology;

/**
 * Finds specks and voids, each of which splits one element into three, and takes them out of a private copy of the scan.
 * The last character that was read is the yardstick, so thin spaces under heavy ink are not taken for specks.
 */
final class Specks {
    /** The most that one walk removes; more than that is not a symbol with specks. */
    private static final int MOST = 12;

    /** The most elements that are copied beyond the first speck. */
    private static final int LONGEST = Reading.MAX_LENGTH * Alphabet.MAX_ELEMENTS;

    /** Elements kept beyond the far quiet zone, for {@link QuietZone} to look at. */
    private static final int BEYOND = 10;

    private final long[] copy = new long[2 * LONGEST + 3 * Scan.MARGIN];

    /** The index in the scan of the copy's first edge. */
    private int origin;

    private int limit;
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

    long[] edges() {
        return copy;
    }

    /** How much lower an edge's index is in the copy than in the scan. */
    int shift() {
        return removed == 0 ? 0 : origin;
    }

    int limit() {
        return limit;
    }

    /**
     * Whether what was removed may have been part of the symbol: nearly as wide as a narrow element, or past the last
     * character, where it may make up a plain guard or be the last sliver of a bar as the beam leaves.
     */
    boolean mayHaveErred(int afterLast) {
        return removedThick || (removed > 0 && lastRemoved >= afterLast);
    }

    int removedEdges() {
        return 2 * removed;
    }

    /** Whether there is a speck in the character after the one that the walk entered at edge {@code last}. */
    boolean suspects(long[] edges, int last, int end, Reader reader) {
        int elements = reader.alphabet.elements();
        int pitch = elements + reader.layout.gapElements();
        int reach = Math.min(pitch + elements + 1, end - last - 1);
        int thinnest = elements;
        long thin = Long.MAX_VALUE;
        for (int element = elements; element < reach; element++) {
            long width = Reader.width(edges, last + element);
            if (width < thin) {
                thin = width;
                thinnest = element;
            }
        }
        long expected = edges[last + elements] - edges[last];
        if (removed == MOST || thin > 0.7 * expected / reader.layout.modules()) {
            return false;
        }
        speck = last + thinnest;
        long usual = Long.MAX_VALUE;
        for (int element = thinnest & 1; element < elements; element += 2) {
            usual = Math.min(usual, Reader.width(edges, last + element));
        }
        speckIsThick = thin > 0.6 * usual;
        if (reach == pitch + elements + 1) {
            long asItIs = edges[last + pitch + elements] - edges[last + pitch];
            long mended = edges[last + pitch + elements + 2] - edges[last + pitch];
            if (Math.abs(mended - expected) < Math.abs(asItIs - expected)) {
                return true;
            }
        }
        return thin < 0.45 * usual && thin < 0.45 * expected / reader.layout.modules();
    }

    /** Removes the speck that {@link #suspects} finds, if any. The walk then goes on in {@link #edges()}. */
    boolean remove(long[] edges, int last, int end, Reader reader) {
        if (!suspects(edges, last, end, reader)) {
            return false;
        }
        if (removed++ == 0) {
            copyOut(edges, end, edges[last + reader.alphabet.elements()] - edges[last]);
        }
        System.arraycopy(copy, speck + 2, copy, speck, limit - speck - 1);
        limit -= 2;
        lastRemoved = speck;
        removedThick |= speckIsThick;
        return true;
    }

    /** Copies from before the walk's guard to a little past the first element that is too wide to be in the symbol. */
    private void copyOut(long[] edges, int end, long characterWidth) {
        int room = Math.min(end - speck, LONGEST);
        int length = 2;
        while (length < room && 3 * Reader.width(edges, speck + length) < 2 * characterWidth) {
            length++;
        }
        speck -= origin;
        limit = speck + Math.min(length + 2 * BEYOND, room);
        System.arraycopy(edges, origin, copy, 0, limit + 1);
    }
}
