package org.scanwedge.hal.scans;

/** Takes a stream of scans. Arrays are borrowed for the length of the call. */
public interface ScanConsumer {
    /** The time from one scan to the next where a recording does not tell. */
    int INTERVAL_MS = 10;

    /** Starts a scan of counts, abandoning one in progress. */
    void begin(long timeMs);

    void counts(int[] counts, int offset, int length);

    void end();

    /** Drops the rest of the scan in progress. */
    void abandon();

    /** A whole scan from a line sensor, light high. */
    void samples(long timeMs, int[] samples, int offset, int length);
}
