package org.scanwedge.engine.deblur;

import org.scanwedge.engine.edges.Levels;

/** Tells whether the sensor still sees what it saw. Only noise then differs, so a search is worth less and less. */
final class Scene {
    private static final int SAMPLES_PER_CELL = 4;

    /** Lines are compared over about so many cells at a time, and may differ there by this share of their variance. */
    private static final int WINDOW = 8;

    private static final float SAME = 0.05f;

    /** A scene rests for this share of the lines that it has lasted, up to a limit. */
    private static final int LINES_PER_REST = 4;

    private static final int LONGEST_REST = 63;

    private float[] reference;
    private float[] cells;
    private int referenceCount;
    private int age;
    private int rest;

    Scene(int capacity) {
        reference = new float[capacity / SAMPLES_PER_CELL];
        cells = new float[capacity / SAMPLES_PER_CELL];
    }

    void clear() {
        referenceCount = -1;
    }

    /** Takes the next line. Returns whether it shows the same as the lines before. */
    boolean isStill(Levels levels) {
        int count = summarise(levels);
        if (count != referenceCount || !resembles(count)) {
            float[] spare = reference;
            reference = cells;
            cells = spare;
            referenceCount = count;
            age = 0;
            rest = 0;
            return false;
        }
        age = Math.min(age + 1, LINES_PER_REST * LONGEST_REST);
        rest = rest == 0 ? age / LINES_PER_REST : rest - 1;
        return true;
    }

    /** Whether it is time to search a still scene again. */
    boolean isDue() {
        return rest == 0;
    }

    /** Fills the cells, with a mean of 0 and a variance of 1 so that exposure does not count. Returns their number. */
    private int summarise(Levels levels) {
        int[] raw = levels.raw();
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
        return count;
    }

    private boolean resembles(int count) {
        float difference = 0;
        for (int cell = 0; cell < count && difference <= SAME; cell++) {
            float change = cells[cell] - reference[cell];
            difference += (change * change - difference) / WINDOW;
        }
        return difference <= SAME;
    }
}
