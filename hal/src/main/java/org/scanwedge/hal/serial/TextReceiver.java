package org.scanwedge.hal.serial;

import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scanner.ReadingClock;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Receives the lines of a .scan file. A scan follows the last by the stated gap or the real one, whichever is longer,
 * which suits a board with no clock, a board that restarts, and a file sent at full speed.
 */
final class TextReceiver implements Receiver, ScanConsumer {
    /** Keeps a garbled time from overflowing the clock. */
    private static final long MAX_STATED_GAP_MS = 86_400_000;

    // Microseconds state a thousand times the true gap, which for the fastest scanner makes a second.
    private static final int HASTY_GAP_MS = 1000;
    private static final int HASTY_RATIO = 100;
    private static final int HASTY_LINES = 4;

    /** A terminal's driver holds at least about this much before it drops bytes. */
    private static final int DRIVER_BYTES = 4000;

    /** Time enough to read all that it held. */
    private static final int DRAIN_MS = 250;

    private final ScanConsumer scans;
    private final ScanClock clock;
    private final Counters counters;
    private final ScanParser parser;
    private long statedMs = Long.MAX_VALUE;
    private long arrivedMs;
    private long hasty;

    // Of the last gap in reading.
    private long unreadMs;
    private long gapEndedMs;
    private long bytesSinceGap;

    TextReceiver(ScanConsumer scans, ScanClock clock, Counters counters) {
        this.scans = scans;
        this.clock = clock;
        this.counters = counters;
        this.parser = new ScanParser(this, fault -> counters.badFrames++);
    }

    @Override
    public void receive(byte[] bytes, int offset, int length) {
        bytesSinceGap += length;
        parser.push(bytes, offset, length);
    }

    @Override
    public void noteGap(long gapMs) {
        unreadMs = gapMs;
        gapEndedMs = clock.arrivalMs();
        bytesSinceGap = 0;
    }

    @Override
    public boolean statesHastyTimes() {
        return hasty >= HASTY_LINES;
    }

    @Override
    public void finish() {
        parser.finish();
    }

    @Override
    public void reset() {
        parser.reset();
    }

    @Override
    public void begin(long timeMs) {
        long gapMs = timeMs > statedMs ? Math.min(timeMs - statedMs, MAX_STATED_GAP_MS) : 0;
        long measuredMs = clock.arrivalMs() - arrivedMs;
        hasty = gapMs >= Math.max(HASTY_GAP_MS, HASTY_RATIO * measuredMs) ? hasty + 1 : 0;
        statedMs = timeMs;
        arrivedMs = clock.arrivalMs();
        scans.begin(clock.scanMs(gapMs - unread(gapMs), Long.MAX_VALUE));
    }

    /** Lines that the driver dropped while we were not reading leave a jump in the stated times, which is no absence. */
    private long unread(long statedGapMs) {
        if (bytesSinceGap < DRIVER_BYTES || clock.arrivalMs() - gapEndedMs > DRAIN_MS) {
            return 0;
        }
        long forgivenMs = Math.min(unreadMs, Math.max(0, statedGapMs - ReadingClock.TICK_MS));
        unreadMs -= forgivenMs;
        return forgivenMs;
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        // Noise makes a line of one digit now and then, which must not pass for a working link.
        if (length > 2) {
            counters.goodFrames++;
        }
        scans.counts(counts, offset, length);
    }

    @Override
    public void end() {
        counters.scans++;
        scans.end();
    }

    @Override
    public void abandon() {
        scans.abandon();
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        scans.samples(timeMs, samples, offset, length);
    }
}
