package org.scanwedge.simulator.optics;

import java.util.Arrays;

/** Blurs frames by a Gaussian spot, and by the disc of a lens out of focus. Beyond its border a frame goes on as it ends. */
final class Lens {
    private final int width;
    private final int height;
    private final double[] gaussian;
    private final double radius;
    private final float[] spare;

    /** Takes the standard deviation of each spot along a line, in pixels. */
    Lens(int width, int height, double blur, double defocus) {
        this.width = width;
        this.height = height;
        gaussian = LineSensor.gaussian(blur);
        double total = Arrays.stream(gaussian).sum();
        Arrays.setAll(gaussian, i -> gaussian[i] / total);
        radius = 2 * defocus;
        spare = new float[width * height];
    }

    void blur(float[] scene) {
        int reach = gaussian.length / 2;
        float[] row = new float[width];
        float[] padded = new float[width + 2 * reach];
        float[] sums = new float[width];
        for (int y = 0; y < height; y++) {
            Arrays.fill(sums, 0);
            for (int i = 0; i < gaussian.length; i++) {
                System.arraycopy(scene, Math.max(0, Math.min(y + i - reach, height - 1)) * width, row, 0, width);
                add(row, (float) gaussian[i], sums);
            }
            System.arraycopy(sums, 0, padded, reach, width);
            Arrays.fill(padded, 0, reach, sums[0]);
            Arrays.fill(padded, reach + width, padded.length, sums[width - 1]);
            Arrays.fill(sums, 0);
            for (int i = 0; i < gaussian.length; i++) {
                System.arraycopy(padded, i, row, 0, width);
                add(row, (float) gaussian[i], sums);
            }
            System.arraycopy(sums, 0, spare, y * width, width);
        }
        System.arraycopy(spare, 0, scene, 0, scene.length);
        if (radius > 0.5) {
            defocus(scene);
        }
    }

    /** Each row of the disc is a chord, whose sum is the difference of two running sums. */
    private void defocus(float[] scene) {
        int reach = (int) Math.round(radius);
        double[] chords = new double[2 * reach + 1];
        Arrays.setAll(
                chords,
                i -> LineSensor.areaUpTo((i - reach + 0.5) / radius) - LineSensor.areaUpTo((i - reach - 0.5) / radius));
        int pad = reach + 2;
        float[] sums = new float[width + 2 * pad + 1];
        Arrays.fill(spare, 0);
        for (int y = -reach; y < height + reach; y++) {
            int row = Math.max(0, Math.min(y, height - 1)) * width;
            for (int x = 0; x < width + 2 * pad; x++) {
                sums[x + 1] = sums[x] + scene[row + Math.max(0, Math.min(x - pad, width - 1))];
            }
            for (int to = Math.max(0, y - reach); to <= Math.min(y + reach, height - 1); to++) {
                double half = chords[to - y + reach] * radius * radius / 2;
                addRunning(sums, pad + 0.5 + half, to * width, 1);
                addRunning(sums, pad + 0.5 - half, to * width, -1);
            }
        }
        for (int i = 0; i < scene.length; i++) {
            scene[i] = spare[i] / (float) (Math.PI * radius * radius);
        }
    }

    private void addRunning(float[] sums, double shift, int row, int sign) {
        int whole = (int) shift;
        float next = (float) (sign * (shift - whole));
        float own = sign - next;
        for (int x = 0; x < width; x++) {
            spare[row + x] += own * sums[x + whole] + next * sums[x + whole + 1];
        }
    }

    /** The compiler vectorises this only if both arrays have the same index. */
    private static void add(float[] row, float weight, float[] sums) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += weight * row[x];
        }
    }
}
