package org.scanwedge.labels.survey;

import org.scanwedge.engine.edges.Digitiser;

/** Where a line lies in a frame: its first sample, and the way to the next. */
public record Course(Point first, Point step) {
    /** That of a scan which lies in no frame. */
    static final Course OF_SENSOR = new Course(new Point(0, 0), new Point(1, 0));

    /** The place of a position in counts. */
    Point at(double position) {
        return first.plus(position / Digitiser.COUNTS_PER_SAMPLE - 0.5, step);
    }
}
