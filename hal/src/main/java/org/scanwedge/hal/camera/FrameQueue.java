package org.scanwedge.hal.camera;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongSupplier;
import org.scanwedge.hal.scanner.Source;

/**
 * Takes a camera's frames and news from the thread that films to the one that decodes. Only the newest frame waits, so a
 * slow decoder causes no lag. Three buffers go round: one is filled, one waits, and one is decoded.
 */
final class FrameQueue {
    /** What unseen time counts as at most, since a label that is in view on both sides of it has probably stayed. */
    static final int LONGEST_GAP_MS = 200;

    /** So much news may wait before the camera is held up. */
    private static final int MOST_NEWS = 64;

    interface Entry {
        long arrivalMs();
    }

    enum Kind {
        OPENED,
        ABSENT,
        LOST,
        /** A frame was cut short or malformed. */
        DAMAGED,
        ENDED,
        FAILED
    }

    record News(Kind kind, String text, long arrivalMs) implements Entry {}

    private final LongSupplier clockMs;
    private final Runnable wake;
    private final Deque<Entry> entries = new ArrayDeque<>(2 * MOST_NEWS);
    private Frame filled = new Frame();
    private Frame waiting = new Frame();
    private Frame decoded = new Frame();
    private boolean frameWaits;
    private volatile boolean closed;

    FrameQueue(LongSupplier clockMs, Runnable wake) {
        this.clockMs = clockMs;
        this.wake = wake;
    }

    long nowMs() {
        return clockMs.getAsLong();
    }

    /** {@return where the filming thread puts the next frame} */
    byte[] buffer(int width, int height) throws IOException {
        if (filled.grey.length < width * height) {
            try {
                filled.grey = new byte[width * height];
            } catch (OutOfMemoryError e) {
                throw new IOException(
                        "frames of " + width + "x" + height
                                + " do not fit in memory; use a smaller size, or raise -Xmx",
                        e);
            }
        }
        filled.width = width;
        filled.height = height;
        return filled.grey;
    }

    /** Queues the frame in the {@link #buffer}, in place of any that waits. {@code gapMs} is the time since the last one. */
    synchronized void publish(long gapMs) {
        Frame frame = filled;
        frame.arrivalMs = nowMs();
        frame.gapMs = gapMs;
        frame.dropped = 0;
        if (frameWaits) {
            entries.removeLastOccurrence(waiting);
            frame.gapMs = Math.min(waiting.gapMs + gapMs, Math.max(LONGEST_GAP_MS, Math.max(waiting.gapMs, gapMs)));
            frame.dropped = waiting.dropped + 1;
        }
        filled = waiting;
        waiting = frame;
        frameWaits = true;
        entries.add(frame);
        wake.run();
    }

    synchronized void tell(Kind kind, String text) {
        while (entries.size() >= MOST_NEWS && !closed) {
            await(Long.MAX_VALUE);
        }
        entries.add(new News(kind, text, nowMs()));
        wake.run();
    }

    /** Waits until no frame would be dropped by the next, or for so long at most. */
    synchronized void awaitTaken(long patienceMs) {
        long beganMs = nowMs();
        for (long left = patienceMs; frameWaits && left > 0 && !closed; left = patienceMs - (nowMs() - beganMs)) {
            await(left);
        }
    }

    /** A sleep that {@link #close} ends. */
    synchronized void pause(long millis) {
        long beganMs = nowMs();
        for (long left = millis; left > 0 && !closed; left = millis - (nowMs() - beganMs)) {
            await(left);
        }
    }

    /** {@return when the oldest entry came, or {@link Source#NOTHING}} */
    synchronized long nextMs() {
        return entries.isEmpty() ? Source.NOTHING : entries.element().arrivalMs();
    }

    /** Removes the oldest entry. A frame is the caller's until the next call. */
    synchronized Entry take() {
        Entry entry = entries.remove();
        if (entry instanceof Frame frame) {
            waiting = decoded;
            decoded = frame;
            frameWaits = false;
        }
        notifyAll();
        return entry;
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    boolean isClosed() {
        return closed;
    }

    @SuppressWarnings("WaitNotInLoop") // Each caller has the loop.
    private void await(long millis) {
        try {
            wait(millis);
        } catch (InterruptedException e) {
            closed = true;
        }
    }
}
