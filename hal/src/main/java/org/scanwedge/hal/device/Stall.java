package org.scanwedge.hal.device;

import java.util.concurrent.TimeUnit;

/** Times one thread's waits for a host, so that any thread can tell that the host has stopped taking data. */
public final class Stall {
    /** Far longer than a listening host takes. */
    public static final long LIMIT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private volatile long sinceNanos;
    private volatile boolean waiting;

    public void beginWait() {
        sinceNanos = System.nanoTime();
        waiting = true;
    }

    public void endWait() {
        waiting = false;
    }

    public boolean isStalled() {
        long now = System.nanoTime();
        return waiting && now - sinceNanos >= LIMIT_NANOS;
    }
}
