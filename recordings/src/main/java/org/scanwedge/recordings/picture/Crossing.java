package org.scanwedge.recordings.picture;

import java.util.Arrays;

/**
 * A line across a run of bars, from its first edge to its last. The edges are rough: they only say where to aim.
 *
 * @param regular whether the bars are all alike, as those of a fence or ruled paper
 */
record Crossing(Point start, Point direction, double length, int elements, boolean regular) {
    /** In mean elements, which are 1.5X to 2X: wider than any element of a symbol. */
    private static final double QUIET_ZONE = 4.5;

    private static final int NEARBY = 6;

    /** The least swing that is an edge, as a share of the contrast around the point. */
    private static final double SWING = 0.25;

    private static final double IRREGULAR = 0.12;

    /**
     * Finds the run of bars that a point lies in. It has no elements if there is none.
     *
     * @param nearby the distance within which the bars show their contrast
     */
    static Crossing through(Greys greys, Point point, Point direction, int nearby) {
        for (int reach = 8 * nearby; ; reach *= 4) {
            int before = (int) greys.reach(point, direction.times(-1), reach);
            int after = (int) greys.reach(point, direction, reach);
            Point start = point.plus(direction, -before);
            float[] line = greys.sample(start, direction, before + after + 1);
            double[] edges = run(edges(line, contrast(line, before, nearby)), before);
            if (edges.length == 0) {
                return new Crossing(point, direction, 0, 0, true);
            }
            double length = edges[edges.length - 1] - edges[0];
            double margin = 2 * QUIET_ZONE * length / (edges.length - 1);
            boolean mayGoOn = (before == reach && edges[0] < margin)
                    || (after == reach && line.length - edges[edges.length - 1] < margin);
            if (!mayGoOn) {
                return new Crossing(
                        start.plus(direction, edges[0]), direction, length, edges.length - 1, isRegular(edges));
            }
        }
    }

    private static float contrast(float[] line, int middle, int nearby) {
        float least = line[middle];
        float most = least;
        for (int i = Math.max(0, middle - nearby); i < Math.min(line.length, middle + nearby); i++) {
            least = Math.min(least, line[i]);
            most = Math.max(most, line[i]);
        }
        return most - least;
    }

    /** Each edge is where the line passes halfway from a peak to the next trough, or back. */
    private static double[] edges(float[] line, float contrast) {
        double[] edges = new double[line.length];
        int count = 0;
        int turn = 0;
        int extreme = 0;
        float rising = 0;
        for (int i = 1; i <= line.length; i++) {
            float change = i < line.length ? line[i] - line[extreme] : 0;
            if (change * rising > 0) {
                extreme = i;
            } else if (Math.abs(change) > SWING * contrast || i == line.length) {
                if (rising != 0) {
                    edges[count++] = halfway(line, turn, extreme);
                }
                turn = extreme;
                extreme = i;
                rising = change;
            }
        }
        return Arrays.copyOf(edges, count);
    }

    private static double halfway(float[] line, int from, int to) {
        float level = (line[from] + line[to]) / 2;
        int i = to;
        while ((line[i - 1] - level) * (line[to] - level) > 0) {
            i--;
        }
        return i - (line[i] - level) / (line[i] - line[i - 1]);
    }

    /** {@return the edges on both sides of a place, as far as a quiet zone} */
    private static double[] run(double[] edges, int place) {
        if (edges.length <= 2 * NEARBY) {
            return new double[0];
        }
        int nearest = 0;
        while (nearest + 1 < edges.length && edges[nearest + 1] - place < place - edges[nearest]) {
            nearest++;
        }
        int first = Math.max(0, Math.min(nearest - NEARBY, edges.length - 1 - 2 * NEARBY));
        double[] widths = new double[2 * NEARBY];
        Arrays.setAll(widths, i -> edges[first + i + 1] - edges[first + i]);
        Arrays.sort(widths);
        double usual = Math.max(widths[NEARBY], 1.5 * widths[NEARBY / 2]);
        int from = end(edges, nearest, -1, usual);
        int to = end(edges, nearest, 1, usual);
        return to > from ? Arrays.copyOfRange(edges, from, to + 1) : new double[0];
    }

    private static int end(double[] edges, int from, int way, double usual) {
        double mean = usual;
        int edge = from;
        for (; edge + way >= 0 && edge + way < edges.length; edge += way) {
            double width = Math.abs(edges[edge + way] - edges[edge]);
            if (width > QUIET_ZONE * mean) {
                break;
            }
            mean += (width - mean) / (2 * NEARBY);
        }
        return edge;
    }

    private static boolean isRegular(double[] edges) {
        double variation = 0;
        for (int i = 3; i < edges.length; i++) {
            variation += Math.abs(edges[i] - edges[i - 1] - (edges[i - 2] - edges[i - 3]));
        }
        return variation < IRREGULAR * (edges[edges.length - 1] - edges[0]);
    }

    /** {@return the mean width of an element} */
    double pitch() {
        return length / elements;
    }

    /** {@return the middle half, which is on the bars even if the line leaves them before their ends} */
    Crossing core() {
        return new Crossing(start.plus(direction, length / 4), direction, length / 2, elements / 2, regular);
    }

    Point middle() {
        return start.plus(direction, length / 2);
    }
}
