package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** How a guard character compares with the next two. A data character whose outer bar the beam has cut is narrower. */
public enum GuardWidth {
    FULL,

    /** Narrower than both, but no more so than on a curved label. */
    NARROW,
    CUT;

    /** A character of less than this share of its neighbour's width has lost about a module. */
    private static final float CURTAILED = 0.92f;

    static GuardWidth of(Trace trace, Fit fit, End end) {
        Symbol symbol = fit.symbol();
        if (!symbol.layout().hasGuardCharacters() || symbol.length() <= 2) {
            return FULL;
        }
        int index = symbol.indexAt(end);
        int inwards = end == End.START ? 1 : -1;
        float own = Slivers.characterWidth(trace, fit, index);
        float next = Slivers.characterWidth(trace, fit, index + inwards);
        float third = Slivers.characterWidth(trace, fit, index + 2 * inwards);
        // Either of the two may itself be too wide.
        if (own >= CURTAILED * Math.min(next, third)) {
            return FULL;
        }
        // On a curve each character is narrower than the last, by up to twice as much as that one was.
        float trend = next / third;
        return own < CURTAILED * next * trend * trend ? CUT : NARROW;
    }
}
