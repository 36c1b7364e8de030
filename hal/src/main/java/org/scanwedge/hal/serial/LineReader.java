package org.scanwedge.hal.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.scanner.ReadingClock;
import org.scanwedge.hal.scans.Backlog;

/**
 * The thread that reads a board's line: it waits for the device, stamps what comes with the time, and opens the device
 * again after an unplug. It does not even log, since a log can stall: all that it learns goes into the backlog.
 */
final class LineReader {
    /** The kinds of entry in the backlog. */
    enum Entry {
        BYTES,
        PORT_OPENED,
        PIPE_OPENED,
        /** With the cause. */
        ABSENT,
        LOST,
        ENDED,
        /** For good, with the cause. */
        FAILED,
        /** The backlog was full for long, and the line was not read meanwhile. */
        OVERRUN,
        /** A port was not read for so many milliseconds, as a long, in which its driver may have dropped bytes. */
        GAP
    }

    /** Ten seconds of a line that is saturated at 1,000,000 baud. */
    static final int BACKLOG_BYTES = 1 << 20;

    private static final int RETRY_MS = 250;
    private static final int OVERRUN_MS = 250;
    private static final int GAP_MS = 250;
    private static final long NEVER = Long.MIN_VALUE;

    private final Connection.Opener opener;
    private final ReadingClock clock;
    private final Backlog backlog;
    private final Outbox outbox;
    private final BeamSwitch beam;
    private final Runnable wake;
    private final byte[] buffer = new byte[Port.BUFFER_BYTES];
    private final ByteBuffer gap = ByteBuffer.allocate(Long.BYTES);
    private final Thread thread = new Thread(this::readUntilStopped, "scanwedge-line");

    private volatile boolean stopped;
    private @Nullable Connection connection;
    private boolean everOpened;
    private String lastProblem = "";
    private long nextTryMs = NEVER;
    private long skippedMs;
    private long fullSinceMs = NEVER;

    LineReader(
            Connection.Opener opener,
            ReadingClock clock,
            Backlog backlog,
            Outbox outbox,
            BeamSwitch beam,
            Runnable wake) {
        this.opener = opener;
        this.clock = clock;
        this.backlog = backlog;
        this.outbox = outbox;
        this.beam = beam;
        this.wake = wake;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns when the device is free. */
    void stop() {
        stopped = true;
        try {
            TimeUnit.SECONDS.timedJoin(thread, 2);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Reads or tries the device once, and returns how many milliseconds to rest before the next time. */
    int step() {
        if (!hasRoom()) {
            return 1;
        }
        Connection open = connection;
        if (open == null) {
            tick();
            if (clock.nowMs() >= nextTryMs) {
                tryOpen();
            }
            return connection == null ? ReadingClock.TICK_MS : 0;
        }
        int length = open.read(buffer);
        long gapMs = tick();
        if (gapMs >= GAP_MS && open.isSerial()) {
            add(Entry.GAP, gap.putLong(0, gapMs).array(), Long.BYTES);
        }
        if (length > 0) {
            add(Entry.BYTES, buffer, length);
        } else if (length == Connection.ENDED) {
            add(Entry.ENDED, "");
            nextTryMs = Long.MAX_VALUE;
            disconnect();
        } else if (length < 0) {
            add(Entry.LOST, "");
            nextTryMs = clock.nowMs() + RETRY_MS;
            disconnect();
        }
        beam.keepAlive();
        return 0;
    }

    /** {@return how much time the clock has skipped since the last tick} */
    private long tick() {
        long before = skippedMs;
        skippedMs = clock.hostMs() - clock.tick();
        return skippedMs - before;
    }

    private void readUntilStopped() {
        try {
            while (!stopped) {
                Pause.millis(step());
            }
        } catch (RuntimeException | Error e) {
            add(Entry.FAILED, e instanceof IllegalArgumentException ? "" + e.getMessage() : "internal error: " + e);
        } finally {
            disconnect();
        }
    }

    /** A full backlog leaves the bytes with the sender or the kernel, which loses less than dropping them here would. */
    private boolean hasRoom() {
        if (!backlog.hasRoomFor(Port.BUFFER_BYTES + 4 * Backlog.HEADER)) {
            fullSinceMs = fullSinceMs == NEVER ? clock.hostMs() : fullSinceMs;
            return false;
        }
        if (fullSinceMs != NEVER && clock.hostMs() - fullSinceMs >= OVERRUN_MS) {
            add(Entry.OVERRUN, "");
        }
        fullSinceMs = NEVER;
        return true;
    }

    private void tryOpen() {
        try {
            Connection opened = opener.open();
            connection = opened;
            everOpened = true;
            lastProblem = "";
            outbox.attach(opened);
            beam.remind();
            add(opened.isSerial() ? Entry.PORT_OPENED : Entry.PIPE_OPENED, "");
        } catch (IOException e) {
            // A lack of permission is waited out too: udev sets a new device's group a moment after it appears.
            boolean hopeless = e instanceof NotAPortException && !everOpened;
            String problem = String.valueOf(e.getMessage());
            if (!problem.equals(lastProblem)) {
                add(hopeless ? Entry.FAILED : Entry.ABSENT, problem);
            }
            lastProblem = problem;
            nextTryMs = clock.nowMs() + RETRY_MS;
        }
    }

    private void disconnect() {
        if (connection != null) {
            outbox.detach();
            connection.close();
            connection = null;
        }
    }

    private void add(Entry entry, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        add(entry, bytes, Math.min(bytes.length, Port.BUFFER_BYTES));
    }

    private void add(Entry entry, byte[] bytes, int length) {
        backlog.offer(entry.ordinal(), clock.nowMs(), bytes, length);
        wake.run();
    }
}
