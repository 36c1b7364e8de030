package org.scanwedge.hal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;

/**
 * Somewhere that messages go, behind a {@link QueuedOutput}. The methods that throw IOException, and {@link #close}, run on its
 * thread and may block. They are tried again after that exception, whose message is for users, but not after an
 * UncheckedIOException. The rest run on the decoding thread and must not block.
 */
public interface Output {
    /** Follows new settings, or throws IllegalArgumentException, whose message is for users */
    default void configure(Settings settings) {}

    /**
     * Puts what {@link #write} will need of a message.
     *
     * @return null, or why the message is refused
     */
    @Nullable
    String encode(Message message, ByteBuffer encoded);

    /** As {@link #encode}, for the no-read text, which has no symbology. */
    default @Nullable String encodeNoRead(Message message, ByteBuffer encoded) {
        return encode(message, encoded);
    }

    /** {@return whether the output's thread is waiting for a host that has stopped taking data} */
    boolean isStalled();

    /** {@return whether a listening host empties a full queue in moments, so that waiting for room beats refusing} */
    default boolean isFast() {
        return false;
    }

    /** Opens the device if need be, and finds out whether the host is there. Called twice a second while idle. */
    void attend() throws IOException;

    /**
     * Delivers the next piece of a message, and moves the position past it. If this throws, the piece has not been
     * delivered, and is offered again; or the whole message is, if the position was set back to 0.
     *
     * @return how many characters of the message are in the piece
     */
    int write(ByteBuffer encoded) throws IOException;

    default void endMessage() throws IOException {}

    void close();
}
