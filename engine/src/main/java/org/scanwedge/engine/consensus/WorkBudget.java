package org.scanwedge.engine.consensus;

/**
 * Bounds the time that stitching takes, whatever the input. Every count earns a little work, and enough can be saved up
 * that no real pass runs out. The unit is one comparison of two characters.
 */
final class WorkBudget {
    /** What it costs to weigh one character. */
    static final int WEIGHING = 40;

    /** What it costs to try one alignment, beyond its comparisons. */
    static final int ALIGNING = 10;

    private static final int PER_COUNT = 20;
    private static final int MOST_SAVED = 200_000;
    private static final int MOST_OWED = 40_000;

    private long balance = MOST_SAVED;
    private boolean open = true;

    /** Scans are stitched whole or not at all, lest the same part of each be left out and the evidence be one-sided. */
    void endScan(int counts) {
        balance = Math.min(balance + (long) PER_COUNT * counts, MOST_SAVED);
        open = balance > 0;
    }

    void reset() {
        balance = MOST_SAVED;
        open = true;
    }

    boolean isLeft() {
        return open && balance > -MOST_OWED;
    }

    void spend(int work) {
        balance -= work;
    }
}
