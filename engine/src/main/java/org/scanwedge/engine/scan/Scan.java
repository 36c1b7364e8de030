package org.scanwedge.engine.scan;

/**
 * One sweep of the beam as edge positions, the running sum of its counts, so that the width of any stretch is one
 * subtraction. Element {@code i} lies between edges {@code i} and {@code i + 1}; even elements are light.
 *
 * <p>The edges rise from {@link #origin}, and their mirror image lies below it. Reading backwards is then reading the
 * image forwards, and no other code needs a direction.
 */
public final class Scan {
    /** Stale edges at both ends of the array, so that a fixed window around any real edge may be fetched. */
    public static final int MARGIN = 32;

    /** For readers, which only read it. */
    public final long[] edges;

    public final int origin;
    private int elements;
    private boolean ended;
    private boolean marginsNeeded;

    public Scan(int capacity) {
        origin = capacity + MARGIN;
        edges = new long[2 * origin + 1];
    }

    /** {@code needsMargins} says that its ends are no quiet zones, as a frame's border is none. */
    public void clear(boolean needsMargins) {
        marginsNeeded = needsMargins;
        elements = 0;
        ended = false;
    }

    /** The number of elements so far, which is also the index of the last edge. */
    public int elements() {
        return elements;
    }

    public long edge(int index) {
        return edges[origin + index];
    }

    /** The element that begins at or covers a position; {@link #elements} if that is the scan's end. */
    public int elementAt(long position) {
        int low = 0;
        int high = elements;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (edge(middle) <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    public static long width(long[] edges, int element) {
        return edges[element + 1] - edges[element];
    }

    /** The same edge in the other half. */
    public int mirror(int index) {
        return 2 * origin - index;
    }

    /** Whether the element that begins at an index, in either half, is dark. */
    public boolean isDark(int index) {
        return ((index < origin ? origin - 1 - index : index - origin) & 1) == 1;
    }

    /** Appends counts, which must fit. A negative count is taken as 0. */
    public void add(int[] counts, int offset, int length) {
        long[] all = edges;
        int ahead = origin + elements + 1;
        int behind = origin - elements - 1;
        long position = all[ahead - 1];
        for (int i = 0; i < length; i++) {
            position += Math.max(counts[offset + i], 0);
            all[ahead + i] = position;
            all[behind - i] = -position;
        }
        elements += length;
    }

    /** The first index of the half, scan or image, in which an element begins. */
    public int first(int index) {
        return index < origin ? origin - elements : origin;
    }

    /** The last index of the half in which an element begins. */
    public int last(int index) {
        return index < origin ? origin : origin + elements;
    }

    public void end() {
        ended = true;
    }

    public boolean ended() {
        return ended;
    }

    public boolean needsMargins() {
        return marginsNeeded;
    }
}
