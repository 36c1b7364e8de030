package org.scanwedge.engine.finding;

/** Takes what a {@link SymbolFinder} finds. */
@FunctionalInterface
public interface TraceListener {
    /**
     * Takes a borrowed trace, which it may trim.
     *
     * @return whether it is a whole symbol that needs no second look from its other end
     */
    boolean onTrace(Trace trace);
}
