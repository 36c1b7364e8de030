package org.scanwedge.simulator.replay;

import java.util.function.Consumer;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scans.ScanConsumer;

/** Finds the decoder's reason for sending nothing. */
@FunctionalInterface
public interface Diagnosis {
    /** In one line for users. {@code scans} sends the scans, once, to the consumer that it is given. */
    String whyNothing(Consumer<ScanConsumer> scans, Settings settings);
}
