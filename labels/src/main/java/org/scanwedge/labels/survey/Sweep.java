package org.scanwedge.labels.survey;

import java.util.Arrays;

/** One scan, kept. Element {@code i} lies between edges {@code i} and {@code i + 1}; even elements are light. */
public final class Sweep {
    private final long number;
    private final long[] edges;

    /** Copies the first {@code length} counts of the scan whose number, from 1, is given. */
    public Sweep(long number, int[] counts, int length) {
        this.number = number;
        edges = new long[length + 1];
        for (int i = 0; i < length; i++) {
            edges[i + 1] = edges[i] + Math.max(counts[i], 0);
        }
    }

    public long number() {
        return number;
    }

    public int elements() {
        return edges.length - 1;
    }

    public long edge(int index) {
        return edges[index];
    }

    /** The width of an element, or 0 for one beyond the scan. */
    public long width(int element) {
        return element < 0 || element >= elements() ? 0 : edges[element + 1] - edges[element];
    }

    /** The index of the edge at a position. Counts of 0 put several edges there, so the parity chooses. */
    int edgeAt(long position, int parity) {
        int found = Arrays.binarySearch(edges, position);
        int index = Math.min(found < 0 ? -found - 1 : found, elements());
        if ((index & 1) == (parity & 1)) {
            return index;
        }
        return index < elements() && (index == 0 || edges[index + 1] == position) ? index + 1 : index - 1;
    }
}
