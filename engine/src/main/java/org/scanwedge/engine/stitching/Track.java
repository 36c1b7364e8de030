package org.scanwedge.engine.stitching;

import static org.scanwedge.engine.stitching.Cells.RING;

import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.scan.Line;

/**
 * When, and where in the sweep, a strip's characters were last seen. While the label keeps its place from line to line,
 * the place of a fragment tells where it belongs, even if its characters would fit elsewhere too.
 */
final class Track {
    /** Characters last seen longer ago than this may be those of the label before, so nothing is joined to them. */
    private static final int FRESH_MS = 60;

    /** A character that has moved less than this share of its width is in the same place. */
    private static final float SAME_PLACE = 0.25f;

    private final Line line;
    private final Cells cells;

    /** The sweeps in the two directions have no common origin, so each has its own half of the arrays. */
    private final long[] positions = new long[2 * RING];

    private final long[] seenMs = new long[2 * RING];

    /** The lines in a row that found the label where it was. */
    private int stays;

    enum Shift {
        NONE,
        MOVED,
        UNKNOWN
    }

    Track(Line line, Cells cells) {
        this.line = line;
        this.cells = cells;
    }

    /** Whether the label has kept its place more often in a row than by chance. */
    boolean isStill() {
        return stays >= 2;
    }

    boolean isFresh(int cell) {
        return line.since(Math.max(seenMs[slot(false, cell)], seenMs[slot(true, cell)])) <= FRESH_MS;
    }

    void clear() {
        stays = 0;
    }

    private static int slot(boolean reversed, int cell) {
        return (reversed ? RING : 0) + Cells.slot(cell);
    }

    /** Compares a reading, laid from cell {@code offset}, with where the cells were lately seen. */
    Shift compare(Reading reading, int offset) {
        boolean reversed = reading.isReversed();
        int end = Math.min(cells.to(), offset + reading.symbol().length());
        for (int cell = Math.max(cells.from(), offset); cell < end; cell++) {
            if (line.since(seenMs[slot(reversed, cell)]) <= FRESH_MS) {
                long moved = Math.abs(reading.position(cell - offset) - positions[slot(reversed, cell)]);
                return moved < SAME_PLACE * reading.width(cell - offset) ? Shift.NONE : Shift.MOVED;
            }
        }
        return Shift.UNKNOWN;
    }

    /** Takes a reading that is about to be added to the cells. */
    void follow(Reading reading, int offset, Shift shift, boolean isNewLine) {
        stays = shift == Shift.MOVED ? 0 : stays + (shift == Shift.NONE && isNewLine ? 1 : 0);
        boolean reversed = reading.isReversed();
        for (int index = 0; index < reading.symbol().length(); index++) {
            int cell = offset + index;
            positions[slot(reversed, cell)] = reading.position(index);
            seenMs[slot(reversed, cell)] = line.watchMs();
            if (!cells.has(cell)) {
                seenMs[slot(!reversed, cell)] = Line.NEVER;
            }
        }
    }
}
