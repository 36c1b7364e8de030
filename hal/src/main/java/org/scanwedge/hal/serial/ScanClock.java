package org.scanwedge.hal.serial;

import java.util.function.LongSupplier;

/** The time that the decoder is told: the host's, unless a protocol knows better. It never runs backwards. */
public final class ScanClock {
    private final LongSupplier arrivalMs;
    private final LongSupplier presentMs;
    private long offsetMs;
    private long toldMs;
    private long lastScanMs;

    /** For bytes that are received as soon as they come. Starts at 0. */
    public ScanClock(LongSupplier hostMs) {
        this(hostMs, hostMs);
    }

    ScanClock(LongSupplier arrivalMs, LongSupplier presentMs) {
        this.arrivalMs = arrivalMs;
        this.presentMs = presentMs;
        this.offsetMs = -arrivalMs.getAsLong();
    }

    /** When the bytes in hand came, by the host's clock. */
    long arrivalMs() {
        return arrivalMs.getAsLong();
    }

    /** The host's clock now, which is later if decoding is behind. */
    long presentMs() {
        return presentMs.getAsLong();
    }

    long nowMs() {
        toldMs = arrivalMs() + offsetMs;
        return toldMs;
    }

    long lastToldMs() {
        return toldMs;
    }

    /** The time of a scan that has just come, held within bounds on its distance from the last one. */
    long scanMs(long minGapMs, long maxGapMs) {
        long host = arrivalMs();
        long gapMs = Math.max(minGapMs, Math.min(maxGapMs, host + offsetMs - lastScanMs));
        lastScanMs = Math.max(toldMs, lastScanMs + gapMs);
        offsetMs = lastScanMs - host;
        toldMs = lastScanMs;
        return toldMs;
    }
}
