package org.scanwedge.engine.consensus;

import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.Reading;

/** What the reference algorithm has made of a strip's label, on the scans where it read all of it. */
final class ReferenceVotes {
    private final Symbol symbol = new Symbol();
    private final ScanCount agreeing = new ScanCount();

    /** Those of the agreeing scans that showed no sign of a cut. */
    private final ScanCount uncut = new ScanCount();

    /** Those of these whose guards were beyond suspicion too. */
    private final ScanCount unsuspected = new ScanCount();

    private int differing;

    /** Whether a label that contradicts this one has been seen beside it, and so is no other reading of it. */
    private boolean hasNeighbour;

    void clear() {
        forgetScans();
        differing = 0;
        hasNeighbour = false;
    }

    private void forgetScans() {
        agreeing.clear();
        uncut.clear();
        unsuspected.clear();
    }

    /** Counts a reading by the reference algorithm, unless it is plainly not of the print. */
    void count(Reading reading, long scan) {
        Symbol read = reading.symbol();
        if (reading.isMisframed()) {
            return;
        }
        if (agreeing.scans() > 0 && !symbol.sameAs(read)) {
            if (++differing <= agreeing.scans()) {
                return;
            }
            // What has been outvoted becomes the dissent from what outvoted it.
            differing = agreeing.scans();
            forgetScans();
        }
        symbol.copyFrom(read);
        agreeing.count(scan);
        if (!reading.showsSignsOfCut()) {
            uncut.count(scan);
            if (!reading.hasSuspectGuard()) {
                unsuspected.count(scan);
            }
        }
    }

    void noteNeighbour() {
        hasNeighbour = true;
    }

    boolean hasNeighbour() {
        return hasNeighbour;
    }

    Symbol symbol() {
        return symbol;
    }

    /** The scans that read {@link #symbol}. If it may be a cut of a longer one, only those with no sign of that count. */
    int scans(boolean mayBeCut) {
        return mayBeCut ? uncut.scans() : agreeing.scans();
    }

    /** The same with those that have a suspect guard counted half: a flaw in the print stays, while a beam moves on. */
    int weightedScans(boolean mayBeCut) {
        return mayBeCut ? (uncut.scans() + unsuspected.scans()) / 2 : agreeing.scans();
    }

    /** How many of those are cancelled by the scans that were sure of something else. Mending is a guess, and cancels none. */
    int cancelled(Cells cells, Votes votes) {
        int against = differing;
        for (int index = 0; agreeing.scans() > 0 && index < symbol.length(); index++) {
            int cell = cells.from() + index;
            boolean otherwise = cells.value(cell) != symbol.value(index) && cells.isSure(cell);
            against = Math.max(
                    against, otherwise ? votes.supportOf(cell) : hasNeighbour ? 0 : votes.unmendedDissentFrom(cell));
        }
        return Votes.DISSENT * against;
    }
}
