package org.scanwedge.recordings.capture;

import java.util.List;
import org.scanwedge.recordings.capture.EdgeFinder.Method;

/**
 * Measures an analogue channel's edges and noise. An edge may take one sample or thousands, so the steps between
 * neighbouring blocks are counted by size, for blocks of 1, 2, 4 and more samples.
 */
final class StepSizes {
    private static final int SCALES = 15;

    /** A size's bin is the exponent and the first two bits of its float. */
    private static final int BIN_SHIFT = 21;

    private static final int BINS = 1 << (Integer.SIZE - 1 - BIN_SHIFT);

    /** An edge's size is taken from this far down the largest steps, so that a few clicks do not set it. */
    private static final int RANK = 12;

    /** The lower quartile of the size of Gaussian noise, in standard deviations. */
    private static final double QUARTILE = 0.32;

    /** A window will do once it shows this share of an edge, at {@link #CLEAR} times the noise. */
    private static final double SHOWN = 0.4;

    private static final double CLEAR = 14;

    private final long[][] histograms = new long[SCALES][BINS];
    private final long[] blocks = new long[SCALES];
    private final double[] last = new double[SCALES];

    void add(double level) {
        double mean = level;
        for (int scale = 0; scale < SCALES; scale++) {
            double before = last[scale];
            last[scale] = mean;
            if (blocks[scale]++ > 0) {
                histograms[scale][Float.floatToRawIntBits(Math.abs((float) (mean - before))) >>> BIN_SHIFT]++;
            }
            if (blocks[scale] % 2 == 1) {
                return;
            }
            mean = (mean + before) / 2;
        }
    }

    /**
     * The first takes the shortest window that will do, since a longer one blurs narrow bars. The next two ignore the ringing
     * that a sharp filter leaves beside each edge. The last is for edges that are far slower one way than the other.
     */
    List<Method> slopeDetectors() {
        int rank = 1; // Scan sense may have only an edge or two.
        for (int scale = 0; scale < SCALES; scale++) {
            rank = largest(scale, RANK) > CLEAR / 2 * noise(scale) ? RANK : rank;
        }
        double whole = 0;
        for (int scale = 0; scale < SCALES; scale++) {
            whole = Math.max(whole, largest(scale, rank));
        }
        int shortest = 0;
        while (largest(shortest, rank) < SHOWN * whole) {
            shortest++;
        }
        int scale = shortest;
        while (scale < SCALES && largest(scale, rank) < Math.max(CLEAR * noise(scale), SHOWN * whole)) {
            scale++;
        }
        scale = scale < SCALES ? scale : shortest;
        double edge = largest(scale, rank);
        return List.of(
                detector(scale, Math.min(Math.max(5 * noise(scale), 0.2 * edge), 0.4 * edge)),
                detector(scale, 0.5 * edge),
                longer(scale + 1, rank),
                longer(scale + 3, rank));
    }

    private Method longer(int scale, int rank) {
        int within = Math.min(scale, SCALES - 1);
        return detector(within, 0.35 * largest(within, rank));
    }

    private static Method detector(int scale, double threshold) {
        return edges -> new SlopeDetector(1 << scale, threshold, edges);
    }

    /** A quiet converter mostly repeats itself, and its noise is then that of its least step. */
    private double noise(int scale) {
        long steps = blocks[0] - 1;
        double leastStep = Math.min(largest(0, steps - histograms[0][0]), largest(0, 1) / 16);
        return Math.max(largest(scale, (blocks[scale] - 1) * 3 / 4) / QUARTILE, leastStep / 2 / Math.sqrt(1 << scale));
    }

    /** {@return the size of the step that has this rank, from 1 for the largest, or 0 if there are too few} */
    private double largest(int scale, long rank) {
        long seen = 0;
        for (int bin = BINS - 1; bin > 0; bin--) {
            seen += histograms[scale][bin];
            if (seen >= Math.max(1, rank)) {
                return Float.intBitsToFloat(bin << BIN_SHIFT);
            }
        }
        return 0;
    }
}
