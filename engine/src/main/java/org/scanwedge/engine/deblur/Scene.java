package org.scanwedge.engine.deblur;

import org.scanwedge.engine.edges.Levels;
import org.scanwedge.engine.scan.Line;

/** Tells whether the sensor still sees what it saw, so that only noise differs. */
final class Scene {
    private static final int SAMPLES_PER_CELL = 4;

    /** The share of their variance by which lines may differ. */
    private static final float SAME = 0.05f;

    private Looks reference;
    private Looks latest;
    private long sinceMs;

    Scene(int capacity) {
        reference = new Looks(capacity / SAMPLES_PER_CELL);
        latest = new Looks(capacity / SAMPLES_PER_CELL);
    }

    void clear() {
        reference.count = -1;
    }

    /** Takes the next line. Returns for how long the lines have shown the same, or -1 if this one differs. */
    long stillMs(Levels levels, Line line) {
        summarise(levels);
        if (latest.resembles(reference, false, SAME)) {
            return line.since(sinceMs);
        }
        Looks spare = reference;
        reference = latest;
        latest = spare;
        sinceMs = line.watchMs();
        return -1;
    }

    /** The cells get a mean of 0 and a variance of 1, so that exposure does not count. */
    private void summarise(Levels levels) {
        int[] raw = levels.raw();
        float[] cells = latest.cells;
        int count = levels.length() / SAMPLES_PER_CELL;
        long sum = 0;
        long squares = 0;
        for (int cell = 0, at = 0; cell < count; cell++, at += SAMPLES_PER_CELL) {
            long level = (long) raw[at] + raw[at + 1] + raw[at + 2] + raw[at + 3];
            cells[cell] = (float) level;
            sum += level;
            squares += level * level;
        }
        float mean = (float) sum / Math.max(count, 1);
        float scale = count / (float) Math.sqrt((double) Math.max(count * squares - sum * sum, 1));
        for (int cell = 0; cell < count; cell++) {
            cells[cell] = (cells[cell] - mean) * scale;
        }
        latest.count = count;
    }
}
