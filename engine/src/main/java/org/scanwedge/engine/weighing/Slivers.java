package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Finds elements that are so thin that they may be specks, or all that the beam crossed of a bar. A dead dot of the
 * printhead thins an element too, but gives its neighbour what it takes. Elements are numbered from a character's first,
 * and widths are shares of a mean character.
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

    private final Symbol symbol;
    private final PrintModel print;

    /** Looks at whatever the fit holds, which must be that of the trace that is given. */
    Slivers(Fit fit) {
        symbol = fit.symbol();
        print = fit.print();
    }

    boolean inCharacter(Trace trace, int index) {
        float width = characterWidth(trace, index);
        return trace.thinnest(index) < THICKEST * print.narrow() * width
                && isAmong(trace, index, 0, symbol.layout().alphabet().elements(), width);
    }

    /** The sum of the squared errors of a plain guard's elements, in X, if one is a sliver; else 0. */
    float flawOfGuard(Trace trace, End end) {
        int index = symbol.indexAt(end);
        int from = symbol.layout().firstOfGuard(end);
        int to = from + symbol.layout().guard(end).elements();
        // A curved label is narrower at its ends, so a guard is taken to be no larger than its largest element says.
        float width = 0;
        for (int element = from; element < to; element++) {
            width = Math.max(width, trace.element(index, element) / nominal(index, element));
        }
        width = Math.min(width, characterWidth(trace, index));
        if (!isAmong(trace, index, from, to, width)) {
            return 0;
        }
        float squares = 0;
        for (int element = from; element < to; element++) {
            float error = error(trace, index, element, width) / print.narrow();
            squares += error * error;
        }
        return squares;
    }

    /** The width that a mean character would have in the place of this one, in counts. */
    private float characterWidth(Trace trace, int index) {
        return trace.width(index) / symbol.layout().alphabet().size(symbol.value(index));
    }

    private boolean isAmong(Trace trace, int index, int from, int to, float width) {
        float forNoise = Math.min(SLIVER_DEVIATIONS * print.scatter(), SURE_SLIVER * print.narrow());
        float lack = Math.max(SLIVER * print.narrow(), forNoise);
        for (int element = from; element < to; element++) {
            float share = trace.element(index, element) / width;
            if (share < THICKEST * print.narrow()
                    && share < narrow(index, element) - lack
                    && !isMovedEdge(trace, index, element, width)) {
                return true;
            }
        }
        return false;
    }

    private boolean isMovedEdge(Trace trace, int index, int element, float width) {
        float own = error(trace, index, element, width);
        float withBefore = Math.abs(own + error(trace, index, element - 1, width));
        float withAfter = Math.abs(own + error(trace, index, element + 1, width));
        return print.scatter() <= EVEN_PRINT * print.narrow()
                && Math.min(withBefore, withAfter) <= MOVED_EDGE * print.narrow();
    }

    /** How much wider an element is than it should be. A gap or a quiet zone has no set width. */
    private float error(Trace trace, int index, int element, float width) {
        return excess(index, element) < 0 ? 0 : trace.element(index, element) / width - nominal(index, element);
    }

    private float nominal(int index, int element) {
        return narrow(index, element) + excess(index, element) * print.step();
    }

    private float narrow(int index, int element) {
        float ink = print.firstColourSpread(symbol, index);
        return print.narrow() + ((element & 1) == 0 ? ink : -ink);
    }

    /** That of an element of a character, of the plain guard beside it, or of the next character; else -1. */
    private int excess(int index, int element) {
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
        return layout.isGapped() ? -1 : layout.alphabet().excess(symbol.value(next), beyond, side.opposite());
    }
}
