package org.scanwedge.hal.keyboard;

import java.io.IOException;

/** A keyboard as a host sees it. Used by one thread; an interrupt cuts its waits short. */
interface KeyDevice {
    /** How long a desktop may take to open a keyboard that has just appeared. Keys typed earlier are lost. */
    long NEW_KEYBOARD_NANOS = 1_000_000_000;

    /** Opens the device, unless it is open. A failure of any method closes it. */
    void connect() throws IOException;

    /** Throws if the host is absent, and waits while it sleeps. */
    default void checkHost() throws IOException {}

    /** {@return whether a call is waiting for a host that has stopped taking keys} Any thread may ask. */
    default boolean isStalled() {
        return false;
    }

    /** Waits until the host is listening and has told its Caps Lock state, as far as that can be known. */
    default void awaitHost() throws IOException {}

    /** Presses and releases a stroke. If this throws, the host has not seen the key. */
    void tap(int stroke, int delayMs) throws IOException;

    /** {@return whether the host last asked for the Caps Lock lamp to be lit} */
    boolean capsLock();

    /** Releases any key that is down, and closes the device. */
    void close();
}
