package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.QuietZone;
import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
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

    /** How far, in X, two elements whose common edge has moved may be off together. */
    private static final float MOVED_EDGE = 0.2f;

    /** Print is faint if the narrow elements of one colour are thinner than this many standard deviations. */
    private static final float FAINT_DEVIATIONS = 3;

    /** A gap that is this many steps wider than the next may have swallowed a bar. */
    private static final float UNEVEN_GAP = 0.7f;

    private Framing() {}

    /** Whether one character of a weighed scan shows no such sign, nor a plain guard next to it. */
    static boolean isSound(Trace trace, Fit fit, int index) {
        Symbol symbol = fit.symbol();
        float width = trace.width(index) / symbol.layout().alphabet().size(symbol.value(index));
        return !hasSliver(trace, fit, index, 0, symbol.layout().alphabet().elements(), width)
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
        // A curved label is narrower at its ends, so the guard is taken to be no larger than its largest element says.
        float width = 0;
        for (int element = first; element < first + guard; element++) {
            width = Math.max(width, trace.element(index, element) / nominal(fit, index, element));
        }
        if (hasSliver(trace, fit, index, first, first + guard, Math.min(width, (float) trace.width(index)))) {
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

    /**
     * Looks at the elements from {@code first} to before {@code end}, numbered from a character's first.
     *
     * @param width that of a mean character there, in counts
     */
    private static boolean hasSliver(Trace trace, Fit fit, int index, int first, int end, float width) {
        PrintModel print = fit.print();
        float ink = print.firstColourSpread(fit.symbol(), index);
        float forNoise = Math.min(SLIVER_DEVIATIONS * print.scatter(), SURE_SLIVER * print.narrow());
        float slack = Math.max(SLIVER * print.narrow(), forNoise);
        for (int element = first; element < end; element++) {
            float narrow = print.narrow() + ((element & 1) == 0 ? ink : -ink);
            if (trace.element(index, element) < Math.min(narrow - slack, THICKEST * print.narrow()) * width
                    && !(element > first && sharesMovedEdge(trace, fit, index, element - 1, width))
                    && !(element + 1 < end && sharesMovedEdge(trace, fit, index, element, width))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether an element and the next have their width together, in print that is otherwise even. One has then lost to the
     * other, as by a dead dot of the printhead, while a speck would have taken from both.
     */
    private static boolean sharesMovedEdge(Trace trace, Fit fit, int index, int element, float width) {
        float both = (trace.element(index, element) + trace.element(index, element + 1)) / width;
        float error = both - nominal(fit, index, element) - nominal(fit, index, element + 1);
        float tolerance = MOVED_EDGE * fit.print().narrow();
        return Math.abs(error) < tolerance && 2 * fit.print().scatter() < tolerance;
    }

    /** The width that an element of a character, or of the plain guard beside it, should have, as a share of a character. */
    private static float nominal(Fit fit, int index, int element) {
        Layout layout = fit.symbol().layout();
        PrintModel print = fit.print();
        int elements = layout.alphabet().elements();
        int excess;
        if (element < 0) {
            excess = layout.guard(End.START).excess(-element - 1, End.STOP);
        } else if (element < elements) {
            excess = layout.alphabet().excess(fit.symbol().value(index), element);
        } else {
            excess = layout.guard(End.STOP).excess(element - elements, End.START);
        }
        float ink = print.firstColourSpread(fit.symbol(), index);
        return print.narrow() + excess * print.step() + ((element & 1) == 0 ? ink : -ink);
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
