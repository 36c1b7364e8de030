package org.scanwedge.engine.stitching;

import org.scanwedge.engine.scan.Line;

/** Counts the distinct lines that showed something. A line counts once, however often it was read. */
public final class LineCount {
    private int lines;
    private long last = Line.NEVER;
    private long previous = Line.NEVER;

    public int lines() {
        return lines;
    }

    /** The id of the last line that was counted. */
    public long last() {
        return last;
    }

    /** Whether a line is one of the last two that were counted. */
    public boolean isRecent(long line) {
        return line != Line.NEVER && (line == last || line == previous);
    }

    void countIf(boolean shown, long line) {
        if (shown && line > last) {
            lines++;
            previous = last;
            last = line;
        }
    }

    void clear() {
        lines = 0;
        last = Line.NEVER;
        previous = Line.NEVER;
    }
}
