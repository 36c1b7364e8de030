package org.scanwedge.view.watch;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.scanwedge.hal.device.Daemon;
import org.scanwedge.hal.device.Pause;

/**
 * Work that is repeated on a thread of its own, and gives way to the decoder. Linux ignores Java's priorities, so the thread
 * rests after each round: a little for the time that it worked, and much for the time that it found no processor free.
 */
final class Chore {
    private static final double REST_FOR_WORK = 0.5;
    private static final double REST_FOR_WAIT = 3;
    private static final int LONGEST_REST_MS = 2000;

    private final String name;
    private final int periodMs;
    private final Consumer<CharSequence> log;
    private volatile boolean ended;

    Chore(String name, int periodMs, Consumer<CharSequence> log) {
        this.name = name;
        this.periodMs = periodMs;
        this.log = log;
    }

    void start(Runnable round) {
        Daemon.start(name, () -> repeat(round));
    }

    void end() {
        ended = true;
    }

    /** A fault in here must not end the scanner, nor fill its log. */
    private void repeat(Runnable round) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        boolean failed = false;
        while (!ended) {
            long beganMs = Watch.nowMs();
            long beganNanos = threads.getCurrentThreadCpuTime();
            try {
                round.run();
            } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
                if (!failed) {
                    log.accept("the live view has failed on a scan, and goes on: " + e);
                }
                failed = true;
            }
            long tookMs = Watch.nowMs() - beganMs;
            long workedMs = TimeUnit.NANOSECONDS.toMillis(threads.getCurrentThreadCpuTime() - beganNanos);
            double restMs = REST_FOR_WORK * workedMs + REST_FOR_WAIT * (tookMs - workedMs);
            Pause.millis(Math.max(periodMs - (int) tookMs, (int) Math.min(restMs, LONGEST_REST_MS)));
        }
    }
}
