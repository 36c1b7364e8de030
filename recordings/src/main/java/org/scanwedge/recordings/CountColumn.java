package org.scanwedge.recordings;

import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.recordings.capture.QuietZoneFinder;
import org.scanwedge.recordings.capture.ScanCutter;

/**
 * Joins lines of one count each into scans, and passes longer lines on. Nothing marks a count's colour, so they take
 * turns from a light one, and begin again at each quiet zone.
 */
final class CountColumn implements ScanConsumer {
    private final ScanConsumer consumer;
    private final ScanCutter cutter;
    private final boolean timed;
    private final boolean darkGround;
    private final double[] waiting = new double[QuietZoneFinder.LOOKAHEAD + 1];
    private final long[] waitingMs = new long[waiting.length];
    private int size;
    private boolean dark;
    private long lineMs;

    /** {@code timed} tells whether the lines state their times. */
    CountColumn(ScanConsumer consumer, boolean timed, boolean darkGround) {
        this.consumer = consumer;
        this.cutter = new ScanCutter(consumer, true);
        this.timed = timed;
        this.darkGround = darkGround;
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
            waitingMs[size] = timed ? lineMs : ScanCutter.NO_TIME;
            waiting[size++] = counts[offset];
        }
        if (size == waiting.length) {
            if (dark != darkGround && QuietZoneFinder.leads(waiting, 0)) {
                cutter.cut();
                dark = darkGround;
            }
            passFirst();
        }
    }

    private void passFirst() {
        cutter.add((int) waiting[0], dark, waitingMs[0]);
        dark = !dark;
        System.arraycopy(waiting, 1, waiting, 0, --size);
        System.arraycopy(waitingMs, 1, waitingMs, 0, size);
    }

    void finish() {
        while (size > 0) {
            passFirst();
        }
        cutter.cut();
        dark = false;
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
