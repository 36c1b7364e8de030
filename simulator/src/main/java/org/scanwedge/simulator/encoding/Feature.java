package org.scanwedge.simulator.encoding;

import java.util.Locale;

/** What a label can have beyond plain data. Each is named as its option on the command line. */
public enum Feature {
    /** GS1-128, from data such as {@code (01)09501101530003(10)AB}. */
    GS1,
    /** The optional check character. Code 128, EAN/UPC and Code 93 have theirs in any case. */
    CHECK,
    /** A GTIN of 14 digits in ITF, whose check digit is added or verified. It is asked for as a symbology. */
    ITF14,
    /** Code 93 has it in any case. */
    FULL_ASCII,
    /** ISO 8859-5 by FNC4 in Code 128; the Russian letters of Code 39. */
    CYRILLIC,
    /** The data goes in front of the next label's: FNC2 in Code 128, a leading space in Code 39. */
    APPEND,
    /** FNC3: the data is commands for the scanner. */
    PROGRAM;

    String option() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean excludes(Feature other) {
        return switch (this) {
            case GS1 -> other == CYRILLIC || other == APPEND || other == PROGRAM;
            case FULL_ASCII -> other == CYRILLIC;
            case APPEND -> other == PROGRAM;
            case CHECK, ITF14, CYRILLIC, PROGRAM -> false;
        };
    }
}
