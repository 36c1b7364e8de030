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

    /** Presses and releases a stroke, with a pause after each. If this throws, the host has not seen the key. */
    void tap(int stroke, int holdMs, int delayMs) throws IOException;

    /** Presses the left Alt key, to stay down over the next taps, or releases it. A failure releases it too. */
    void setAlt(boolean down) throws IOException;

    /** {@return whether the host last asked for a lamp to be lit; until it asks, only that of Num Lock counts as lit} */
    boolean isLit(Lamp lamp);

    /** Releases any key that is down, and closes the device. */
    void close();
}
