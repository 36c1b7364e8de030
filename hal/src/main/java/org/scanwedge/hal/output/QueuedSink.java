package org.scanwedge.hal.output;

import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.device.Pause;

/**
 * Puts a queue and a thread between the decoder and a device, so that a slow or absent host never stalls decoding. The
 * queue is in memory alone, so each message that has to wait is logged: a kill then leaves a trace of it.
 */
final class QueuedSink implements MessageSink {
    /** In bytes. The longest label takes less, even as JSON with every character escaped. */
    static final int LONGEST_ENCODED = MessageQueue.CAPACITY / 2;

    private final Outlet outlet;
    private final Consumer<String> log;
    private final MessageQueue queue = new MessageQueue();
    private final ByteBuffer encoded = ByteBuffer.allocate(LONGEST_ENCODED);
    private final Courier courier;

    /** The place in the queue up to which waiting messages have been logged. */
    private long loggedUpTo;

    private boolean anyWaiting;
    private boolean closed;

    private QueuedSink(Outlet outlet, Consumer<String> log) {
        this.outlet = outlet;
        this.log = log;
        this.courier = new Courier(queue, outlet, log);
    }

    /** @throws IllegalArgumentException if the outlet cannot follow the settings; its message is for users */
    static QueuedSink start(Outlet outlet, Settings settings, Consumer<String> log) {
        outlet.configure(settings);
        QueuedSink sink = new QueuedSink(outlet, log);
        sink.courier.start();
        return sink;
    }

    @Override
    public Delivery send(Message message) {
        String refusal = refusal(message);
        if (refusal != null) {
            log.accept("not sent, " + refusal + ": " + quote(message.wedge()));
            return Delivery.REFUSED;
        }
        queue.add(message.wedge(), encoded);
        courier.wake();
        return review();
    }

    @Override
    public Delivery review() {
        courier.requireAlive();
        noteEndOfWait();
        if (!courier.isHostAway() || Math.max(loggedUpTo, queue.head()) == queue.tail()) {
            return Delivery.SENT;
        }
        queue.forEachFrom(loggedUpTo, (text, place) -> log.accept("waiting for the host: " + quote(text)));
        loggedUpTo = queue.tail();
        anyWaiting = true;
        return Delivery.WAITING;
    }

    @Override
    public void configure(Settings settings) {
        outlet.configure(settings);
    }

    @Override
    public void beginClose() {
        courier.beginStop();
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        courier.beginStop();
        courier.awaitStop();
        noteEndOfWait();
        long oldest = queue.head();
        int delivered = courier.charactersDelivered();
        queue.forEachFrom(
                oldest,
                (text, place) -> log.accept((place == oldest && delivered > 0
                                ? "stopped after " + delivered + " characters of: "
                                : "not sent before the stop: ")
                        + quote(text)));
    }

    private @Nullable String refusal(Message message) {
        if (courier.isStopping()) {
            return "the scanner is stopping";
        }
        try {
            String refusal = outlet.encode(message, encoded.clear());
            if (refusal != null) {
                return refusal;
            }
        } catch (BufferOverflowException e) {
            return "it takes more than " + LONGEST_ENCODED + " bytes";
        }
        encoded.flip();
        while (!queue.hasRoomFor(message.wedge(), encoded)) {
            if (!outlet.isFast() || courier.isHostAway()) {
                return "the queue of " + MessageQueue.CAPACITY / 1024 + " KiB is full";
            }
            Pause.briefly();
        }
        return null;
    }

    private void noteEndOfWait() {
        if (anyWaiting && queue.head() >= loggedUpTo) {
            anyWaiting = false;
            log.accept("the messages that waited have been sent");
        }
    }

    private static String quote(CharSequence text) {
        return '"' + Terminal.escape(text) + '"';
    }
}
