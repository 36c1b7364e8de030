package org.scanwedge.engine.stitching;

import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.symbology.Symbol;

/** What the reference algorithm has made of a strip's label, on the lines where it read all of it. */
public final class ReferenceVotes {
    private final Symbol symbol = new Symbol();
    private final LineCount agreeing = new LineCount();
    private int differing;

    /** The lines that showed a rival strip whole. Mending is a guess, and a mended line is not among them. */
    private int rivalLines;

    private boolean hasNeighbour;

    void clear() {
        agreeing.clear();
        differing = 0;
        rivalLines = 0;
        hasNeighbour = false;
    }

    void count(Reading reading, long line) {
        if (!reading.isByReference()) {
            return;
        }
        if (agreeing.lines() > 0 && !symbol.sameAs(reading.symbol())) {
            if (++differing <= agreeing.lines()) {
                return;
            }
            // What has been outvoted becomes the dissent from what outvoted it.
            differing = agreeing.lines();
            agreeing.clear();
        }
        symbol.copyFrom(reading.symbol());
        agreeing.countIf(true, line);
    }

    void dispute(int lines) {
        rivalLines = Math.max(rivalLines, lines);
    }

    /** Notes that a rival has been seen beside this label, and so is no other reading of it. */
    void noteNeighbour() {
        hasNeighbour = true;
    }

    public Symbol symbol() {
        return symbol;
    }

    /** The lines that read {@link #symbol}. */
    int lines() {
        return agreeing.lines();
    }

    int dissent() {
        return Math.max(differing, hasNeighbour ? 0 : rivalLines);
    }
}
