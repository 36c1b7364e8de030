package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Finds elements that are so thin that they may be specks. A dead dot of the printhead thins an element too, but gives
 * its neighbour what it takes. Elements are numbered from a character's first, and widths are shares of a mean character.
 */
final class Slivers {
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

    /** With more scatter than this, in X, two elements add up like that by chance. */
    private static final float EVEN_PRINT = 0.13f;

    /** What three elements lack, in X, beyond rounding to a printer's dots; and if they are one narrow element and a speck. */
    private static final float BEYOND_ROUNDING = 0.55f;

    private static final float SPLIT_NARROW = 1.3f;

    private Slivers() {}

    static boolean inCharacter(Trace trace, Fit fit, int index) {
        float width = characterWidth(trace, fit, index);
        if (trace.thinnest(index) >= THICKEST * fit.print().narrow() * width) {
            return false;
        }
        for (int element = 0; element < fit.symbol().layout().alphabet().elements(); element++) {
            if (isSliver(trace, fit, index, element, width)) {
                return true;
            }
        }
        return false;
    }

    /** The same for the gap before a character, which may be a void that has split a wide bar. */
    static boolean inGap(Trace trace, Fit fit, int index) {
        return isSliver(trace, fit, index, -1, characterWidth(trace, fit, index));
    }

    /** The same for the plain guard at an end, which must have been seen. */
    static boolean inGuard(Trace trace, Fit fit, End end) {
        int index = fit.symbol().indexAt(end);
        Layout layout = fit.symbol().layout();
        int first = layout.firstOfGuard(end);
        float width = widthAtGuard(trace, fit, end);
        boolean afterThin = false;
        for (int element = first; element < first + layout.guard(end).elements(); element++) {
            // One moved edge cannot thin two neighbours.
            boolean thin = isThin(trace, fit, index, element, width);
            if ((thin && afterThin)
                    || isSliver(trace, fit, index, element, width)
                    || isNearerOtherWidth(trace, fit, index, element)) {
                return true;
            }
            afterThin = thin;
        }
        return false;
    }

    /** The sum of the squared errors of that guard's elements, in X. */
    static float guardMisfit(Trace trace, Fit fit, End end) {
        Layout layout = fit.symbol().layout();
        int first = layout.firstOfGuard(end);
        float width = widthAtGuard(trace, fit, end);
        float squares = 0;
        for (int element = first; element < first + layout.guard(end).elements(); element++) {
            float error = error(trace, fit, fit.symbol().indexAt(end), element, width)
                    / fit.print().narrow();
            squares += error * error;
        }
        return squares;
    }

    /** A curved label is narrower at its ends, so a guard is taken to be no larger than its largest element says. */
    private static float widthAtGuard(Trace trace, Fit fit, End end) {
        int index = fit.symbol().indexAt(end);
        Layout layout = fit.symbol().layout();
        int first = layout.firstOfGuard(end);
        float width = 0;
        for (int element = first; element < first + layout.guard(end).elements(); element++) {
            width = Math.max(width, trace.element(index, element) / nominal(fit, index, element));
        }
        return Math.min(width, characterWidth(trace, fit, index));
    }

    /** Whether the wide bar of a guard is nearer to narrow, or its outermost bar to wide, as where a cut has made it. */
    private static boolean isNearerOtherWidth(Trace trace, Fit fit, int index, int element) {
        float steps = error(trace, fit, index, element, characterWidth(trace, fit, index))
                / fit.print().step();
        return excess(fit.symbol(), index, element) > 0 ? steps < -0.5f : steps > 0.6f && isOutermost(trace, element);
    }

    /** Whether a character has a sliver that rounding to a printer's dots does not explain. */
    static boolean mayHaveSpeck(Trace trace, Fit fit, int index) {
        return greatestLack(trace, fit, index) > BEYOND_ROUNDING;
    }

    /** Whether a character has three elements that together are only as wide as one narrow one. No printer makes those. */
    static boolean hasSpeck(Trace trace, Fit fit, int index) {
        return greatestLack(trace, fit, index) > SPLIT_NARROW;
    }

    /** The most, in X, that a sliver and its two neighbours lack together. */
    private static float greatestLack(Trace trace, Fit fit, int index) {
        float narrow = fit.print().narrow();
        float width = characterWidth(trace, fit, index);
        if (trace.thinnest(index) >= THICKEST * narrow * width) {
            return 0;
        }
        float greatest = 0;
        for (int element = 0; element < fit.symbol().layout().alphabet().elements(); element++) {
            if (trace.element(index, element) < THICKEST * narrow * width) {
                float own = error(trace, fit, index, element, width);
                float all = own
                        + error(trace, fit, index, element - 1, width)
                        + error(trace, fit, index, element + 1, width);
                greatest = own < -SLIVER * narrow ? Math.max(greatest, -all / narrow) : greatest;
            }
        }
        return greatest;
    }

    /** The width that a mean character would have in the place of this one, in counts. */
    static float characterWidth(Trace trace, Fit fit, int index) {
        return trace.width(index)
                / fit.symbol().layout().alphabet().size(fit.symbol().value(index));
    }

    private static boolean isThin(Trace trace, Fit fit, int index, int element, float width) {
        PrintModel print = fit.print();
        float share = trace.element(index, element) / width;
        float forNoise = Math.min(SLIVER_DEVIATIONS * print.scatter(), SURE_SLIVER * print.narrow());
        return share < THICKEST * print.narrow()
                && share < narrow(fit, index, element) - Math.max(SLIVER * print.narrow(), forNoise);
    }

    private static boolean isSliver(Trace trace, Fit fit, int index, int element, float width) {
        if (!isThin(trace, fit, index, element, width)) {
            return false;
        }
        PrintModel print = fit.print();
        float own = error(trace, fit, index, element, width);
        float withBefore = Math.abs(own + error(trace, fit, index, element - 1, width));
        float withAfter = Math.abs(own + error(trace, fit, index, element + 1, width));
        return mayBeMadeBySpeck(trace, element)
                || print.scatter() > EVEN_PRINT * print.narrow()
                || Math.min(withBefore, withAfter) > MOVED_EDGE * print.narrow();
    }

    /**
     * Whether an element lies where a speck can make a plain guard of a cut, which is then likelier than a dead dot: as the
     * outermost bar, or anywhere in the guard of a symbol that has other specks.
     */
    private static boolean mayBeMadeBySpeck(Trace trace, int element) {
        boolean inGuard =
                element < 0 || element >= trace.symbol().layout().alphabet().elements();
        return inGuard && (trace.isMended() || isOutermost(trace, element));
    }

    private static boolean isOutermost(Trace trace, int guardElement) {
        Layout layout = trace.symbol().layout();
        return guardElement == -layout.guard(End.START).elements()
                || guardElement
                        == layout.alphabet().elements() + layout.guard(End.STOP).elements() - 1;
    }

    /** How much wider an element is than it should be. A gap can only be too thin, and a quiet zone has no set width. */
    private static float error(Trace trace, Fit fit, int index, int element, float width) {
        Symbol symbol = fit.symbol();
        if (excess(symbol, index, element) >= 0) {
            return trace.element(index, element) / width - nominal(fit, index, element);
        }
        boolean isGap = symbol.layout().isGapped() && index != symbol.indexAt(element < 0 ? End.START : End.STOP);
        return isGap ? Math.min(trace.element(index, element) / width - narrow(fit, index, element), 0) : 0;
    }

    private static float nominal(Fit fit, int index, int element) {
        return narrow(fit, index, element)
                + excess(fit.symbol(), index, element) * fit.print().step();
    }

    private static float narrow(Fit fit, int index, int element) {
        float ink = fit.print().firstColourSpread(fit.symbol(), index);
        return fit.print().narrow() + ((element & 1) == 0 ? ink : -ink);
    }

    /** That of an element of a character, of the plain guard beside it, or of the next character; else -1. */
    private static int excess(Symbol symbol, int index, int element) {
        Layout layout = symbol.layout();
        int elements = layout.alphabet().elements();
        if (element >= 0 && element < elements) {
            return layout.alphabet().excess(symbol.value(index), element);
        }
        End side = element < 0 ? End.START : End.STOP;
        int beyond = element < 0 ? -element - 1 : element - elements;
        if (index == symbol.indexAt(side)) {
            boolean inGuard = symbol.has(side) && beyond < layout.guard(side).elements();
            return inGuard ? layout.guard(side).excess(beyond, side.opposite()) : -1;
        }
        int next = element < 0 ? index - 1 : index + 1;
        boolean adjoins = layout.elementsBefore(symbol.place() + Math.max(index, next)) == 0;
        return adjoins ? layout.alphabet().excess(symbol.value(next), beyond, side.opposite()) : -1;
    }
}
