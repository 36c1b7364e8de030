package org.scanwedge.hal.device;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A sleep that an interrupt ends without an exception, so that a key that is down still gets its release. */
public final class Pause {
    private static final long BRIEF_NANOS = TimeUnit.MICROSECONDS.toNanos(50);

    private Pause() {}

    /** Gives another thread time for one small write. */
    public static void briefly() {
        LockSupport.parkNanos(BRIEF_NANOS);
    }

    public static void millis(int millis) {
        until(System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis));
    }

    /** Sleeps until {@link System#nanoTime} reaches a value. */
    public static void until(long end) {
        while (end - System.nanoTime() > 0 && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }
}
