package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/** Looks for signs that an end of a symbol is only the place where the beam left the label, or where a bar was lost. */
final class FalseGuards {
    /** Narrow bars thinner than this, in X, are lost to any small void. */
    private static final float FRAIL_BAR = 0.65f;

    /** An outermost bar thinner than this share of its like may be all that the beam crossed of a wider one. */
    private static final float GRAZED = 0.4f;

    /** A lost narrow bar between a narrow and a wide space leaves about so many X. */
    private static final double LOST_BAR = 5.3;

    /** The misfit of a plain guard, in X squared, in which a dead or rounded dot has moved one edge by two thirds of X. */
    private static final float ONE_FLAW = 0.45f;

    /** The standards' 10X, less what irregular print makes of X. */
    private static final double FULL_ZONE = 8;

    private FalseGuards() {}

    /** Whether a guard has a sliver, or a thin zone in faint print, where what lies beyond is too mangled to tell. */
    static boolean isSuspect(Trace trace, Fit fit, End end) {
        return fit.symbol().has(end)
                && (Slivers.inGuard(trace, fit, end)
                        || mayBePairOfItf(trace, fit, end)
                        || (fit.print().isFaint() && endsAtThinZone(trace, fit, end)));
    }

    /** Clutter now and then decodes as a short, irregular symbol. The standard reads that only between full quiet zones. */
    static boolean mayBeClutter(Trace trace, Fit fit) {
        return fit.symbol().isShort()
                && !fit.isPlausible()
                && !(hasFullZone(trace, fit, End.START) && hasFullZone(trace, fit, End.STOP));
    }

    private static boolean hasFullZone(Trace trace, Fit fit, End end) {
        return !trace.lacksMargin(end) && zone(trace, fit, end) >= FULL_ZONE;
    }

    /** Whether a suspect plain guard is further off than one flaw of a printer explains. */
    static boolean isMangled(Trace trace, Fit fit, End end) {
        return isSuspect(trace, fit, end) && Slivers.guardMisfit(trace, fit, end) > ONE_FLAW;
    }

    /** Whether one scan may have taken a gap for a quiet zone: where a small void has cost a frail bar, or any is that narrow. */
    static boolean mayEndAtGap(Trace trace, Fit fit, End end) {
        if (!endsAtThinZone(trace, fit, end)) {
            return false;
        }
        PrintModel print = fit.print();
        return print.narrow() + print.spread() < FRAIL_BAR * print.narrow()
                || (!trace.lacksMargin(end) && zone(trace, fit, end) < LOST_BAR);
    }

    /** Whether a guard character is too narrow and like no pattern, or ends in a sliver, as data does when the beam leaves. */
    static boolean isCutData(Trace trace, Fit fit, End end) {
        Symbol symbol = fit.symbol();
        return symbol.layout().hasGuardCharacters()
                && ((!fit.isSure(symbol.indexAt(end)) && GuardWidth.of(trace, fit, end) != GuardWidth.FULL)
                        || isGrazed(trace, fit, end)
                        || mayBePairOfItf(trace, fit, end));
    }

    /**
     * Whether the outermost bar is a sliver, and the symbol may be the inside of another. Where the scan ends in that bar,
     * any width will do, unless it has no margin at all and so may be a window on the other.
     */
    private static boolean isGrazed(Trace trace, Fit fit, End end) {
        Symbol symbol = fit.symbol();
        int index = symbol.indexAt(end);
        long bar = trace.element(
                index, end == End.START ? 0 : symbol.layout().alphabet().elements() - 1);
        return Framing.canHideMiscount(symbol.format())
                && bar < GRAZED * (fit.print().narrow() + fit.print().spread()) * trace.width(index)
                && Slivers.inCharacter(trace, fit, index)
                && (trace.lacksMargin(end) ? trace.lacksMargin(end.opposite()) : trace.mayBeOutOfStep());
    }

    /** With a gap as wide as its wide elements, a character of Code 39 is a pair of ITF. Only a margin tells them apart. */
    private static boolean mayBePairOfItf(Trace trace, Fit fit, End end) {
        Symbol symbol = fit.symbol();
        if (!symbol.isShort() || !symbol.isWhole() || !symbol.layout().isGapped()) {
            return false;
        }
        int index = symbol.indexAt(end);
        long gap = trace.element(
                index, end == End.START ? symbol.layout().alphabet().elements() : -1);
        PrintModel print = fit.print();
        return gap > (print.narrow() - print.spread() + print.step() / 2) * Slivers.characterWidth(trace, fit, index)
                && (trace.lacksMargin(End.START) || trace.lacksMargin(End.STOP));
    }

    private static boolean endsAtThinZone(Trace trace, Fit fit, End end) {
        Symbol symbol = fit.symbol();
        return symbol.layout().canBeCut()
                && symbol.has(end)
                && (trace.lacksMargin(end)
                        || zone(trace, fit, end) < symbol.format().widestFalseZone(end));
    }

    /** The quiet zone at an end that has a margin, in X. */
    private static double zone(Trace trace, Fit fit, End end) {
        Layout layout = fit.symbol().layout();
        int index = fit.symbol().indexAt(end);
        int guard = layout.guard(end).elements();
        long zone = trace.element(
                index, end == End.START ? -guard - 1 : layout.alphabet().elements() + guard);
        return zone / (fit.print().narrow() * trace.width(index));
    }
}
