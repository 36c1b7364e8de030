package org.scanwedge.hal.serial;

import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.CountStream;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.scans.ScanCutter;

/** Receives a protocol that marks no scans. A scan ends at an idle gap, as in a file, or at a pause on the line. */
abstract class StreamReceiver implements Receiver {
    /** Longer than any element of a slow swipe, and than the delays of a USB adapter. */
    static final int PAUSE_MS = 120;

    private final ScanClock clock;
    private final PauseMargins margins;
    private final CountStream stream;
    private boolean paused = true;
    private long lastByteMs;

    StreamReceiver(ScanConsumer scans, ScanClock clock, Counters counters) {
        this.clock = clock;
        margins = new PauseMargins(scans, clock, counters);
        stream = new CountStream(margins, false);
    }

    /** Takes a byte, and calls {@link #add} for each count that is complete. */
    abstract void take(int next);

    /** The line has paused: takes the count in progress if it may be whole, and begins afresh. */
    abstract void endCount();

    final void add(int count) {
        stream.add(count, ScanCutter.NO_TIME);
    }

    @Override
    public final void receive(byte[] bytes, int offset, int length) {
        // Before the clock moves on, so that a scan that ended long ago is not dated by the next one's bytes.
        if (clock.arrivalMs() - lastByteMs >= PAUSE_MS) {
            finish();
        }
        if (length > 0) {
            paused = false;
            lastByteMs = clock.arrivalMs();
            clock.nowMs();
        }
        for (int at = offset; at < offset + length; at++) {
            take(bytes[at] & 0xFF);
        }
    }

    @Override
    public final void finish() {
        if (!paused) {
            paused = true;
            margins.beginPause();
            endCount();
            stream.finish();
            margins.endPause();
        }
    }

    /** An unplug is no quiet zone: it may have come in the middle of a label. */
    @Override
    public final void reset() {
        margins.discardUntilPauseEnds();
        paused = false;
        finish();
    }

    @Override
    public final void setDarkGround(boolean dark) {
        margins.setDarkGround(dark);
    }
}
