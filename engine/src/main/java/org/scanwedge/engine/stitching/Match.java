package org.scanwedge.engine.stitching;

/** How a reading compares with what is already known, at one alignment. Mutable and reused. */
final class Match {

    int agreed;

    /** Characters that differ where either side is unsure. */
    int doubted;

    /** Characters that differ where both sides are sure. */
    int conflicts;

    void clear() {
        agreed = 0;
        doubted = 0;
        conflicts = 0;
    }

    void add(boolean same, boolean bothSure) {
        if (same) {
            agreed++;
        } else if (bothSure) {
            conflicts++;
        } else {
            doubted++;
        }
    }

    int compared() {
        return agreed + doubted + conflicts;
    }

    /** Whether so much differs already that the rest need not be compared. */
    boolean isHopeless() {
        return conflicts > agreed + 2;
    }

    boolean holds() {
        return conflicts == 0 && agreed >= doubted;
    }

    /** Whether this looks like a label that differs in a character or two. */
    boolean isNearMiss() {
        return conflicts > 0 && agreed >= conflicts + doubted;
    }
}
