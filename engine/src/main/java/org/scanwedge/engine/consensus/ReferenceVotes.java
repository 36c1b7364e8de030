package org.scanwedge.engine.consensus;

import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.Reading;

/** What the reference algorithm has made of a strip's label, on the scans where it read all of it. */
final class ReferenceVotes {
    private final Symbol symbol = new Symbol();
    private final ScanCount agreeing = new ScanCount();
    private int differing;

    /** Whether a label that contradicts this one has been seen beside it, and so is no other reading of it. */
    private boolean hasNeighbour;

    void clear() {
        agreeing.clear();
        differing = 0;
        hasNeighbour = false;
    }

    /** Counts a reading by the reference algorithm, unless the beam may have left the label where it seems to end. */
    void count(Reading reading, long scan) {
        Symbol read = reading.symbol();
        if (reading.showsSignsOfCut()) {
            return;
        }
        if (agreeing.scans() > 0 && !symbol.sameAs(read)) {
            if (++differing <= agreeing.scans()) {
                return;
            }
            // What has been outvoted becomes the dissent from what outvoted it.
            differing = agreeing.scans();
            agreeing.clear();
        }
        symbol.copyFrom(read);
        agreeing.count(scan);
    }

    void noteNeighbour() {
        hasNeighbour = true;
    }

    Symbol symbol() {
        return symbol;
    }

    int scans() {
        return agreeing.scans();
    }

    /** The scans that read {@link #symbol}, less what those that were sure of something else cancel. */
    int netScans(Cells cells, Votes votes) {
        int against = differing;
        for (int index = 0; agreeing.scans() > 0 && index < symbol.length(); index++) {
            int cell = cells.from() + index;
            boolean otherwise = cells.value(cell) != symbol.value(index) && cells.isSure(cell);
            against = Math.max(against, otherwise ? votes.supportOf(cell) : hasNeighbour ? 0 : votes.dissentFrom(cell));
        }
        return agreeing.scans() - Votes.DISSENT * against;
    }
}
