package org.scanwedge.hal;

import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;

/**
 * Hears what a {@link BarcodeScanner} does, on that scanner's thread. Nothing is decoded during a call, so hand slow work
 * to another thread. Scans that come meanwhile wait, with their times. Whatever a call throws is logged, and the scanner goes on.
 */
@FunctionalInterface
public interface ScannerListener {
    /**
     * A label was read. If this throws, the operator gets the error signal.
     *
     * @param message a view that is valid until this call returns
     */
    void onMessage(Message message);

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
