package org.scanwedge.recordings.capture;

/** What in a file itself would explain it if nothing was read, and what to do about that, in words for users. */
public record Flaw(String cause, String remedy) {
    /** For a flaw that has no remedy of its own. */
    public Flaw(String cause) {
        this(cause, "");
    }

    /** Both in one line. */
    public String text() {
        return remedy.isEmpty() ? cause : cause + "; " + remedy;
    }
}
