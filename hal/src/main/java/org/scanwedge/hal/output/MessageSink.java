package org.scanwedge.hal.output;

import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;

/**
 * Somewhere that messages go. Called on the decoding thread. An output that is gone for good, as a closed pipe is, throws
 * {@link java.io.UncheckedIOException}.
 */
public interface MessageSink extends AutoCloseable {
    /** Whether a message is the no-read text, and so has no symbology. */
    static boolean isNoRead(Message message) {
        return message.identifier().length() == 0;
    }

    /** Takes a message, copying what it keeps. Only what is logged allocates. */
    Delivery send(Message message);

    /**
     * Looks at the messages in hand. Call it several times a second.
     *
     * @return WAITING if some that counted as sent have turned out to wait, which is told once; else SENT
     */
    default Delivery review() {
        return Delivery.SENT;
    }

    /** Follows a change of settings, from the next message on. */
    default void configure(Settings settings) {}

    /** Starts the time that {@link #close} allows, so that several outputs can spend it together. */
    default void beginClose() {}

    /** Delivers what can be delivered soon, logs the rest, and lets go of the device. */
    @Override
    void close();
}
