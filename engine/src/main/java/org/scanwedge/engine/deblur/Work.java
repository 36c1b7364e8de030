package org.scanwedge.engine.deblur;

/** Counts the work spent on a line. The unit is the comparison of one sample with one template. */
final class Work {
    /** What it costs to take a sample, and to fit the model to one. */
    static final int SAMPLING = 12;

    static final int FITTING = 250;
    static final int DRAWING = 15;

    private long left;
    private long reserve;

    void allow(long work) {
        left = work;
        reserve = work / 4;
    }

    void spend(int work) {
        left -= work;
    }

    long left() {
        return left;
    }

    /** Whether more is left than is kept for refining what has been found. */
    boolean isAmple() {
        return left > reserve;
    }

    boolean isLeft() {
        return left > 0;
    }
}
