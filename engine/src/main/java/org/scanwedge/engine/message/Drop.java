package org.scanwedge.engine.message;

import org.scanwedge.engine.wedge.Wedge;

/** Why data that was read is not sent. */
enum Drop {
    CONTROL_FUNCTION("a control function came before the last part"),
    ATTEMPT_ENDED("the attempt ended before the last part"),
    OTHER_SYMBOLOGY("another symbology came before the last part"),
    TIMEOUT("the next part did not come within append.timeout-ms"),
    INPUT_ENDED("the input ended before the last part"),
    LATE_PART("a part was read after the label that should follow it"),
    REFUSED_LABEL("the settings refuse one label of a message in parts"),
    PROGRAMMING_IN_PARTS("a programming label cannot be a part of a message (FNC3 with FNC2)"),
    SPOILT("an earlier part of this message was dropped"),
    OVERFLOW("a message may have " + Wedge.MAX_DATA + " characters"),
    TOO_LONG("output.gs or an editing rule makes the message too long"),
    EDITING_RULE("an editing rule refuses the message");

    private final String cause;

    Drop(String cause) {
        this.cause = cause;
    }

    /** In words for users. */
    String cause() {
        return cause;
    }
}
