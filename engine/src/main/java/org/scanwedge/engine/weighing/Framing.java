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
    /** A gap that is this many steps wider than the next may have swallowed a bar. */
    private static final float UNEVEN_GAP = 0.7f;

    /** A misfit between those of the coarsest printer's dots, 0.19 steps, and of four widths taken for two, 0.23. */
    private static final float FOUR_WIDTHS = 0.21f * 0.21f;

    /** Four widths never keep nearer than this to two. */
    private static final float TWO_WIDTHS = 0.11f * 0.11f;

    private Framing() {}

    /** Whether one character of a weighed scan shows no such sign, nor a plain guard next to it. */
    static boolean isSound(Trace trace, Fit fit, int index) {
        return !Slivers.inCharacter(trace, fit, index)
                && !followsUnevenGap(trace, fit, index)
                && !(index == 0 && FalseGuards.isSuspect(trace, fit, End.START))
                && !(index == fit.symbol().length() - 1 && FalseGuards.isSuspect(trace, fit, End.STOP));
    }

    /** Whether a scan may have lost elements that nothing would miss. */
    static boolean mayHaveLostElements(Trace trace, Fit fit) {
        return canHideMiscount(fit.symbol().format())
                && (fit.print().isFaint()
                        || FalseGuards.mayEndAtGap(trace, fit, End.START)
                        || FalseGuards.mayEndAtGap(trace, fit, End.STOP));
    }

    /** Whether a whole symbol plainly is not as printed: it has a speck that nothing else would expose, or data for a guard. */
    static boolean isMisframed(Trace trace, Fit fit) {
        Symbol symbol = fit.symbol();
        for (int index = 0; index < symbol.length() && canHideMiscount(symbol.format()); index++) {
            if (Slivers.hasSpeck(trace, fit, index)) {
                return true;
            }
        }
        return FalseGuards.isCutData(trace, fit, End.START) || FalseGuards.isCutData(trace, fit, End.STOP);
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
        return fit.noise() > FOUR_WIDTHS
                || FalseGuards.isMangled(trace, fit, End.START)
                || FalseGuards.isMangled(trace, fit, End.STOP);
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

    /** Gaps may differ by the standard (4.4), so a crisp symbol is not held to this. A hairline is uneven too. */
    private static boolean followsUnevenGap(Trace trace, Fit fit, int index) {
        Symbol symbol = fit.symbol();
        if (!symbol.layout().isGapped() || index == 0 || symbol.length() < 3 || fit.isCrisp()) {
            return false;
        }
        int other = index == 1 ? 2 : index - 1;
        return gapBefore(trace, index) - gapBefore(trace, other)
                        > UNEVEN_GAP * fit.print().step()
                || Slivers.inGap(trace, fit, index);
    }

    /** As a share of the character. */
    private static float gapBefore(Trace trace, int index) {
        return (float) trace.element(index, -1) / trace.width(index);
    }
}
