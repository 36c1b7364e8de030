package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Looks for signs that a scan's elements were miscounted. A speck adds two and a lost bar takes two away; what follows
 * is then cut into characters at the wrong places, and in the two-width symbologies it often decodes all the same.
 */
final class Framing {
    /** A character of less than this share of its neighbour's width has lost about a module. */
    private static final float CURTAILED = 0.92f;

    /** Print is faint if the narrow elements of one colour are thinner than this many standard deviations. */
    private static final float FAINT_DEVIATIONS = 3;

    /** A gap that is this many steps wider than the next may have swallowed a bar. */
    private static final float UNEVEN_GAP = 0.7f;

    /** Narrow bars thinner than this, in X, are lost to any small void. */
    private static final float FRAIL_BAR = 0.65f;

    /** An outermost bar thinner than this share of its like may be all that the beam crossed of a wider one. */
    private static final float GRAZED = 0.4f;

    /** A misfit between those of the coarsest printer's dots, 0.19 steps, and of four widths taken for two, 0.23. */
    private static final float FOUR_WIDTHS = 0.21f * 0.21f;

    /** Four widths never keep nearer than this to two. */
    private static final float TWO_WIDTHS = 0.11f * 0.11f;

    /** A lost narrow bar between a narrow and a wide space leaves about so many X. */
    private static final double LOST_BAR = 5.3;

    private static final End[] ENDS = End.values();

    private Framing() {}

    /** Whether one character of a weighed scan shows no such sign, nor a plain guard next to it. */
    static boolean isSound(Trace trace, Fit fit, int index) {
        return !Slivers.inCharacter(trace, fit, index)
                && !followsUnevenGap(trace, fit, index)
                && (index > 0 || isSound(trace, fit, End.START))
                && (index < fit.symbol().length() - 1 || isSound(trace, fit, End.STOP));
    }

    private static boolean isSound(Trace trace, Fit fit, End end) {
        return !fit.symbol().has(end) || !(Slivers.inGuard(trace, fit, end) || mayEndAtLostBar(trace, fit, end));
    }

    /** In faint print, what lies beyond a thin zone is too mangled to show whether the symbol goes on. */
    private static boolean mayEndAtLostBar(Trace trace, Fit fit, End end) {
        return isFaint(fit.print()) && endsAtThinZone(trace, fit, end);
    }

    /** Whether one scan may have taken a gap for a quiet zone: where a small void has cost a frail bar, or any is that narrow. */
    static boolean mayEndAtGap(Trace trace, Fit fit) {
        PrintModel print = fit.print();
        boolean frail = print.narrow() + print.spread() < FRAIL_BAR * print.narrow();
        for (End end : ENDS) {
            if (endsAtThinZone(trace, fit, end) && (frail || isGap(zone(trace, fit, end)))) {
                return true;
            }
        }
        return false;
    }

    /** A zone of 1X or less is only the end of the scan. */
    private static boolean isGap(double zone) {
        return zone > 1 && zone < LOST_BAR;
    }

    private static boolean endsAtThinZone(Trace trace, Fit fit, End end) {
        Symbol symbol = fit.symbol();
        return symbol.layout().canBeCut()
                && symbol.has(end)
                && zone(trace, fit, end) < symbol.format().widestFalseZone(end);
    }

    /** The quiet zone at an end, in X. */
    private static double zone(Trace trace, Fit fit, End end) {
        Layout layout = fit.symbol().layout();
        int index = fit.symbol().indexAt(end);
        int guard = layout.guard(end).elements();
        long zone = trace.element(
                index, end == End.START ? -guard - 1 : layout.alphabet().elements() + guard);
        return zone / (fit.print().narrow() * trace.width(index));
    }

    /**
     * Whether a whole symbol plainly is not as it was printed: it has a speck that nothing else would expose, or a guard
     * character that is too narrow and like no pattern or ends in a sliver, as a data character does when the beam leaves.
     */
    static boolean isMisframed(Trace trace, Fit fit) {
        Symbol symbol = fit.symbol();
        int last = symbol.length() - 1;
        for (int index = 0; index <= last && canHideMiscount(symbol.format()); index++) {
            if (Slivers.hasSpeck(trace, fit, index)) {
                return true;
            }
        }
        return symbol.layout().hasGuardCharacters()
                && (isCurtailed(trace, fit, End.START)
                        || isCurtailed(trace, fit, End.STOP)
                        || isGrazed(trace, fit, End.START)
                        || isGrazed(trace, fit, End.STOP));
    }

    /**
     * Whether plain guards may be false. A speck anywhere can bring the far end of a part into step, and a part of a
     * symbol of four widths can pass for an irregular one of two.
     */
    static boolean showsSignsOfCut(Trace trace, Fit fit) {
        if (!canHideMiscount(fit.symbol().format()) || !fit.symbol().layout().canBeCut()) {
            return false;
        }
        for (int index = 0; index < fit.symbol().length(); index++) {
            if (Slivers.mayHaveSpeck(trace, fit, index)) {
                return true;
            }
        }
        return fit.noise() > FOUR_WIDTHS || !isSound(trace, fit, End.START) || !isSound(trace, fit, End.STOP);
    }

    /** Whether a symbol with plain guards is irregular enough to be a part of a symbol of four widths. */
    static boolean mayBeOfFourWidths(Fit fit) {
        Layout layout = fit.symbol().layout();
        return layout.canBeCut() && layout.alphabet().hasTwoWidths() && fit.noise() > TWO_WIDTHS;
    }

    /** Whether elements may be gained or lost without a strong check or a grid of modules showing it. */
    static boolean canHideMiscount(Format format) {
        return !format.hasStrongCheck() && !format.alphabet().isDense();
    }

    /** Where the scan itself ends in the outermost bar, there is no zone, and any width will do. */
    private static boolean isGrazed(Trace trace, Fit fit, End end) {
        Symbol symbol = fit.symbol();
        int index = symbol.indexAt(end);
        long bar = trace.element(
                index, end == End.START ? 0 : symbol.layout().alphabet().elements() - 1);
        return canHideMiscount(symbol.format())
                && bar < GRAZED * (fit.print().narrow() + fit.print().spread()) * trace.width(index)
                && Slivers.inCharacter(trace, fit, index)
                && zone(trace, fit, end) > 1;
    }

    private static boolean isCurtailed(Trace trace, Fit fit, End end) {
        return !fit.isSure(fit.symbol().indexAt(end)) && isNarrow(trace, fit, end);
    }

    /** Compares the character at an end with the next two inwards, as one of them may itself be too wide. */
    static boolean isNarrow(Trace trace, Fit fit, End end) {
        int index = fit.symbol().indexAt(end);
        int inwards = end == End.START ? 1 : -1;
        float usual = Math.min(
                Slivers.characterWidth(trace, fit, index + inwards),
                Slivers.characterWidth(trace, fit, index + 2 * inwards));
        return Slivers.characterWidth(trace, fit, index) < CURTAILED * usual;
    }

    /** On a curved label each character is narrower than the last, by up to twice as much as that one was. */
    static boolean narrowsAbruptly(Trace trace, Fit fit, End end) {
        int index = fit.symbol().indexAt(end);
        int inwards = end == End.START ? 1 : -1;
        float next = Slivers.characterWidth(trace, fit, index + inwards);
        float trend = next / Slivers.characterWidth(trace, fit, index + 2 * inwards);
        return Slivers.characterWidth(trace, fit, index) < CURTAILED * next * trend * trend;
    }

    /** Whether ink spread has left the narrow bars, or the narrow spaces, so thin that noise may close one. */
    static boolean isFaint(PrintModel print) {
        float thinnest = print.narrow() - Math.abs(print.spread());
        return thinnest < FAINT_DEVIATIONS * print.scatter();
    }

    /** Gaps may differ by the standard (4.4), so a crisp symbol is not held to this. */
    private static boolean followsUnevenGap(Trace trace, Fit fit, int index) {
        Symbol symbol = fit.symbol();
        if (!symbol.layout().isGapped() || index == 0 || symbol.length() < 3 || fit.isCrisp()) {
            return false;
        }
        int other = index == 1 ? 2 : index - 1;
        return gapBefore(trace, index) - gapBefore(trace, other)
                > UNEVEN_GAP * fit.print().step();
    }

    /** As a share of the character. */
    private static float gapBefore(Trace trace, int index) {
        return (float) trace.element(index, -1) / trace.width(index);
    }
}
