package org.scanwedge.engine.stitching;

import static org.scanwedge.engine.stitching.Cells.RING;
import static org.scanwedge.engine.stitching.Cells.slot;

import org.scanwedge.engine.reading.Spelling;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.Fit;
import org.scanwedge.engine.weighing.Shapes;

/**
 * The mean shape of each character that edges have shown of a label, and the best fit to them. The beam's noise cancels
 * in the mean, while a flaw in the print, which every scan repeats, stays as doubtful as it was.
 */
final class MeanShapes {
    final Fit fit = new Fit();
    private final Shapes sums = new Shapes(RING);
    private final float[] weights = new float[RING];
    private final int[] values = new int[RING];
    private int from;
    private int to;

    /** The readings that have been added, and how many of them since the mean was weighed. */
    private int readings;

    private int unweighed;

    void clear() {
        to = from;
        readings = 0;
        unweighed = 0;
    }

    boolean has(int cell) {
        return cell >= from && cell < to;
    }

    /** The index of a cell in {@link #fit}. */
    int index(int cell) {
        return cell - from;
    }

    /** Adds a reading from cell {@code offset}, unless that would leave a gap. Returns whether the fit has changed. */
    boolean add(Fit reading, int offset) {
        Symbol symbol = reading.symbol();
        int end = offset + symbol.length();
        if (readings == 0) {
            from = offset;
            to = offset;
        } else if (offset > to || end < from) {
            return false;
        }
        boolean confirms = onlyConfirms(symbol, offset);
        for (int index = 0; index < symbol.length(); index++) {
            int slot = slot(offset + index);
            float weight = 1 / (reading.misfit(index) + reading.noise());
            if (has(offset + index)) {
                sums.add(slot, reading.shapes(), index, weight);
                weights[slot] += weight;
            } else {
                sums.set(slot, reading.shapes(), index, weight);
                weights[slot] = weight;
                values[slot] = symbol.value(index);
            }
        }
        from = Math.min(from, offset);
        to = Math.max(to, end);
        unweighed = confirms ? unweighed + 1 : 0;
        if (readings++ == 0) {
            fit.copyFrom(reading);
        } else if (!confirms) {
            reweigh();
        }
        return !confirms;
    }

    /** A reading that agrees need not be weighed in if nothing is in doubt, or while it adds little to many before it. */
    private boolean onlyConfirms(Symbol symbol, int offset) {
        boolean same = has(offset) && has(offset + symbol.length() - 1);
        boolean certain = true;
        for (int index = 0; same && index < symbol.length(); index++) {
            same = values[slot(offset + index)] == symbol.value(index);
        }
        for (int index = 0; same && certain && index < to - from; index++) {
            certain = fit.confidence(index) >= Spelling.CERTAIN;
        }
        return same && (certain || 3 * (unweighed + 1) < readings);
    }

    private void reweigh() {
        Symbol symbol = fit.symbol();
        symbol.clear(symbol.format(), from);
        for (int cell = from; cell < to; cell++) {
            symbol.add(values[slot(cell)]);
            fit.shapes().set(cell - from, sums, slot(cell), 1 / weights[slot(cell)]);
        }
        fit.survey();
        fit.weigh();
        for (int cell = from; cell < to; cell++) {
            values[slot(cell)] = symbol.value(cell - from);
        }
    }
}
