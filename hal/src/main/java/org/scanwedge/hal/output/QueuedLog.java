package org.scanwedge.hal.output;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.device.Stall;

/**
 * A log that cannot stop the scanner. Standard error often shares a pipe or terminal with standard output, and stalls with
 * it. Any thread may log.
 */
public final class QueuedLog implements Consumer<CharSequence> {
    /** In characters: every message of a full output queue, twice. */
    static final int CAPACITY = 1 << 19;

    private static final int MOST_LINES = 1 << 13;

    private final Consumer<CharSequence> out;
    private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(MOST_LINES);
    private final AtomicInteger unwritten = new AtomicInteger();
    private final AtomicInteger lost = new AtomicInteger();
    private final Stall stall = new Stall();
    private final Thread writer = new Thread(this::writeForEver, "log");
    private volatile boolean deferred;

    public QueuedLog(Consumer<CharSequence> out) {
        this.out = out;
        writer.setDaemon(true);
        writer.start();
    }

    /** Returns when the line is written, so that a kill cannot lose it, or else when the log's reader has stalled. */
    @Override
    public void accept(CharSequence line) {
        if (deferred && (unwritten.get() + size(line) > CAPACITY || lines.remainingCapacity() == 0)) {
            flush();
        }
        if (unwritten.addAndGet(size(line)) > CAPACITY || !lines.offer(line.toString())) {
            unwritten.addAndGet(-size(line));
            lost.incrementAndGet();
        }
        long deadline = System.nanoTime() + Stall.LIMIT_NANOS;
        while (!deferred && isWriting() && deadline - System.nanoTime() > 0) {
            Pause.briefly();
        }
    }

    /** From now on only {@link #flush} waits for lines. A stop may have thousands to log, and little time. */
    public void defer() {
        deferred = true;
    }

    /** Waits until every line is written, or the log's reader has stalled. */
    public void flush() {
        while (isWriting()) {
            Pause.briefly();
        }
    }

    private boolean isWriting() {
        return unwritten.get() > 0 && !stall.isStalled();
    }

    private void writeForEver() {
        try {
            while (true) {
                String line = lines.take();
                stall.beginWait();
                out.accept(line);
                if (lines.isEmpty() && lost.get() > 0) {
                    out.accept(lost.getAndSet(0) + " lines of this log were lost while nothing read it");
                }
                stall.endWait();
                unwritten.addAndGet(-size(line));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static int size(CharSequence line) {
        return line.length() + 1;
    }
}
