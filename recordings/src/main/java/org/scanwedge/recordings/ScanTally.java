package org.scanwedge.recordings;

import org.scanwedge.hal.scans.ScanConsumer;

/** Counts the scans that pass through, and notices if their counts look like light levels. */
final class ScanTally implements ScanConsumer {
    private static final int MOST_PAIRS = 8192;
    private static final int FEWEST_PAIRS = 200;

    private final ScanConsumer consumer;
    private long scans;
    private int pairs;
    private int alikePairs;

    ScanTally(ScanConsumer consumer) {
        this.consumer = consumer;
    }

    long scans() {
        return scans;
    }

    /** A level is mostly near the one before it. Of a symbol's elements, only about half are. */
    boolean looksLikeLevels() {
        return pairs >= FEWEST_PAIRS && 3 * alikePairs > 2 * pairs;
    }

    @Override
    public void begin(long timeMs) {
        scans++;
        consumer.begin(timeMs);
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        for (int i = offset + 1; i < offset + length && pairs < MOST_PAIRS; i++, pairs++) {
            alikePairs += Math.abs(counts[i] - counts[i - 1]) <= Math.max(counts[i], counts[i - 1]) / 4 ? 1 : 0;
        }
        consumer.counts(counts, offset, length);
    }

    @Override
    public void end() {
        consumer.end();
    }

    @Override
    public void abandon() {
        consumer.abandon();
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        scans++;
        consumer.samples(timeMs, samples, offset, length);
    }
}
