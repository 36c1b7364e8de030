package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;

/**
 * A trace, weighed. The reference algorithm comes first: where it reads a whole, valid symbol, its values stand, and the
 * best fit only says how sure they are. Elsewhere the best fit chooses them. Mutable and reused.
 */
public final class Reading {
    private final Fit fit = new Fit();
    private final Symbol symbol = fit.symbol();
    private final Symbol decoded = new Symbol();
    private Trace trace = new Trace();
    private boolean byReference;

    /** Weighs a whole symbol. It borrows the trace. */
    public void weighWhole(Trace whole) {
        survey(whole);
        decoded.copyFrom(symbol);
        fit.weigh();
        if (Framing.mayBeOfFourWidths(fit)) {
            whole.doubtIfModular();
        }
        if (symbol.layout().alphabet().isDense()) {
            // Any four elements decode, so the digits must also keep to one grid.
            byReference = whole.isStrict() && fit.isPlausible() && Twins.settle(decoded, fit);
        } else {
            byReference = whole.isStrict()
                    && decoded.format().isValid(decoded)
                    && !isPlainlyData(End.START)
                    && !isPlainlyData(End.STOP)
                    && !FalseGuards.mayBeClutter(trace, fit);
        }
        for (int index = 0; byReference && index < symbol.length(); index++) {
            if (symbol.value(index) != decoded.value(index)) {
                fit.overrule(index, decoded.value(index));
            }
        }
    }

    /** Met from the quiet zone, a data character and the cut bar after it can pass for a stop with its last bar. */
    private boolean isPlainlyData(End end) {
        return !symbol.showsGuard(end) && fit.isLegible(symbol.indexAt(end));
    }

    /**
     * Weighs a fragment, and drops from its open ends the characters in which the beam left the label. It borrows and
     * trims the trace.
     *
     * @return whether it is print at all; if not, it was not weighed
     */
    public boolean weighFragment(Trace fragment) {
        byReference = false;
        if (!isMostlyKnown(fragment.symbol())) {
            return false;
        }
        survey(fragment);
        if (!fit.print().isPrinted()) {
            return false;
        }
        fit.weigh();
        int first = 0;
        int end = symbol.length();
        while (first < end && !symbol.has(End.START) && !fit.isLegible(first)) {
            first++;
        }
        while (first < end && !symbol.has(End.STOP) && !fit.isLegible(end - 1)) {
            end--;
        }
        fit.keep(first, end);
        trace.keep(first, end);
        return true;
    }

    private static boolean isMostlyKnown(Symbol seen) {
        int known = 0;
        for (int index = 0; index < seen.length(); index++) {
            known += seen.value(index) == Format.UNKNOWN ? 0 : 1;
        }
        return 2 * known > seen.length();
    }

    private void survey(Trace newTrace) {
        trace = newTrace;
        symbol.copyFrom(trace.symbol());
        fit.shapes().measure(trace);
        if (symbol.layout().alphabet().isDense()) {
            Twins.resolve(trace, symbol);
        }
        fit.survey();
    }

    /** Gives up a guard that is doubtful, or that weighing has shown to be a data character. */
    public void dropDoubtfulGuards() {
        symbol.setGuards(
                symbol.showsGuard(End.START) && !trace.isDoubtful(End.START),
                symbol.showsGuard(End.STOP) && !trace.isDoubtful(End.STOP));
    }

    public Trace trace() {
        return trace;
    }

    public Fit fit() {
        return fit;
    }

    /** The weighed characters. */
    public Symbol symbol() {
        return symbol;
    }

    /** Whether the reference algorithm decoded a whole, valid symbol, unmended and with its quiet zones. */
    public boolean isByReference() {
        return byReference;
    }

    /** Whether a character seems to be made of the right elements. */
    public boolean isSound(int index) {
        return !Framing.canHideMiscount(symbol.format()) || Framing.isSound(trace, fit, index);
    }

    /** Whether a valid symbol plainly has a speck, or ends where the beam left the label. */
    public boolean isMisframed() {
        return Framing.isMisframed(trace, fit);
    }

    public GuardWidth guardWidth(End end) {
        return GuardWidth.of(trace, fit, end);
    }

    /** Whether a whole symbol with plain guards may be only the part of one that the beam crossed, made to look whole by a flaw. */
    public boolean showsSignsOfCut() {
        return Framing.showsSignsOfCut(trace, fit);
    }

    /** Whether a guard has a sliver or a width that print should not have. */
    public boolean hasSuspectGuard() {
        return FalseGuards.isSuspect(trace, fit, End.START) || FalseGuards.isSuspect(trace, fit, End.STOP);
    }

    /** Whether the scan may have lost elements that nothing would miss. */
    public boolean mayHaveLostElements() {
        return Framing.mayHaveLostElements(trace, fit);
    }
}
