package org.scanwedge.engine.deblur;

/** Darkness along a line, from -0.5 for paper to 0.5 for ink, kept as running sums so that any stretch is one look-up. */
final class Profile {
    static final float PAPER = -0.5f;

    /** The most that the scale of levels is bent, which about undoes the gamma of a camera. */
    private static final float MOST_BEND = 0.7f;

    /** A third would do if the bend were small. */
    private static final float BEND_PER_SKEW = 0.45f;

    private final float[] sums;
    private int origin;
    private int cells;

    Profile(int capacity) {
        sums = new float[capacity + 1];
    }

    /** Empties the profile. Its first cell will lie from {@code first} to one more. */
    void clear(int first) {
        origin = first;
        cells = 0;
    }

    void add(float darkness) {
        sums[cells + 1] = sums[cells] + darkness;
        cells++;
    }

    /**
     * Undoes a sensor's gamma. The levels of a symbol lie evenly about their mean, so the scale is bent until, to first
     * order, those between two positions have no skew. Paper and the mean stay where they are.
     */
    void straightenLevels(int from, int to) {
        float second = 0;
        float third = 0;
        float fourth = 0;
        for (int cell = from - origin; cell < to - origin; cell++) {
            float level = sums[cell + 1] - sums[cell];
            float square = level * level;
            second += square;
            third += square * level;
            fourth += square * square;
        }
        float variance = second / (to - from);
        float bend = Math.min(BEND_PER_SKEW * third / (fourth - second * variance), MOST_BEND);
        if (!(bend > 0)) {
            return;
        }
        float scale = 1 / Math.max(1 + bend / 2 - 2 * bend * variance, 0.5f);
        float before = 0;
        for (int cell = 0; cell < cells; cell++) {
            float level = sums[cell + 1] - before;
            before = sums[cell + 1];
            sums[cell + 1] = sums[cell] + (level - PAPER - bend * (level * level - PAPER * PAPER)) * scale + PAPER;
        }
    }

    /** The integral up to a position. Beyond either end, the line goes on as it ends. */
    float sumTo(float position) {
        float from = position - origin;
        int cell = Math.max(0, Math.min((int) from, cells - 1));
        return sums[cell] + (from - cell) * (sums[cell + 1] - sums[cell]);
    }

    float mean(float from, float to) {
        return (sumTo(to) - sumTo(from)) / (to - from);
    }
}
