package org.scanwedge.hal.serial;

import org.jspecify.annotations.Nullable;

/** Writes to the engine from a thread of its own, so that an engine that never reads cannot stall decoding. */
final class Outbox implements ByteSink {
    /** Room for 36 signals. A beep that would come later than those is worthless, and is dropped. */
    private static final int CAPACITY = 256;

    private final byte[] waiting = new byte[CAPACITY];
    private int size;
    private @Nullable Connection port;

    /** Starts writing to a port, until {@link #detach}. */
    synchronized void attach(Connection opened) {
        port = opened;
        size = 0;
        Thread writer = new Thread(() -> drainTo(opened), "scanwedge-outbox");
        writer.setDaemon(true);
        writer.start();
    }

    synchronized void detach() {
        port = null;
        notifyAll();
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        if (size + length <= CAPACITY) {
            System.arraycopy(bytes, offset, waiting, size, length);
            size += length;
            notifyAll();
        }
    }

    private void drainTo(Connection target) {
        byte[] batch = new byte[CAPACITY];
        try {
            int length;
            do {
                length = take(target, batch);
            } while (length > 0 && target.write(batch, 0, length));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for bytes; 0 once the target is detached. */
    private synchronized int take(Connection target, byte[] batch) throws InterruptedException {
        while (target.equals(port) && size == 0) {
            wait();
        }
        if (!target.equals(port)) {
            return 0;
        }
        int length = size;
        System.arraycopy(waiting, 0, batch, 0, length);
        size = 0;
        return length;
    }
}
