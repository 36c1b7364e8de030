package org.scanwedge.hal.scanner;

import java.io.IOException;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Where a scanner's scans come from. A source takes its input on a thread of its own, which waits for nobody, and keeps
 * it with the time at which it came. The core calls these methods on the decoding thread, perhaps much later.
 */
public interface Source extends ScannerEvents {
    /** What {@link #nextMs} returns while no input waits. */
    long NOTHING = Long.MAX_VALUE;

    /** Hears all but the scans, each in its place among them. */
    interface Listener {
        /** Called after the first try at the device, and at each change. */
        void onConnection(boolean open);

        /** An unplugged trigger counts as released. */
        void onTrigger(boolean pulled);

        /** No scan will bear an earlier time than this. Scans have a time of their own, which a board may state. */
        void onScanTime(long timeMs);

        /** The input has ended for good. */
        void onEnd();

        /** Input has begun to wait. This alone is called on the source's thread. */
        void wake();
    }

    /** Called once, before all else. */
    void attach(ScanConsumer scans, Listener listener);

    /** Begins to take input. */
    void start();

    /** {@return when the oldest waiting input came, by the core's clock, or {@link #NOTHING}} */
    long nextMs();

    /**
     * Hands over the oldest waiting input.
     *
     * @throws IOException if the source can never work; its message is for users
     */
    void deliverNext() throws IOException;

    /** Nothing more has come up to this time. Called several times a second while that is so. */
    void idleUntil(long timeMs);

    /** Turns the laser or lamp on or off, if there is one to turn. */
    void setBeam(boolean on);

    /** Sounds the beeper, if it has one. */
    default void beep(Signal signal) {}

    /** Lets go of the device. */
    void close();
}
