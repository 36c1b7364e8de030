package org.scanwedge.recordings.capture;

import java.util.DoubleSummaryStatistics;
import org.scanwedge.recordings.text.Cells;

/** Follows one column of times down a table, and makes them rise. */
final class TimeColumn {
    /** A fall after fewer rows than this is disorder, and not the start of another segment. */
    private static final int FEWEST_ROWS = 64;

    /** Another segment starts no later than this share of the way through the one before. */
    private static final double NEAR_START = 1.0 / 16;

    private final TableLayout.Column column;
    private final double unit;
    private final int sign;
    private final DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
    private long rows;
    private long segmentRows;
    private double segmentStart;
    private double stated = Double.NEGATIVE_INFINITY;
    private double offset;
    private long restarts;

    /** What a row did to the time. */
    enum Step {
        NO_TIME,
        ON,
        BACK
    }

    /** {@code unit} is that of the column's times, and {@code falling} tells that the newest row comes first. */
    TimeColumn(TableLayout.Column column, double unit, boolean falling) {
        this.column = column;
        this.unit = unit;
        sign = falling ? -1 : 1;
    }

    /** An oscilloscope times each segment of its memory from that segment's trigger, so they are joined end to end. */
    Step take(Cells row) {
        double now = sign * timeIn(row);
        if (Double.isNaN(now)) {
            return Step.NO_TIME;
        }
        if (now >= stated) {
            if (rows > 0 && now > stated) {
                steps.accept(now - stated);
            }
        } else if (overflowBefore(now) > 0) {
            offset += overflowBefore(now);
        } else if (segmentRows >= FEWEST_ROWS && now - segmentStart <= NEAR_START * (stated - segmentStart)) {
            offset += stated - now + (steps.getCount() > 0 ? steps.getMin() : 0);
            segmentRows = 0;
            restarts++;
        } else {
            return Step.BACK;
        }
        segmentStart = segmentRows++ == 0 ? now : segmentStart;
        stated = now;
        rows++;
        return Step.ON;
    }

    /** {@return the range of a board's timer, if a fall is by more than half of it; otherwise 0} */
    private double overflowBefore(double now) {
        double range = stated < 0x1p16 ? 0x1p16 : 0x1p32;
        return now >= 0 && now % 1 == 0 && stated % 1 == 0 && stated < range && stated - now > range / 2 ? range : 0;
    }

    private double timeIn(Cells row) {
        if (column.index() == TableLayout.NO_COLUMN) {
            return row.isWord(0) ? Double.NaN : (double) rows;
        }
        return row.isWord(column.index()) ? Table.isoTime(row.text(column.index())) : column.value(row);
    }

    int index() {
        return column.index();
    }

    double time() {
        return unit * (stated + offset);
    }

    long rows() {
        return rows;
    }

    /** A last row that was cut off is no segment. */
    boolean hasRestarted() {
        return restarts > (segmentRows == 1 ? 1 : 0);
    }

    /** A plot of steps has two rows for each time, and is not. */
    boolean isCoarse() {
        return rows > 2 * (steps.getCount() + 1);
    }

    /** {@return 0 if the rows are not evenly spaced} */
    double samplePeriod() {
        return steps.getMax() < 1.5 * steps.getMin() ? unit * steps.getAverage() : 0;
    }
}
