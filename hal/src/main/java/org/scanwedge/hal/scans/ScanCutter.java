package org.scanwedge.hal.scans;

import org.scanwedge.engine.Decoder;

/** Cuts an endless stream of light and dark elements into scans. */
public final class ScanCutter {
    /** In place of a time that is not known. */
    public static final long NO_TIME = -1;

    private final ScanConsumer consumer;
    private final boolean atIdleGaps;
    private final IdleGaps gaps = new IdleGaps();
    private final int[] counts = new int[Decoder.MAX_COUNTS];
    private int length;
    private long timeMs;
    private long scans;

    public ScanCutter(ScanConsumer consumer, boolean atIdleGaps) {
        this.consumer = consumer;
        this.atIdleGaps = atIdleGaps;
    }

    /** Adds an element of the other colour than the last. An idle gap is the margin of the scans on both its sides. */
    public void add(int count, boolean dark, long startMs) {
        boolean first = length == 0;
        if (first && dark) {
            counts[length++] = 0;
        }
        counts[length++] = count;
        timeMs = startMs;
        if (length == counts.length || (atIdleGaps && !first && gaps.add(count) == IdleGaps.Kind.IDLE)) {
            cut();
            add(count, dark, startMs);
        }
    }

    /** Ends the scan, which is dated by its last edge, since it may begin with a long wait. One with no bar is dropped. */
    public void cut() {
        if (length > 2) {
            consumer.begin(timeMs == NO_TIME ? scans * ScanConsumer.INTERVAL_MS : timeMs);
            consumer.counts(counts, 0, length);
            consumer.end();
            scans++;
        }
        length = 0;
        gaps.reset();
    }
}
