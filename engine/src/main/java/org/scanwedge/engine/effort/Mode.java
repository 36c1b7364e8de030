package org.scanwedge.engine.effort;

/** What a decoder is for. */
public enum Mode {
    /** Reading labels, with no more work than that takes. */
    SCANNER,
    /** Measuring: whatever a line yields alone is sent. */
    EACH_SCAN,
    /** Explaining: it confirms as a scanner does, but skips nothing, and also finds what has too little margin to read. */
    SURVEY
}
