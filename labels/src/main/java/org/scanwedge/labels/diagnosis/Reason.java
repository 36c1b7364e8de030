package org.scanwedge.labels.diagnosis;

/** Why a symbol did not become a message of its own, or is not fit to be printed. */
public enum Reason {
    INVERSE,
    SYMBOLOGY_OFF,
    DEBLUR_OFF,
    LENGTH,
    CHECK_CHARACTER,
    INVALID,
    QUIET_ZONE,
    DAMAGED,
    NEVER_WHOLE,
    UNCONFIRMED,
    UNPAIRED,
    DROPPED,
    HELD,
    PROGRAMMING,
    UNRECOGNISED,
    NO_SYMBOL,
    GS1,
    UNGRADED,
    DECODABILITY,
    RATIO,
    GAP,
    INK_SPREAD,
    CONTRAST;

    /** Whether the data is in doubt, so that another look at the same label may end in a read. */
    boolean isDoubt() {
        return this == DAMAGED || this == NEVER_WHOLE || this == UNCONFIRMED;
    }

    /** The name in JSON, such as {@code quiet-zone}. */
    public String key() {
        return Words.key(this);
    }
}
