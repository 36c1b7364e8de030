package org.scanwedge.engine.symbology;

/** What a symbol turns out to be, under the settings in force. */
public enum Verdict {
    DATA,
    /** Data that is sent with a neighbour if it has one, and else alone. */
    PAIRABLE,
    /** Data that is sent only with a neighbour. */
    HALF_OF_PAIR,
    PROGRAMMING,
    /** At least one {@link Refusal} applies. */
    REFUSED
}
