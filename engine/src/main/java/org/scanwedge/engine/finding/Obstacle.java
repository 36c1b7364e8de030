package org.scanwedge.engine.finding;

import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** What kept the finder from taking one end of a trace for the end of a symbol. */
public enum Obstacle {
    NONE,
    /** The guard is there, but its quiet zone is too narrow, or narrow enough to be the place of a lost bar. */
    NARROW_ZONE,
    /** The bars go on, at about their size, and fit no character. */
    BREAKS_OFF,
    /** The bars stop before the guard, as where the beam leaves the label. */
    RUNS_OUT,
    /** There are more characters than a symbol may have. */
    TOO_LONG;

    /** Looks at one end of a trace that was found in a scan. */
    public static Obstacle at(End end, Trace trace, Scan scan) {
        Symbol symbol = trace.symbol();
        if (symbol.has(end)) {
            return trace.isCramped(end) || (trace.isDoubtful(end) && !trace.isMended()) ? NARROW_ZONE : NONE;
        }
        if (symbol.length() == Symbol.MAX_LENGTH) {
            return TOO_LONG;
        }
        // A blot may have swallowed two elements of the next character.
        int elements = symbol.layout().alphabet().elements() - 2;
        long outer = trace.position(end);
        int far = scan.elementAt(outer) + ((end == End.STOP) == trace.isReversed() ? -elements : elements);
        boolean goesOn = far > 0
                && far < scan.elements()
                && Math.abs(scan.edge(far) - outer) < 2 * trace.width(symbol.indexAt(end));
        return goesOn ? BREAKS_OFF : RUNS_OUT;
    }
}
