package org.scanwedge.hal.keyboard;

/** A keyboard's lamps that bear on typing. USB and Linux number them alike. */
enum Lamp {
    /** The keypad gives digits only while it is on. */
    NUM_LOCK(0, "Num Lock", true),
    CAPS_LOCK(1, "Caps Lock", false);

    /** The lamps of a host that has told nothing, as bits: such that nothing is switched. */
    static final int ASSUMED = 1;

    final int number;
    final String title;
    final boolean litForTyping;

    Lamp(int number, String title, boolean litForTyping) {
        this.number = number;
        this.title = title;
        this.litForTyping = litForTyping;
    }

    int bit() {
        return 1 << number;
    }
}
