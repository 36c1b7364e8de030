package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/**
 * The one measure of whether a plain guard is really the symbol's end. Where the beam leaves a label, or a speck completes
 * a guard, one of its elements is a sliver. A dead dot of the printhead thins an element too, but gives its neighbour what
 * it takes. Elements are numbered from the first of the character beside the guard, and widths are shares of a character.
 */
final class GuardFlaw {
    /** An element this much thinner than the narrow ones of its colour, in X, may be a sliver. */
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
    GuardFlaw(Fit fit) {
        symbol = fit.symbol();
        print = fit.print();
    }

    /** The sum of the squared errors of the guard's elements, in X, if one is a sliver; else 0. */
    float of(Trace trace, End end) {
        int index = symbol.indexAt(end);
        int from = symbol.layout().firstOfGuard(end);
        int to = from + symbol.layout().guard(end).elements();
        // A curved label is narrower at its ends, so a guard is taken to be no larger than its largest element says.
        float width = 0;
        for (int element = from; element < to; element++) {
            width = Math.max(width, trace.element(index, element) / nominal(index, element));
        }
        width = Math.min(width, (float) trace.width(index));
        float squares = 0;
        boolean sliver = false;
        for (int element = from; element < to; element++) {
            float error = error(trace, index, element, width);
            squares += error * error;
            sliver |= isThin(trace.element(index, element) / width, index, element)
                    && !isMovedEdge(trace, index, element, width);
        }
        return sliver ? squares : 0;
    }

    private boolean isThin(float share, int index, int element) {
        float forNoise = Math.min(SLIVER_DEVIATIONS * print.scatter(), SURE_SLIVER * print.narrow());
        return share < THICKEST * print.narrow()
                && share < narrow(index, element) - Math.max(SLIVER * print.narrow(), forNoise);
    }

    private boolean isMovedEdge(Trace trace, int index, int element, float width) {
        float own = error(trace, index, element, width);
        float withBefore = Math.abs(own + error(trace, index, element - 1, width));
        float withAfter = Math.abs(own + error(trace, index, element + 1, width));
        return print.scatter() <= EVEN_PRINT * print.narrow() && Math.min(withBefore, withAfter) <= MOVED_EDGE;
    }

    /** How much wider an element is than it should be, in X. A quiet zone has no set width. */
    private float error(Trace trace, int index, int element, float width) {
        return excess(index, element) < 0
                ? 0
                : (trace.element(index, element) / width - nominal(index, element)) / print.narrow();
    }

    private float nominal(int index, int element) {
        return narrow(index, element) + excess(index, element) * print.step();
    }

    private float narrow(int index, int element) {
        float ink = print.firstColourSpread(symbol, index);
        return print.narrow() + ((element & 1) == 0 ? ink : -ink);
    }

    /** That of an element of the character or of the guard beside it; -1 for the quiet zone. */
    private int excess(int index, int element) {
        Layout layout = symbol.layout();
        int elements = layout.alphabet().elements();
        if (element >= 0 && element < elements) {
            return layout.alphabet().excess(symbol.value(index), element);
        }
        End side = element < 0 ? End.START : End.STOP;
        int beyond = element < 0 ? -element - 1 : element - elements;
        return beyond < layout.guard(side).elements() ? layout.guard(side).excess(beyond, side.opposite()) : -1;
    }
}
