package org.scanwedge.engine.symbology;

/** The two ends of a symbol. */
public enum End {
    START,
    STOP;

    public End opposite() {
        return this == START ? STOP : START;
    }
}
