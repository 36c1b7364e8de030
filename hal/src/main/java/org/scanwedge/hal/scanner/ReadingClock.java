package org.scanwedge.hal.scanner;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Time that runs only while a source's thread is reading. A gap in which the process was stopped or swapped out says
 * nothing of what was in view, so it must not make a label that stayed there count as shown again. Any thread may ask.
 */
public final class ReadingClock {
    /** How often a source must {@link #tick} while it reads. */
    public static final int TICK_MS = 50;

    /** What a longer gap between two ticks counts as. */
    private static final int LONGEST_STEP_MS = 2 * TICK_MS;

    private final LongSupplier hostMs;
    private long tickedHostMs;
    private long tickedMs;

    /** Starts at 0. {@code hostMs} must be monotonic: a Pi's date jumps when it finds the network. */
    public ReadingClock(LongSupplier hostMs) {
        this.hostMs = hostMs;
        tickedHostMs = hostMs.getAsLong();
    }

    public static ReadingClock system() {
        return new ReadingClock(() -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
    }

    /** Says that the source is still reading, and returns the time. */
    public synchronized long tick() {
        long host = hostMs();
        tickedMs = at(host);
        tickedHostMs = host;
        return tickedMs;
    }

    public synchronized long nowMs() {
        return at(hostMs());
    }

    /** {@return the time with its gaps, as a device outside sees it, from any origin} */
    public long hostMs() {
        return hostMs.getAsLong();
    }

    private long at(long host) {
        return tickedMs + Math.min(host - tickedHostMs, LONGEST_STEP_MS);
    }
}
