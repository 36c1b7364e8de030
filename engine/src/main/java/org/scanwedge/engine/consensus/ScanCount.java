package org.scanwedge.engine.consensus;

/** Counts the scans that showed something. A scan counts once, however often it was read. */
final class ScanCount {
    private int scans;
    private long last;
    private long previous;

    int scans() {
        return scans;
    }

    /** The last scan that was counted, or -1. */
    long last() {
        return scans > 0 ? last : -1;
    }

    /** Whether a scan is one of the last two that were counted. */
    boolean isRecent(long scan) {
        return (scans > 0 && scan == last) || (scans > 1 && scan == previous);
    }

    void count(long scan) {
        if (scans == 0 || scan != last) {
            scans++;
            previous = last;
            last = scan;
        }
    }

    void clear() {
        scans = 0;
    }
}
