package org.scanwedge.engine.gs1;

/** GS1's separator. */
public final class Gs1 {
    /** The group separator, which an FNC1 within the data stands for. */
    public static final char GS = 29;

    private Gs1() {}
}
