package org.scanwedge.engine.consensus;

import static org.scanwedge.engine.consensus.Strip.CELLS;
import static org.scanwedge.engine.consensus.Strip.slot;

/** How many scans spoke for and against each cell of a strip. A scan counts once, however often it was read. */
final class Votes {
    private final int[] support = new int[CELLS];
    private final int[] dissent = new int[CELLS];

    /** The scans that showed a cell and the one before it together, both sound. */
    private final int[] links = new int[CELLS];

    private final long[] lastSupported = new long[CELLS];
    private final long[] lastLinked = new long[CELLS];

    void empty(int cell) {
        support[slot(cell)] = 0;
        dissent[slot(cell)] = 0;
        links[slot(cell)] = 0;
        lastSupported[slot(cell)] = -1;
        lastLinked[slot(cell)] = -1;
    }

    /** Forgets what spoke for a cell whose value has changed. */
    void withdraw(int cell) {
        support[slot(cell)] = 0;
        links[slot(cell)] = 0;
        links[slot(cell + 1)] = 0;
    }

    void support(int cell, long scan) {
        support[slot(cell)] += lastSupported[slot(cell)] == scan ? 0 : 1;
        lastSupported[slot(cell)] = scan;
    }

    void link(int cell, long scan) {
        links[slot(cell)] += lastLinked[slot(cell)] == scan ? 0 : 1;
        lastLinked[slot(cell)] = scan;
    }

    /** Sets a cell against one of another strip that says otherwise. */
    void dispute(int cell, Votes rival, int rivalCell) {
        dissent[slot(cell)] = Math.max(dissent[slot(cell)], rival.supportOf(rivalCell));
        rival.dissent[slot(rivalCell)] = Math.max(rival.dissent[slot(rivalCell)], supportOf(cell));
    }

    int supportOf(int cell) {
        return support[slot(cell)];
    }

    int leastSupport(int from, int to, int penalty) {
        int least = Integer.MAX_VALUE;
        for (int cell = from; cell < to; cell++) {
            least = Math.min(least, support[slot(cell)] - penalty * dissent[slot(cell)]);
        }
        return least;
    }

    int leastLinks(int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int cell = from + 1; cell < to; cell++) {
            least = Math.min(least, links[slot(cell)]);
        }
        return least;
    }
}
