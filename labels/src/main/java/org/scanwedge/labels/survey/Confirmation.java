package org.scanwedge.labels.survey;

import org.scanwedge.engine.symbology.Codewords;

/** A symbol that a decoder confirmed, and what has become of it so far. */
public final class Confirmation {
    /** What a decoder did with a symbol. */
    public enum Outcome {
        /** The settings refuse it, or it waits for a neighbour. */
        NONE,
        SENT,
        HELD,
        /** Held, and later sent in front of another symbol's data. */
        JOINED,
        HELD_AND_DROPPED,
        DROPPED,
        OBEYED,
        DISOBEYED
    }

    private final Codewords symbol;
    private final long scan;
    private Outcome outcome = Outcome.NONE;
    private String detail = "";

    Confirmation(Codewords symbol, long scan) {
        this.symbol = symbol;
        this.scan = scan;
    }

    public Codewords symbol() {
        return symbol;
    }

    public long scan() {
        return scan;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** For users: the keys that were set, or why it was dropped or not obeyed. */
    public String detail() {
        return detail;
    }

    void settle(Outcome unlessHeld, Outcome ifHeld, String newDetail) {
        outcome = outcome == Outcome.HELD ? ifHeld : unlessHeld;
        detail = newDetail;
    }

    void settle(Outcome newOutcome, String newDetail) {
        settle(newOutcome, newOutcome, newDetail);
    }
}
