package org.scanwedge.engine.message;

import org.scanwedge.engine.wedge.Wedge;

/** Why data that was read is not sent. */
public enum Drop {
    CONTROL_FUNCTION("a control function came before the last part"),
    ATTEMPT_ENDED("the attempt ended before the last part"),
    OTHER_SYMBOLOGY("another symbology came before the last part"),
    TIMEOUT("the next part did not come within append.timeout-ms"),
    INPUT_ENDED("the input ended before the last part"),
    OVERFLOW("a message may have " + Wedge.MAX_DATA + " characters"),
    TOO_LONG("output.gs or an editing rule makes the message too long"),
    EDITING_RULE("an editing rule refuses the message");

    private final String cause;

    Drop(String cause) {
        this.cause = cause;
    }

    /** In words for users. */
    public String cause() {
        return cause;
    }
}
