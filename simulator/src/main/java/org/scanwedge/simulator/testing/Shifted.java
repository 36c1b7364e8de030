package org.scanwedge.simulator.testing;

import org.scanwedge.hal.scans.Picture;
import org.scanwedge.hal.scans.ScanConsumer;

/** Passes scans on with their times shifted, so that the first is at a given time. */
final class Shifted implements ScanConsumer {
    private final ScanConsumer scans;
    private long latestMs;
    private long shiftMs;
    private boolean begun;

    Shifted(ScanConsumer scans, long firstMs) {
        this.scans = scans;
        latestMs = firstMs;
    }

    long latestMs() {
        return latestMs;
    }

    @Override
    public void begin(long timeMs) {
        scans.begin(shift(timeMs));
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
    public void samples(long timeMs, int[] samples, int offset, int length) {
        scans.samples(shift(timeMs), samples, offset, length);
    }

    @Override
    public void frame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        scans.frame(shift(timeMs), grey, offset, width, height, stride);
    }

    @Override
    public void picture(long timeMs, Picture picture) {
        scans.picture(shift(timeMs), picture);
    }

    private long shift(long timeMs) {
        shiftMs = begun ? shiftMs : latestMs - timeMs;
        begun = true;
        latestMs = Math.max(latestMs, timeMs + shiftMs);
        return timeMs + shiftMs;
    }
}
