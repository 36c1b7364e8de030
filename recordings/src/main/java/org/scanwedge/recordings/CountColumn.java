package org.scanwedge.recordings;

import org.scanwedge.hal.scans.CountStream;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.scans.ScanCutter;

/** Joins lines of one count each into scans, and passes longer lines on. */
final class CountColumn implements ScanConsumer {
    private final ScanConsumer consumer;
    private final CountStream stream;
    private final boolean timed;
    private long lineMs;

    /** {@code timed} tells whether the lines state their times. */
    CountColumn(ScanConsumer consumer, boolean timed, boolean darkGround) {
        this.consumer = consumer;
        this.stream = new CountStream(consumer, darkGround);
        this.timed = timed;
    }

    @Override
    public void begin(long timeMs) {
        lineMs = timeMs;
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        if (length > 1) {
            finish();
            consumer.begin(lineMs);
            consumer.counts(counts, offset, length);
            consumer.end();
        } else if (length == 1) {
            stream.add(counts[offset], timed ? lineMs : ScanCutter.NO_TIME);
        }
    }

    void finish() {
        stream.finish();
    }

    @Override
    public void end() {}

    @Override
    public void abandon() {}

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        consumer.samples(timeMs, samples, offset, length);
    }
}
