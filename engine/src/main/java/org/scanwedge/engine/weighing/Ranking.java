package org.scanwedge.engine.weighing;

/**
 * A pattern's cost and value in one int, so that the least two are found without a branch, which noise makes
 * unpredictable. Floats that are not negative sort as their bits do, and the value takes the lowest of those.
 */
final class Ranking {
    static final int LAST = Float.floatToRawIntBits(Float.MAX_VALUE);

    private static final int VALUE = 0x7F;

    private Ranking() {}

    /** The cost is a sum of squares, which only rounding makes negative. */
    static int of(float cost, int value) {
        return (Float.floatToRawIntBits(Math.abs(cost)) & ~VALUE) | value;
    }

    static float cost(int rank) {
        return Float.intBitsToFloat(rank & ~VALUE);
    }

    static int value(int rank) {
        return rank & VALUE;
    }
}
