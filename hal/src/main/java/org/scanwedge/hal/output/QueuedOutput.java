package org.scanwedge.hal.output;

import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.scanner.Delivery;
import org.scanwedge.hal.scanner.ScannerEvents;
import org.scanwedge.hal.text.Terminal;

/**
 * Puts a queue and a thread between the decoder and a device, so that a slow or absent host never stalls decoding. The
 * queue is in memory alone, so each message that has to wait is logged: a kill then leaves a trace of it.
 */
public final class QueuedOutput implements ScannerEvents, AutoCloseable {
    /** In bytes. The longest label takes less, even as JSON with every character escaped. */
    static final int LONGEST_ENCODED = MessageQueue.CAPACITY / 2;

    private final Output output;
    private final Consumer<String> log;
    private final MessageQueue queue = new MessageQueue();
    private final ByteBuffer encoded = ByteBuffer.allocate(LONGEST_ENCODED);
    private final OutputThread thread;

    /** The place in the queue up to which waiting messages have been logged. */
    private long loggedUpTo;

    /** The thread's progress when the last message was queued. Any more shows that the host is there for it. */
    private long progressAtSend;

    private boolean anyWaiting;
    private boolean closed;

    private QueuedOutput(Output output, Consumer<String> log) {
        this.output = output;
        this.log = log;
        this.thread = new OutputThread(queue, output, log);
    }

    /** Throws IllegalArgumentException if the output cannot follow the settings; its message is for users. */
    public static QueuedOutput start(Output output, Settings settings, Consumer<String> log) {
        output.configure(settings);
        QueuedOutput queued = new QueuedOutput(output, log);
        queued.thread.start();
        return queued;
    }

    @Override
    public void onMessage(Message message, Receipt receipt) {
        receipt.note(send(message));
    }

    @Override
    public void onNoReadText(Message message, Receipt receipt) {
        receipt.note(send(message, true));
    }

    @Override
    public void onReview(Receipt receipt) {
        receipt.note(review());
    }

    /** Takes a label's message, copying what it keeps. Only what is logged allocates. */
    Delivery send(Message message) {
        return send(message, false);
    }

    private Delivery send(Message message, boolean noRead) {
        String refusal = refusal(message, noRead);
        if (refusal != null) {
            log.accept("not sent, " + refusal + ": " + quote(message.wedge()));
            return Delivery.REFUSED;
        }
        progressAtSend = thread.progress();
        queue.add(message.wedge(), encoded);
        thread.wake();
        return review();
    }

    /** An output that is gone for good, as a closed pipe is, throws {@link java.io.UncheckedIOException}. */
    Delivery review() {
        thread.requireAlive();
        noteEndOfWait();
        if (Math.max(loggedUpTo, queue.head()) == queue.tail()) {
            return Delivery.SENT;
        }
        if (!thread.isHostAway()) {
            return thread.progress() == progressAtSend ? Delivery.QUEUED : Delivery.SENT;
        }
        queue.forEachFrom(loggedUpTo, (text, place) -> log.accept("waiting for the host: " + quote(text)));
        loggedUpTo = queue.tail();
        anyWaiting = true;
        return Delivery.WAITING;
    }

    @Override
    public void onSettings(Settings settings) {
        output.configure(settings);
    }

    /** {@return why messages have to wait, for users, or null if they do not} Any thread may ask. */
    public @Nullable String trouble() {
        return thread.trouble();
    }

    /** A pipe's reader may pause for as long as it likes, where another host that stalls is taken to be away. */
    boolean isDelivering() {
        thread.requireAlive();
        return !queue.isEmpty() && (output.isFast() || !thread.isHostAway());
    }

    void beginClose() {
        thread.beginStop();
    }

    /** Delivers what can be delivered soon, logs the rest, and lets go of the device. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        thread.beginStop();
        thread.awaitStop();
        noteEndOfWait();
        long oldest = queue.head();
        int delivered = thread.charactersDelivered();
        queue.forEachFrom(
                oldest,
                (text, place) -> log.accept((place == oldest && delivered > 0
                                ? "stopped after " + delivered + " characters of: "
                                : "not sent before the stop: ")
                        + quote(text)));
    }

    private @Nullable String refusal(Message message, boolean noRead) {
        if (thread.isStopping()) {
            return "the scanner is stopping";
        }
        try {
            encoded.clear();
            String refusal = noRead ? output.encodeNoRead(message, encoded) : output.encode(message, encoded);
            if (refusal != null) {
                return refusal;
            }
        } catch (BufferOverflowException e) {
            return "it takes more than " + LONGEST_ENCODED + " bytes";
        } catch (RuntimeException e) {
            return OutputThread.describe(e);
        }
        encoded.flip();
        while (!queue.hasRoomFor(message.wedge(), encoded)) {
            if (!output.isFast() || thread.isHostAway()) {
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
