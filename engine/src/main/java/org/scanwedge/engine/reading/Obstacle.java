package org.scanwedge.engine.reading;

/** What kept a reader from taking one end of a reading for the end of a symbol. */
public enum Obstacle {
    NONE,
    /** The guard is there, but its quiet zone is too narrow, or narrow enough to be the place of a lost bar. */
    NARROW_ZONE,
    /** The bars go on, at about their size, and fit no character. */
    BREAKS_OFF,
    /** The bars stop before the guard, as where the beam leaves the label. */
    RUNS_OUT,
    /** There are more characters than a symbol may have. */
    TOO_LONG
}
