package org.scanwedge.hal.scanner;

import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;

/** What a scanner's core tells, on the decoding thread. Messages and warnings are borrowed for the length of the call. */
public interface ScannerEvents {
    /** Takes what became of a message, which decides the operator's signal. Without a word, it counts as sent. */
    @FunctionalInterface
    interface Receipt {
        void note(Delivery delivery);
    }

    /** A label was read. */
    default void onMessage(Message message, Receipt receipt) {}

    /** The text of {@code output.no-read} is due. The message has no symbology. */
    default void onNoReadText(Message message, Receipt receipt) {}

    /** An attempt ended with no label, whether or not there is a text for that. */
    default void onNoRead() {}

    /** Called many times a second, to ask what has since become of the messages. */
    default void onReview(Receipt receipt) {}

    /** A label has earned a signal, whether or not the beeper is set to sound it. */
    default void onSignal(Signal signal) {}

    /** The decoder refused or dropped something. It has been logged. */
    default void onWarning(CharSequence warning) {}

    /** The settings have changed. */
    default void onSettings(Settings settings) {}

    /** That change was made by a programming label. */
    default void onProgrammed(Settings settings) {}

    /** The source's device was tried for the first time, or has since been lost or opened. */
    default void onConnection(boolean open) {}
}
