package org.scanwedge.engine.settings;

/** Whether bars are light on a dark ground. */
public enum Inverse {
    OFF,
    ON,
    AUTO;

    /** Whether symbols are read whose bars are light on a dark ground, or else those of the usual kind. */
    public boolean reads(boolean darkGround) {
        return this != (darkGround ? OFF : ON);
    }
}
