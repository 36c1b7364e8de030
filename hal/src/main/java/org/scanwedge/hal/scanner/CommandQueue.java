package org.scanwedge.hal.scanner;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes commands from any thread to the one that decodes. A start or stop keeps its time, so that it acts in its place
 * among the scans even when decoding is behind. Hosts are not trusted: a flood is thinned to a pace that the outputs and
 * the beeper can follow, and the last start or stop always gets through.
 */
final class CommandQueue {
    static final int CAPACITY = 128;

    /** In the long run a command has this much time to itself; a second's worth may come at once. */
    static final int PACE_MS = 25;

    private static final int BURST_MS = 1000;

    private final LongSupplier clockMs;
    private final Consumer<CharSequence> log;

    // A ring of starts and stops.
    private final HostCommand[] commands = new HostCommand[CAPACITY];
    private final long[] timesMs = new long[CAPACITY];
    private int oldest;
    private int size;

    /** Only the last one waits, as one tune would cut the next short. */
    private @Nullable HostCommand beep;

    private volatile boolean overflowed;
    private boolean toldOfOverflow;
    private long dueMs = Long.MIN_VALUE;

    CommandQueue(LongSupplier clockMs, Consumer<CharSequence> log) {
        this.clockMs = clockMs;
        this.log = log;
    }

    synchronized void add(HostCommand command) {
        long nowMs = clockMs.getAsLong();
        if (command == HostCommand.BEEP || command == HostCommand.ERROR_BEEP) {
            beep = command;
        } else if (size == 0 || command != commands[slot(size - 1)] || nowMs - timesMs[slot(size - 1)] >= PACE_MS) {
            if (size == CAPACITY) {
                removeOldest();
                overflowed = true;
            }
            commands[slot(size)] = command;
            timesMs[slot(size++)] = nowMs;
        }
    }

    /** The next command, if there is one whose time has come. */
    @Nullable
    HostCommand take(long nowMs) {
        if (overflowed && !toldOfOverflow) {
            toldOfOverflow = true;
            log.accept("a host sends start and stop faster than they can be obeyed; some are skipped");
        }
        HostCommand taken = nowMs < dueMs ? null : remove(nowMs);
        if (taken != null) {
            dueMs = Math.max(dueMs, nowMs - BURST_MS) + PACE_MS;
        }
        return taken;
    }

    /** {@return when the oldest start or stop may be taken, or {@link Source#NOTHING}} */
    synchronized long nextMs() {
        return size == 0 ? Source.NOTHING : Math.max(dueMs, timesMs[oldest]);
    }

    private synchronized @Nullable HostCommand remove(long nowMs) {
        if (size > 0 && timesMs[oldest] <= nowMs) {
            return removeOldest();
        }
        HostCommand taken = beep;
        beep = null;
        return taken;
    }

    private HostCommand removeOldest() {
        HostCommand removed = commands[oldest];
        oldest = slot(1);
        size--;
        return removed;
    }

    private int slot(int index) {
        return (oldest + index) % CAPACITY;
    }
}
