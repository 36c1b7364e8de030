package org.scanwedge.engine;

/** Which way a line ran over a symbol. */
public enum Direction {
    /** From its start to its stop. */
    FORWARD,
    /** From its stop to its start. */
    BACKWARD
}
