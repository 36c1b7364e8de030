package org.scanwedge.engine.consensus;

import java.util.Arrays;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.Fit;
import org.scanwedge.engine.weighing.Shapes;

/**
 * A row of cells, each the average shape of one character of a label, and the best fit to them. In a fixed layout a
 * cell's number is its place.
 *
 * <p>Shapes are averaged, not votes counted. The beam's noise then cancels, while a flaw in the print, which every scan
 * repeats, stays as doubtful as it was.
 */
final class Cells {
    /** The cells form a ring, since the row may grow at either end. */
    static final int RING = 512;

    private final Shapes sums = new Shapes(RING);
    private final float[] weights = new float[RING];
    private final byte[] values = new byte[RING];
    private final long[] present = new long[2];
    private final Fit average = new Fit();
    private int from;
    private int to;

    /** The readings that have been added, and how many of them since the average was weighed. */
    private int readings;

    private int unweighed;

    static int slot(int cell) {
        return cell & (RING - 1);
    }

    /** The first cell in use. */
    int from() {
        return from;
    }

    /** The cell after the last in use. */
    int to() {
        return to;
    }

    int length() {
        return to - from;
    }

    boolean has(int cell) {
        return cell >= from && cell < to;
    }

    int value(int cell) {
        return values[slot(cell)];
    }

    boolean isSure(int cell) {
        return average.isSure(cell - from);
    }

    boolean isMostlySure() {
        int sure = 0;
        for (int cell = from; cell < to; cell++) {
            sure += isSure(cell) ? 1 : 0;
        }
        return 2 * sure > length();
    }

    Fit average() {
        return average;
    }

    /** Leaves no cells. The first reading must then be laid from {@code cell}. */
    void clear(int cell) {
        from = cell;
        to = cell;
        readings = 0;
        unweighed = 0;
    }

    /** Lays a reading from cell {@code offset}, and withdraws the votes for each cell whose value that changes. */
    void add(Fit reading, int offset, Votes votes) {
        Symbol symbol = reading.symbol();
        boolean confirms = onlyConfirms(reading, offset);
        for (int index = 0; index < symbol.length(); index++) {
            int slot = slot(offset + index);
            float weight = 1 / (reading.misfit(index) + reading.noise());
            if (has(offset + index)) {
                sums.add(slot, reading.shapes(), index, weight);
                weights[slot] += weight;
            } else {
                sums.set(slot, reading.shapes(), index, weight);
                weights[slot] = weight;
                values[slot] = (byte) symbol.value(index);
            }
        }
        from = Math.min(from, offset);
        to = Math.max(to, offset + symbol.length());
        unweighed = confirms ? unweighed + 1 : 0;
        if (readings++ == 0) {
            average.copyFrom(reading);
        } else if (!confirms) {
            reweigh(votes);
        }
    }

    /** A reading that agrees need not be weighed in if nothing is in doubt, or while it adds little to many before it. */
    private boolean onlyConfirms(Fit reading, int offset) {
        Symbol symbol = reading.symbol();
        boolean addsLittle = (readings > 0 && isBeyondDoubt()) || 3 * (unweighed + 1) < readings;
        boolean same = addsLittle && offset >= from && offset + symbol.length() <= to;
        for (int index = 0; same && index < symbol.length(); index++) {
            same = value(offset + index) == symbol.value(index);
        }
        return same;
    }

    private boolean isBeyondDoubt() {
        for (int index = 0; index < length(); index++) {
            if (average.confidence(index) < Evidence.CERTAIN) {
                return false;
            }
        }
        return true;
    }

    private void reweigh(Votes votes) {
        Symbol symbol = average.symbol();
        symbol.clear(symbol.format(), from);
        for (int cell = from; cell < to; cell++) {
            symbol.add(value(cell));
            average.shapes().set(cell - from, sums, slot(cell), 1 / weights[slot(cell)]);
        }
        average.survey();
        average.weigh();
        for (int cell = from; cell < to; cell++) {
            if (value(cell) != symbol.value(cell - from)) {
                values[slot(cell)] = (byte) symbol.value(cell - from);
                votes.withdraw(cell, this);
            }
        }
    }

    /** Compares a reading whose first character would lie in cell {@code offset}. */
    void compare(Fit reading, int offset, Match match) {
        match.clear();
        int end = Math.min(to, offset + reading.symbol().length());
        for (int cell = Math.max(from, offset); cell < end && !match.isHopeless(); cell++) {
            match.add(
                    value(cell) == reading.symbol().value(cell - offset),
                    isSure(cell) && reading.isSure(cell - offset));
        }
    }

    /** How many of a reading's characters the row has anywhere. */
    int sharedWith(Symbol symbol) {
        Arrays.fill(present, 0);
        for (int cell = from; cell < to; cell++) {
            present[value(cell) / Long.SIZE] |= 1L << value(cell);
        }
        int shared = 0;
        for (int index = 0; index < symbol.length(); index++) {
            shared += (int) (present[symbol.value(index) / Long.SIZE] >>> symbol.value(index) & 1);
        }
        return shared;
    }

    boolean hasPair(int value, int next) {
        for (int cell = from + 1; cell < to; cell++) {
            if (value(cell) == next && value(cell - 1) == value) {
                return true;
            }
        }
        return false;
    }

    /** Whether a character stands twice in a row. */
    boolean hasDouble() {
        for (int cell = from + 1; cell < to; cell++) {
            if (value(cell) == value(cell - 1)) {
                return true;
            }
        }
        return false;
    }

    /** Whether two neighbours come again, so that a stretch of characters may have been skipped. */
    boolean repeats() {
        for (int cell = from + 1; cell < to; cell++) {
            for (int later = cell + 1; later < to; later++) {
                if (value(cell) == value(later) && value(cell - 1) == value(later - 1)) {
                    return true;
                }
            }
        }
        return false;
    }
}
