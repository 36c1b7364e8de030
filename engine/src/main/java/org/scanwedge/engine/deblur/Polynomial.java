package org.scanwedge.engine.deblur;

import java.util.Arrays;

/** Something that changes smoothly along a symbol, from -1 at its start to 1 at its stop. Mutable. */
final class Polynomial {
    private final float[] coefficients;
    private int terms;

    Polynomial(int mostTerms) {
        coefficients = new float[mostTerms];
    }

    void reset(int newTerms, float constant) {
        terms = newTerms;
        Arrays.fill(coefficients, 0);
        coefficients[0] = constant;
    }

    int terms() {
        return terms;
    }

    float at(float along) {
        float value = 0;
        for (int power = terms - 1; power >= 0; power--) {
            value = value * along + coefficients[power];
        }
        return value;
    }

    /** Adds a column for each term: {@code effect} times that power of {@code along}. */
    void addColumns(LeastSquares problem, float[] effect, float[] along, int rows, float stiffness) {
        float[] lower = problem.addColumn(stiffness, 0);
        System.arraycopy(effect, 0, lower, 0, rows);
        for (int power = 1; power < terms; power++) {
            float[] column = problem.addColumn(stiffness, 0);
            for (int row = 0; row < rows; row++) {
                column[row] = lower[row] * along[row];
            }
            lower = column;
        }
    }

    /** Adds the weights of those columns, which began at {@code first}. Returns the column after them. */
    int correct(LeastSquares solved, int first, float scale) {
        for (int power = 0; power < terms; power++) {
            coefficients[power] += scale * solved.weight(first + power);
        }
        return first + terms;
    }
}
