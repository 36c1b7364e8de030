package org.scanwedge.engine.weighing;

import static org.scanwedge.engine.symbology.Symbol.MAX_LENGTH;

/** For each character of a row, how the nearest pattern and the next compare. Errors are in steps, squared. */
final class Matches {
    /** How much more squared error the runner-up has. */
    final float[] margins = new float[MAX_LENGTH];

    /** The variance of the edges about the nearest. */
    final float[] misfits = new float[MAX_LENGTH];

    private final int[] runnersUp;

    Matches(int[] runnersUp) {
        this.runnersUp = runnersUp;
    }

    /** Takes the {@link Ranking} of the two, whose squared errors have so many degrees of freedom. */
    void set(int index, int best, int second, int freedom) {
        runnersUp[index] = Ranking.value(second);
        margins[index] = Ranking.cost(second) - Ranking.cost(best);
        misfits[index] = Ranking.cost(best) / freedom;
    }

    /** Makes another value the runner-up, if it comes nearer. */
    void contest(int index, int value, float margin) {
        if (margin < margins[index]) {
            runnersUp[index] = value;
            margins[index] = margin;
        }
    }
}
