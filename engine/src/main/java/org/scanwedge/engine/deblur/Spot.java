package org.scanwedge.engine.deblur;

import java.util.Arrays;

/**
 * What the lens makes of an edge, seen through a window of 1X. It is a symmetric row of narrow Gaussians whose weights are
 * free, so it can be a Gaussian, the disc of a lens out of focus, or either with a camera's sharpening. Mutable.
 */
final class Spot {
    /** The distance between the Gaussians, in X, and how many lie on each side of the middle one. */
    static final float PITCH = 2 / 3f;

    static final int TAPS = 5;

    /** Beyond so many X an edge has no effect, and beyond so many none through one Gaussian. */
    static final float REACH = 4.5f;

    static final float CORE_REACH = 1.25f;

    private static final double CORE_DEVIATION = 0.4;
    private static final double WINDOW_VARIANCE = 1 / 12.0;

    /** Blur is stated as the Gaussian that leaves as much of a wave of this many cycles in an X. */
    private static final double REFERENCE_FREQUENCY = 1 / 7.0;

    private static final int ENTRIES_PER_X = 12;
    private static final int ENTRIES_PER_TAP = 8;
    private static final int MIDDLE = 5 * ENTRIES_PER_X;
    private static final float[] CORE = coreEdge();

    private final float[] weights = new float[TAPS + 1];
    private final float[] edge = new float[CORE.length];

    private static float[] coreEdge() {
        double[] sums = new double[2 * MIDDLE + 1];
        for (int i = 1; i < sums.length; i++) {
            double deviations = (i - 0.5 - MIDDLE) / ENTRIES_PER_X / CORE_DEVIATION;
            sums[i] = sums[i - 1] + Math.exp(-deviations * deviations / 2);
        }
        float[] shares = new float[sums.length];
        for (int i = 0; i < sums.length; i++) {
            shares[i] = (float) (sums[i] / sums[2 * MIDDLE]);
        }
        return shares;
    }

    /** Makes a spot of about this standard deviation in X, whose shape is between a Gaussian and a disc. */
    static Spot of(double blur) {
        Spot spot = new Spot();
        double variance = blur * blur + WINDOW_VARIANCE - CORE_DEVIATION * CORE_DEVIATION;
        // A parabola's variance is a fifth of the square of its reach.
        double reach = Math.sqrt(5 * variance) + 0.05;
        float total = 0;
        for (int tap = 0; tap <= TAPS; tap++) {
            spot.weights[tap] = (float) Math.max(1 - Math.pow(tap * PITCH / reach, 2), 0);
            total += (tap == 0 ? 1 : 2) * spot.weights[tap];
        }
        for (int tap = 0; tap <= TAPS; tap++) {
            spot.weights[tap] /= total;
        }
        spot.tabulate();
        return spot;
    }

    void copyFrom(Spot other) {
        System.arraycopy(other.weights, 0, weights, 0, weights.length);
        System.arraycopy(other.edge, 0, edge, 0, edge.length);
    }

    /** Moves weight from the middle to each of the two Gaussians so many places from it. {@link #tabulate} must follow. */
    void shift(int tap, float weight) {
        weights[tap] += weight;
        weights[0] -= 2 * weight;
    }

    float weight(int tap) {
        return weights[tap];
    }

    void tabulate() {
        Arrays.fill(edge, 0);
        for (int tap = -TAPS; tap <= TAPS; tap++) {
            float weight = weights[Math.abs(tap)];
            for (int i = 0; i <= MIDDLE; i++) {
                edge[i] += weight * CORE[Math.max(i + tap * ENTRIES_PER_TAP, 0)];
            }
        }
        for (int i = 0; i < MIDDLE; i++) {
            edge[2 * MIDDLE - i] = 1 - edge[i];
        }
    }

    /** How far a step has risen, from 0 to 1, so many X after its edge. That must be within {@link #REACH}. */
    float rise(float distance) {
        return lookUp(edge, distance);
    }

    /** The same through one Gaussian. */
    static float coreRise(float distance) {
        return lookUp(CORE, distance);
    }

    static float coreSlope(float distance) {
        int entry = (int) (distance * ENTRIES_PER_X + MIDDLE);
        return (CORE[entry + 1] - CORE[entry]) * ENTRIES_PER_X;
    }

    private static float lookUp(float[] table, float distance) {
        float at = distance * ENTRIES_PER_X + MIDDLE;
        int entry = (int) at;
        return table[entry] + (at - entry) * (table[entry + 1] - table[entry]);
    }

    /** Spreads rows that lie {@link #PITCH} apart and were drawn through one Gaussian. It uses TAPS more on each side. */
    void spread(float[] core, float[] spread, int rows) {
        for (int row = 0; row < rows; row++) {
            float sum = weights[0] * core[row + TAPS];
            for (int tap = 1; tap <= TAPS; tap++) {
                sum += weights[tap] * (core[row + TAPS - tap] + core[row + TAPS + tap]);
            }
            spread[row] = sum;
        }
    }

    /** The standard deviation of the lens's own blur, in X. */
    float blur() {
        double turn = 2 * Math.PI * REFERENCE_FREQUENCY;
        double left = weights[0];
        for (int tap = 1; tap <= TAPS; tap++) {
            left += 2 * weights[tap] * Math.cos(turn * tap * PITCH);
        }
        double variance = -2 * Math.log(Math.max(left, 0.01)) / (turn * turn);
        return (float) Math.sqrt(Math.max(variance + CORE_DEVIATION * CORE_DEVIATION - WINDOW_VARIANCE, 0));
    }
}
