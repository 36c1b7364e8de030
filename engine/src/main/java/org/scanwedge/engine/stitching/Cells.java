package org.scanwedge.engine.stitching;

import org.scanwedge.engine.reading.Characters;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.EdgeReading;

/**
 * A label's characters as all its readings together have them, one to a cell. In a fixed structure a cell's number is
 * its place. Edges give shapes, whose {@link MeanShapes mean} is fitted anew; of any other reading the confidences are
 * averaged.
 */
final class Cells {
    /** The cells form a ring, since the row may grow at either end. */
    static final int RING = 512;

    final Characters best = new Characters();
    private final MeanShapes shapes = new MeanShapes();
    private final int[] values = new int[RING];

    /** Of the readings without shapes: the leading value, the sum of its confidences less its rivals', and their number. */
    private final int[] leaders = new int[RING];

    private final float[] leads = new float[RING];
    private final int[] averaged = new int[RING];
    private boolean anyAveraged;
    private int from;
    private int to;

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

    int at(End end) {
        return end == End.START ? from : to - 1;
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
        return best.isSure(cell - from);
    }

    boolean isMostlySure() {
        int sure = 0;
        for (int cell = from; cell < to; cell++) {
            sure += isSure(cell) ? 1 : 0;
        }
        return 2 * sure > length();
    }

    /** Whether the characters keep near enough to their patterns. A reader that gives no shapes answers for that itself. */
    boolean isPlausible() {
        return anyAveraged || shapes.fit.isPlausible();
    }

    boolean hasReadingsWithoutShapes() {
        return anyAveraged;
    }

    /** Leaves no cells. The first reading must then be laid from {@code cell}. */
    void clear(Format format, int cell) {
        best.symbol().clear(format, cell);
        shapes.clear();
        anyAveraged = false;
        from = cell;
        to = cell;
    }

    /** Lays a reading from cell {@code offset}, and withdraws the votes for each cell whose value that changes. */
    void add(Reading reading, int offset, Tally tally) {
        Symbol symbol = reading.symbol();
        int end = offset + symbol.length();
        boolean changed = offset < from || end > to;
        for (int cell = offset; changed && cell < end; cell++) {
            if (!has(cell)) {
                values[slot(cell)] = symbol.value(cell - offset);
                averaged[slot(cell)] = 0;
                leads[slot(cell)] = 0;
            }
        }
        from = Math.min(from, offset);
        to = Math.max(to, end);
        if (reading instanceof EdgeReading edges) {
            changed |= shapes.add(edges.fit(), offset);
        } else {
            average(reading.characters(), offset);
            changed = true;
        }
        if (changed) {
            choose(tally);
        }
    }

    private void average(Characters reading, int offset) {
        for (int index = 0; index < reading.symbol().length(); index++) {
            int slot = slot(offset + index);
            int value = reading.symbol().value(index);
            float lead = leads[slot] + (value == leaders[slot] ? 1 : -1) * reading.confidence(index);
            leaders[slot] = lead <= 0 ? value : leaders[slot];
            leads[slot] = Math.abs(lead);
            averaged[slot]++;
        }
        anyAveraged = true;
    }

    /** Edges and grey levels see the same bars, so where they agree the surer counts, and not their sum. */
    private void choose(Tally tally) {
        best.symbol().clear(best.symbol().format(), from);
        for (int cell = from; cell < to; cell++) {
            int slot = slot(cell);
            int value = values[slot];
            int runnerUp = value;
            float confidence = 0;
            if (shapes.has(cell)) {
                value = shapes.fit.symbol().value(shapes.index(cell));
                runnerUp = shapes.fit.runnerUp(shapes.index(cell));
                confidence = shapes.fit.confidence(shapes.index(cell));
            }
            if (averaged[slot] > 0) {
                float mean = leads[slot] / averaged[slot];
                boolean agree = leaders[slot] == value;
                value = mean >= confidence ? leaders[slot] : value;
                confidence = agree ? Math.max(mean, confidence) : Math.abs(mean - confidence);
            }
            best.add(value, confidence, runnerUp);
            if (value != values[slot]) {
                values[slot] = value;
                tally.withdraw(cell);
            }
        }
    }

    /** Compares a reading whose first character would lie in cell {@code offset}. */
    void compare(Characters reading, int offset, Match match) {
        match.clear();
        int end = Math.min(to, offset + reading.symbol().length());
        for (int cell = Math.max(from, offset); cell < end && !match.isHopeless(); cell++) {
            match.add(
                    value(cell) == reading.symbol().value(cell - offset),
                    isSure(cell) && reading.isSure(cell - offset));
        }
    }

    /** How many of a reading's characters the row has anywhere, values 128 apart being taken for the same. */
    int sharedWith(Symbol symbol) {
        long low = 0;
        long high = 0;
        for (int cell = from; cell < to; cell++) {
            long isHigh = value(cell) >> 6 & 1;
            low |= (1 - isHigh) << value(cell);
            high |= isHigh << value(cell);
        }
        int shared = 0;
        for (int index = 0; index < symbol.length(); index++) {
            int value = symbol.value(index);
            shared += (int) (((value & Long.SIZE) == 0 ? low : high) >>> value & 1);
        }
        return shared;
    }

    /** Whether these two characters stand next to each other, in cell {@code first} or later. */
    boolean hasPair(int value, int next, int first) {
        for (int cell = first + 1; cell < to; cell++) {
            if (value(cell) == next && value(cell - 1) == value) {
                return true;
            }
        }
        return false;
    }

    /** Whether two neighbours come again, so that a stretch may have been skipped; or if {@code singly}, one comes twice. */
    boolean repeats(boolean singly) {
        for (int cell = from + 1; cell < to; cell++) {
            if ((singly && value(cell) == value(cell - 1)) || hasPair(value(cell - 1), value(cell), cell)) {
                return true;
            }
        }
        return false;
    }
}
