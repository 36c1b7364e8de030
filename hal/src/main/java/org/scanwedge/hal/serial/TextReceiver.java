package org.scanwedge.hal.serial;

import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.hal.scanner.Counters;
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

    private final ScanConsumer scans;
    private final ScanClock clock;
    private final Counters counters;
    private final ScanParser parser;
    private long statedMs = Long.MAX_VALUE;
    private long arrivedMs;
    private long hasty;

    TextReceiver(ScanConsumer scans, ScanClock clock, Counters counters) {
        this.scans = scans;
        this.clock = clock;
        this.counters = counters;
        this.parser = new ScanParser(this, fault -> counters.badFrames++);
    }

    @Override
    public void receive(byte[] bytes, int offset, int length) {
        parser.push(bytes, offset, length);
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
        scans.begin(clock.scanMs(gapMs, Long.MAX_VALUE));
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
