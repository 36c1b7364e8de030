package org.scanwedge.engine.finding;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.symbology.Symbol;

/** Takes what a {@link SymbolFinder} finds. */
@FunctionalInterface
public interface TraceListener {
    /**
     * Takes a borrowed trace, which it may trim.
     *
     * @return whether it is a whole symbol that needs no second look from its other end
     */
    boolean onTrace(Trace trace);

    /** The label in view that the trace just taken showed whole, if further scans of it need not be traced. */
    default @Nullable Symbol labelTraced() {
        return null;
    }

    /**
     * Hears that a scan has the same widths as one that showed such a label.
     *
     * @return whether that will do, as the label is still in view
     */
    default boolean onSameAgain(Symbol label, Place place) {
        return false;
    }
}
