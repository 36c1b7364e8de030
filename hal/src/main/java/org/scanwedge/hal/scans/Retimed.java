package org.scanwedge.hal.scans;

import java.util.function.LongUnaryOperator;

/**
 * Passes scans on with other times.
 *
 * @param time gives a scan's new time for its old one, and is asked once for each scan, in their order
 */
public record Retimed(ScanConsumer scans, LongUnaryOperator time) implements ScanConsumer {
    @Override
    public void begin(long timeMs) {
        scans.begin(time.applyAsLong(timeMs));
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        scans.counts(counts, offset, length);
    }

    @Override
    public void end() {
        scans.end();
    }

    @Override
    public void abandon() {
        scans.abandon();
    }

    @Override
    public void fullScale(double levels) {
        scans.fullScale(levels);
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        scans.samples(time.applyAsLong(timeMs), samples, offset, length);
    }

    @Override
    public void frame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        scans.frame(time.applyAsLong(timeMs), grey, offset, width, height, stride);
    }

    @Override
    public void picture(long timeMs, Picture picture) {
        scans.picture(time.applyAsLong(timeMs), picture);
    }
}
