package org.scanwedge.hal.output;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;

/** Puts a queue and a thread between the decoder and a device, so that a slow or absent host never stalls decoding. */
final class QueuedSink implements MessageSink {
    private static final long ATTEND_NANOS = TimeUnit.SECONDS.toNanos(1);

    // At a stop: how long new messages are begun, then how long the last may take, then how long to let go of keys.
    private static final long DRAIN_MS = 2000;
    private static final long LAST_MESSAGE_MS = 1000;
    private static final long RELEASE_MS = 1000;

    private final Outlet outlet;
    private final Consumer<String> log;
    private final MessageQueue queue = new MessageQueue();
    private final int[] codes = new int[MessageQueue.CAPACITY];
    private final Thread thread;
    private volatile boolean closing;
    private volatile boolean drainTimeIsUp;

    /** The failure last logged, so that one that lasts is logged once. The sink's thread owns it. */
    private @Nullable String failure;

    private QueuedSink(Outlet outlet, Consumer<String> log) {
        this.outlet = outlet;
        this.log = log;
        this.thread = new Thread(this::deliverUntilClosed, "output");
    }

    /** @throws IllegalArgumentException if the outlet cannot follow the settings; its message is for users */
    static QueuedSink start(Outlet outlet, Settings settings, Consumer<String> log) {
        outlet.configure(settings);
        QueuedSink sink = new QueuedSink(outlet, log);
        sink.thread.setDaemon(true);
        sink.thread.start();
        return sink;
    }

    @Override
    public boolean send(Message message) {
        String refusal = refusal(message);
        if (refusal != null) {
            log.accept("not sent, " + refusal + ": " + quote(message.wedge()));
            return false;
        }
        queue.add(message.wedge(), codes);
        LockSupport.unpark(thread);
        return true;
    }

    @Override
    public void configure(Settings settings) {
        outlet.configure(settings);
    }

    @Override
    public synchronized void close() {
        if (closing) {
            return;
        }
        closing = true;
        LockSupport.unpark(thread);
        if (!queue.isEmpty()) {
            join(DRAIN_MS);
            drainTimeIsUp = true;
            join(LAST_MESSAGE_MS);
        }
        thread.interrupt();
        join(RELEASE_MS);
        queue.forEachUndelivered((text, delivered) -> log.accept(
                (delivered == 0 ? "not sent before the stop: " : "stopped after " + delivered + " characters of: ")
                        + quote(text)));
    }

    private @Nullable String refusal(Message message) {
        if (closing) {
            return "the scanner is stopping";
        }
        if (!queue.hasRoomFor(message.wedge().length())) {
            return "the queue of " + MessageQueue.CAPACITY + " characters is full";
        }
        return outlet.encode(message, codes);
    }

    private void deliverUntilClosed() {
        try {
            while (!drainTimeIsUp && !thread.isInterrupted()) {
                // Read first: a message sent just before the stop is then sure to be seen below.
                boolean lastChance = closing;
                if (!deliverNext()) {
                    if (lastChance) {
                        return;
                    }
                    LockSupport.parkNanos(closing ? 0 : ATTEND_NANOS);
                }
            }
        } finally {
            outlet.close();
        }
    }

    /** {@return false if there was nothing to deliver, or no way to} */
    private boolean deliverNext() {
        try {
            outlet.attend();
            if (queue.isEmpty()) {
                noteWorking();
                return false;
            }
            while (queue.hasNextCode()) {
                if (thread.isInterrupted()) {
                    return false;
                }
                if (queue.nextCode() != 0) {
                    outlet.write(queue.nextCode());
                }
                queue.markDelivered();
                noteWorking();
            }
            outlet.endMessage();
            queue.remove();
            return true;
        } catch (IOException e) {
            String cause = String.valueOf(e.getMessage());
            if (!cause.equals(failure)) {
                log.accept(closing ? cause : cause + " (still trying; messages wait)");
            }
            failure = cause;
            return false;
        }
    }

    private void noteWorking() {
        if (failure != null) {
            failure = null;
            log.accept("connected");
        }
    }

    private void join(long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static String quote(CharSequence text) {
        return '"' + Terminal.escape(text) + '"';
    }
}
