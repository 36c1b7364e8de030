package org.scanwedge.simulator.encoding;

import java.util.Locale;

/** What a label can have beyond plain data. Each is named as its option on the command line. */
public enum Feature {
    /** GS1-128, from data such as {@code (01)09501101530003(10)AB}. */
    GS1,
    /** The optional check character. Code 128, EAN/UPC, Code 93 and Telepen have theirs in any case. */
    CHECK,
    /** A GTIN of 14 digits in ITF, whose check digit is added or verified. It is asked for as a symbology. */
    ITF14,
    /** Code 93 and Telepen have it in any case. */
    FULL_ASCII,
    /** Telepen with two digits in a character. */
    NUMERIC,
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
            case FULL_ASCII -> other == CYRILLIC || other == NUMERIC;
            case APPEND -> other == PROGRAM;
            case CHECK, ITF14, NUMERIC, CYRILLIC, PROGRAM -> false;
        };
    }
}
