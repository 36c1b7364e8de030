package org.scanwedge.simulator.optics;

import java.util.Arrays;

/** A print on its piece of paper, as a camera can see it. Places are in modules from its centre. */
public final class Item {
    /** The paper above the bars, and below. */
    private static final double RIM = 4;

    private static final int CELLS_PER_MODULE = 16;

    /** Specks are up to 0.6X across. */
    private static final int ROWS_PER_MODULE = 3;

    private final double length;
    private final double height;

    /** For each row, the ink from the left end to each cell. */
    private final float[][] ink;

    public Item(Print print) {
        length = print.width();
        height = print.height();
        ink = new float[print.hasSpecks() ? (int) Math.ceil(ROWS_PER_MODULE * height) : 1][];
        Arrays.setAll(ink, row -> accumulate(print.edgesOn(new Line(height * (0.5 - (row + 0.5) / ink.length), 0))));
    }

    private float[] accumulate(double[] edges) {
        float[] sums = new float[(int) (CELLS_PER_MODULE * length) + 2];
        double passed = 0;
        int bar = 0;
        for (int cell = 0; cell < sums.length; cell++) {
            double x = (double) cell / CELLS_PER_MODULE;
            for (; bar < edges.length && edges[bar + 1] <= x; bar += 2) {
                passed += Math.min(edges[bar + 1], length) - Math.max(edges[bar], 0);
            }
            sums[cell] = (float) (passed + (bar < edges.length ? Math.max(0, x - Math.max(edges[bar], 0)) : 0));
        }
        return sums;
    }

    /** Of the paper. */
    public double length() {
        return length;
    }

    public double height() {
        return height + 2 * RIM;
    }

    /** The share of ink on a stretch of a row. */
    double ink(double u, double v, double stretch) {
        if (Math.abs(v) >= height / 2) {
            return 0;
        }
        float[] sums = ink[(int) ((v / height + 0.5) * ink.length)];
        return (inkUpTo(sums, u + stretch / 2) - inkUpTo(sums, u - stretch / 2)) / stretch;
    }

    private double inkUpTo(float[] sums, double u) {
        double at = CELLS_PER_MODULE * Math.max(0, Math.min(u + length / 2, length));
        int cell = (int) at;
        return sums[cell] + (at - cell) * (sums[cell + 1] - sums[cell]);
    }
}
