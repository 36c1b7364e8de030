package org.scanwedge.engine;

import java.util.Set;

/** Hears what a {@link Decoder} finds, on the thread that feeds it. A listener must not feed that decoder. */
@FunctionalInterface
public interface DecodeListener {
    /**
     * A label was read.
     *
     * @param message a view that is valid until this call returns
     */
    void onMessage(Message message);

    /**
     * {@link Decoder#sendNoRead} was called.
     *
     * @param message a view that is valid until this call returns. Its data is the no-read text, its identifier is empty,
     *     its scan is 0, and its symbology means nothing
     */
    default void onNoRead(Message message) {}

    /**
     * The operator should get a beep or a flash.
     *
     * @param signal which one
     */
    default void onSignal(Signal signal) {}

    /**
     * Something was refused or dropped.
     *
     * @param warning one line with control characters escaped, valid until this call returns
     */
    default void onWarning(CharSequence warning) {}

    /**
     * A programming label was obeyed. The decoder already uses the new settings.
     *
     * @param settings the settings now in force
     * @param keys the keys that the label assigned, changed or not; {@code defaults} assigns all but {@code scanner}
     */
    default void onProgrammed(Settings settings, Set<String> keys) {}
}
