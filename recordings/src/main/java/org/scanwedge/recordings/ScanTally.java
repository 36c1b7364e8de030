package org.scanwedge.recordings;

import org.scanwedge.hal.scans.Picture;
import org.scanwedge.hal.scans.ScanConsumer;

/** Counts the scans that pass through, and notices if their counts look like light levels. */
final class ScanTally implements ScanConsumer {
    private static final int MOST_PAIRS = 8192;
    private static final int FEWEST_PAIRS = 200;

    private final ScanConsumer consumer;
    private long scans;
    private Contents.Unit unit = Contents.Unit.SCAN;
    private int pairs;
    private int alikePairs;

    ScanTally(ScanConsumer consumer) {
        this.consumer = consumer;
    }

    long scans() {
        return scans;
    }

    Contents.Unit unit() {
        return unit;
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

    @Override
    public void fullScale(double levels) {
        consumer.fullScale(levels);
    }

    @Override
    public void frame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        scans++;
        unit = Contents.Unit.FRAME;
        consumer.frame(timeMs, grey, offset, width, height, stride);
    }

    @Override
    public void picture(long timeMs, Picture picture) {
        scans++;
        unit = Contents.Unit.PICTURE;
        consumer.picture(timeMs, picture);
    }
}
