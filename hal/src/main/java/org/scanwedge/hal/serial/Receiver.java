package org.scanwedge.hal.serial;

import java.util.function.Consumer;
import org.scanwedge.engine.Signal;

/** The host's end of a serial protocol: turns bytes into scans, without allocating. */
public interface Receiver {
    /** Takes the next bytes from the line, or none when it is quiet. */
    void receive(byte[] bytes, int offset, int length);

    /** Forgets what is in progress, because the port was lost. */
    void reset();

    /** Takes what is in progress as whole, because the input has ended. */
    default void finish() {}

    /** Says whether quiet zones are dark, to a protocol that goes by them to tell light from dark. */
    default void setDarkGround(boolean dark) {}

    /** The port was not read for this long before the next bytes. */
    default void noteGap(long gapMs) {}

    /** Whether the times that the board states run far ahead of the clock. */
    default boolean statesHastyTimes() {
        return false;
    }

    /** Passes a signal to the engine's beeper and LED, if the protocol has a way. */
    default void signal(Signal signal) {}

    /** Turns the engine's beam on or off, if the protocol has a way. Any thread may call it. */
    default void beam(boolean on) {}

    /** Names who hears each report of the trigger, in its place among the scans, if the protocol has any. */
    default void reportTriggerTo(Consumer<Boolean> listener) {}
}
