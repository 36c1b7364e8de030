package org.scanwedge.engine.deblur;

/** Finds the weights with which some columns best add up to a target, each weight held by a spring. Reused. */
final class LeastSquares {
    private final float[][] columns;
    private final float[] target;
    private final double[][] normal;
    private final double[] stiffness;
    private final double[] rest;
    private final double[] weights;
    private int count;
    private float gain;

    LeastSquares(int mostColumns, int mostRows) {
        columns = new float[mostColumns][mostRows];
        target = new float[mostRows];
        normal = new double[mostColumns][mostColumns];
        stiffness = new double[mostColumns];
        rest = new double[mostColumns];
        weights = new double[mostColumns];
    }

    /** Starts a problem, and returns its target to be filled. */
    float[] begin() {
        count = 0;
        return target;
    }

    /** Returns one more column to be filled, whose weight a spring of that stiffness draws towards {@code restsAt}. */
    float[] addColumn(float springStiffness, float restsAt) {
        stiffness[count] = springStiffness;
        rest[count] = restsAt;
        return columns[count++];
    }

    /** Solves the normal equations by Cholesky's method. The springs keep them from being singular. */
    void solve(int rows) {
        double explained = 0;
        for (int i = 0; i < count; i++) {
            double[] factors = normal[i];
            double right = dot(columns[i], target, rows) + stiffness[i] * rest[i];
            for (int j = 0; j <= i; j++) {
                double sum = dot(columns[i], columns[j], rows);
                for (int k = 0; k < j; k++) {
                    sum -= factors[k] * normal[j][k];
                }
                factors[j] = j < i ? sum / normal[j][j] : Math.sqrt(Math.max(sum, 0) + stiffness[i]);
                right -= j < i ? factors[j] * weights[j] : 0;
            }
            weights[i] = right / factors[i];
            explained += weights[i] * weights[i];
        }
        gain = (float) (explained / dot(target, target, rows));
        for (int i = count - 1; i >= 0; i--) {
            for (int j = i + 1; j < count; j++) {
                weights[i] -= normal[j][i] * weights[j];
            }
            weights[i] /= normal[i][i];
        }
    }

    float weight(int column) {
        return (float) weights[column];
    }

    /** The share of the target's squares that the solution explains. */
    float explained() {
        return gain;
    }

    /** What the solution leaves of the target in a row. */
    float residual(int row) {
        float left = target[row];
        for (int column = 0; column < count; column++) {
            left -= (float) weights[column] * columns[column][row];
        }
        return left;
    }

    /** Four sums, so that no addition waits for the one before. */
    private static double dot(float[] a, float[] b, int rows) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int row = 0;
        for (; row + 3 < rows; row += 4) {
            first += a[row] * b[row];
            second += a[row + 1] * b[row + 1];
            third += a[row + 2] * b[row + 2];
            fourth += a[row + 3] * b[row + 3];
        }
        for (; row < rows; row++) {
            first += a[row] * b[row];
        }
        return (double) first + second + third + fourth;
    }
}
