package org.scanwedge.engine.deblur;

/** What a printer is free to choose, or gets wrong, in X. Mutable. */
final class Print {
    /** Wide less narrow, or a module. */
    float step;

    /** The space between characters, in a layout that has one. */
    float gap;

    /** How much wider every bar is, and every space narrower. */
    float spread;

    Print(float step, float gap) {
        this.step = step;
        this.gap = gap;
    }

    void copyFrom(Print other) {
        step = other.step;
        gap = other.gap;
        spread = other.spread;
    }
}
