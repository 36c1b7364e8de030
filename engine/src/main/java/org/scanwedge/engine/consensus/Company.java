package org.scanwedge.engine.consensus;

/** What else is in view, of which a symbol may be a misreading or a part. */
enum Company {
    NONE,
    /** A confirmed label that differs in a character or two, or a longer one that it was not seen beside. */
    LOOKALIKE,
    /** Such a twin, which scans have shown in its stead since it first appeared. */
    RIVAL,
    /** An unconfirmed label that is longer. */
    LONGER_FRAGMENT
}
