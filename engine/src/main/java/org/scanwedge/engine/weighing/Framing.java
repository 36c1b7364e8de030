package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.QuietZone;
import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Looks for signs that a scan's elements were miscounted. A speck adds two and a lost bar takes two away; what follows
 * is then cut into characters at the wrong places, and in the two-width symbologies it often decodes all the same.
 */
final class Framing {
    /** An element this much thinner than the narrow ones of its colour, in X, may be a speck. */
    private static final float SLIVER = 0.35f;

    /** In a noisy reading it must also be this many standard deviations too thin. */
    private static final float SLIVER_DEVIATIONS = 3.5f;

    /** Specks add to the noise that would excuse them, so no more than this, in X, is put down to it. */
    private static final float SURE_SLIVER = 0.55f;

    /** Blur can thin a true element by as much, but leaves it wider than this, in X. */
    private static final float THICKEST = 0.65f;

    /** Print is faint if the narrow elements of one colour are thinner than this many standard deviations. */
    private static final float FAINT_DEVIATIONS = 3;

    /** A gap that is this many steps wider than the next may have swallowed a bar. */
    private static final float UNEVEN_GAP = 0.7f;

    private Framing() {}

    /** Whether one character of a weighed scan shows no such sign, nor a plain guard next to it. */
    static boolean isSound(Trace trace, Fit fit, int index) {
        Symbol symbol = fit.symbol();
        return !hasSliver(trace, fit, index, 0, symbol.layout().alphabet().elements())
                && !followsUnevenGap(trace, fit, index)
                && (index > 0 || isSound(trace, fit, End.START))
                && (index < symbol.length() - 1 || isSound(trace, fit, End.STOP));
    }

    /** Whether the plain guard at an end, if one was seen, shows no such sign. */
    static boolean isSound(Trace trace, Fit fit, End end) {
        Symbol symbol = fit.symbol();
        if (!symbol.has(end)) {
            return true;
        }
        int index = symbol.indexAt(end);
        int guard = symbol.layout().guard(end).elements();
        int first = end == End.START ? -guard : symbol.layout().alphabet().elements();
        if (hasSliver(trace, fit, index, first, first + guard)) {
            return false;
        }
        // In faint print, what lies beyond a thin zone is too mangled to show whether the symbol goes on.
        return !symbol.layout().canBeCut()
                || !isFaint(fit.print())
                || trace.element(index, end == End.START ? first - 1 : first + guard)
                        >= QuietZone.LOST_BAR * fit.print().narrow() * trace.width(index);
    }

    /** Whether ink spread has left the narrow bars, or the narrow spaces, so thin that noise may close one. */
    static boolean isFaint(PrintModel print) {
        float thinnest = print.narrow() - Math.abs(print.spread());
        return thinnest < FAINT_DEVIATIONS * print.scatter();
    }

    /** Looks at the elements from {@code first} to before {@code end}, numbered from a character's first. */
    private static boolean hasSliver(Trace trace, Fit fit, int index, int first, int end) {
        Symbol symbol = fit.symbol();
        PrintModel print = fit.print();
        float width = trace.width(index) / symbol.layout().alphabet().size(symbol.value(index));
        float ink = print.firstColourSpread(symbol, index);
        float forNoise = Math.min(SLIVER_DEVIATIONS * print.scatter(), SURE_SLIVER * print.narrow());
        float slack = Math.max(SLIVER * print.narrow(), forNoise);
        for (int element = first; element < end; element++) {
            float narrow = print.narrow() + ((element & 1) == 0 ? ink : -ink);
            if (trace.element(index, element) < Math.min(narrow - slack, THICKEST * print.narrow()) * width) {
                return true;
            }
        }
        return false;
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
