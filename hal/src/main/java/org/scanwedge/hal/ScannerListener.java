package org.scanwedge.hal;

import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;

/**
 * Hears what a {@link BarcodeScanner} does, on that scanner's thread. Nothing is decoded during a call, so hand slow work
 * to another thread. Scans that come meanwhile wait, with their times. Whatever a call throws is logged, and the scanner goes on.
 */
@FunctionalInterface
public interface ScannerListener {
    /**
     * A label was read. If this throws, the operator gets the error signal.
     *
     * @param message a {@linkplain Message#copy copy}, which may be kept
     */
    void onMessage(Message message);

    /**
     * A label has earned a signal, whatever the setting {@code beeper} makes of it. {@link Signal#HELD} asks for the next
     * part of a message, or says that a message waits for an output's host. Beeps that a program or a host asks for at
     * other times are not told.
     *
     * @param signal the signal
     */
    default void onSignal(Signal signal) {}

    /**
     * The decoder refused or dropped something. That is logged too.
     *
     * @param warning a line for people, which may be kept
     */
    default void onWarning(CharSequence warning) {}

    /** An attempt ended with no read. This is called whether or not {@code output.no-read} is set. */
    default void onNoRead() {}

    /**
     * The camera, or else the port, was tried for the first time, or has since been lost or opened.
     *
     * @param open whether it is open now
     */
    default void onConnection(boolean open) {}

    /**
     * A programming label was obeyed.
     *
     * @param settings the settings now in force
     */
    default void onProgrammed(Settings settings) {}
}
