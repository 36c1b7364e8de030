package org.scanwedge.engine.deblur;

/** A row of mean levels, by which a stretch of one line is recognised in another. */
final class Looks {
    /** Rows are compared over about so many cells at a time, or a character, so that a change in one place shows. */
    private static final int WINDOW = 8;

    final float[] cells;
    int count;

    Looks(int capacity) {
        cells = new float[capacity];
    }

    /** Whether the mean squared difference from another row, or from its mirror image, nowhere exceeds a limit. */
    boolean resembles(Looks other, boolean mirrored, float limit) {
        float difference = 0;
        for (int cell = 0; count == other.count && cell < count && difference <= limit; cell++) {
            float change = cells[cell] - other.cells[mirrored ? count - 1 - cell : cell];
            difference += (change * change - difference) / WINDOW;
        }
        return count == other.count && difference <= limit;
    }
}
