package org.scanwedge.hal.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.output.HostCommand;

/**
 * Takes commands from any thread to the one that decodes. Hosts are not trusted: a flood is thinned to a pace that the
 * outputs and the beeper can follow, and the last start or stop always gets through.
 */
public final class CommandQueue implements Consumer<HostCommand> {
    static final int CAPACITY = 16;

    /** In the long run a command has this much time to itself; a second's worth may come at once. */
    static final int PACE_MS = 25;

    private static final int BURST_MS = 1000;

    private final Deque<HostCommand> startsAndStops = new ArrayDeque<>(CAPACITY);
    private final Consumer<CharSequence> log;

    /** Only the last one waits, as one tune would cut the next short. */
    private @Nullable HostCommand beep;

    private boolean overflowed;
    private boolean toldOfOverflow;
    private long dueMs = Long.MIN_VALUE;

    public CommandQueue(Consumer<CharSequence> log) {
        this.log = log;
    }

    @Override
    public synchronized void accept(HostCommand command) {
        if (command == HostCommand.BEEP || command == HostCommand.ERROR_BEEP) {
            beep = command;
        } else if (command != startsAndStops.peekLast()) {
            if (startsAndStops.size() == CAPACITY) {
                startsAndStops.removeFirst();
                overflowed = true;
            }
            startsAndStops.addLast(command);
        }
    }

    /** The next command, if there is one and its time has come. */
    synchronized @Nullable HostCommand take(long nowMs) {
        if (nowMs < dueMs || (startsAndStops.isEmpty() && beep == null)) {
            return null;
        }
        dueMs = Math.max(dueMs, nowMs - BURST_MS) + PACE_MS;
        if (overflowed && !toldOfOverflow) {
            toldOfOverflow = true;
            log.accept("a host sends start and stop faster than they can be obeyed; some are skipped");
        }
        if (!startsAndStops.isEmpty()) {
            return startsAndStops.removeFirst();
        }
        HostCommand taken = beep;
        beep = null;
        return taken;
    }
}
