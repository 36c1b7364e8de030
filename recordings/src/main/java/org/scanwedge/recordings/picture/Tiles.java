package org.scanwedge.recordings.picture;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Cuts a picture into squares, and sums the structure tensor of each: how strong its edges are, and how nearly they all
 * run one way, as those of bars do.
 */
final class Tiles {
    private static final int SIDE = 16;
    private static final double LEAST_COHERENCE = 0.7;

    /** A tile whose gradients are weaker than this share of the strongest tile's is grain or shading. */
    private static final double LEAST_CONTRAST = 0.04;

    /** The cosine of twice the angle within which two tiles have the same direction. */
    private static final double SAME_WAY = Math.cos(Math.toRadians(2 * 15));

    private final int side;
    private final int columns;
    private final int rows;

    /** Each gradient counts with its angle doubled, so that the two edges of a bar add up. */
    private final Point[] doubled;

    private final double[] energy;
    private final boolean[] visited;

    /** {@code reduction} is the factor by which the picture is first made smaller, for wide or blurred bars. */
    Tiles(Greys picture, int reduction) {
        Greys greys = reduction == 1 ? picture : picture.reduced(reduction);
        side = SIDE * reduction;
        columns = (greys.width() + SIDE - 1) / SIDE;
        rows = (greys.height() + SIDE - 1) / SIDE;
        doubled = new Point[columns * rows];
        energy = new double[doubled.length];
        visited = new boolean[doubled.length];
        for (int tile = 0; tile < doubled.length; tile++) {
            measure(greys, tile);
        }
    }

    /** Scharr's weights keep the angle true for bars only a pixel or two wide. */
    private void measure(Greys greys, int tile) {
        int left = tile % columns * SIDE;
        int top = tile / columns * SIDE;
        long xx = 0;
        long yy = 0;
        long xy = 0;
        for (int y = Math.max(top, 1); y < Math.min(top + SIDE, greys.height() - 1); y++) {
            for (int x = Math.max(left, 1); x < Math.min(left + SIDE, greys.width() - 1); x++) {
                int falling = greys.at(x + 1, y + 1) - greys.at(x - 1, y - 1);
                int rising = greys.at(x + 1, y - 1) - greys.at(x - 1, y + 1);
                long dx = 3L * (falling + rising) + 10L * (greys.at(x + 1, y) - greys.at(x - 1, y));
                long dy = 3L * (falling - rising) + 10L * (greys.at(x, y + 1) - greys.at(x, y - 1));
                xx += dx * dx;
                yy += dy * dy;
                xy += dx * dy;
            }
        }
        doubled[tile] = new Point((double) (xx - yy), 2.0 * xy);
        energy[tile] = (double) (xx + yy);
    }

    private double strength(int tile) {
        return Math.sqrt(doubled[tile].dot(doubled[tile]));
    }

    /** {@return the tiles that may be part of a label, the strongest first} */
    int[] seeds() {
        double strongest = IntStream.range(0, energy.length)
                .mapToDouble(this::strength)
                .max()
                .orElse(0);
        return IntStream.range(0, energy.length)
                .filter(tile -> strength(tile) > LEAST_COHERENCE * energy[tile]
                        && strength(tile) > LEAST_CONTRAST * LEAST_CONTRAST * strongest)
                .boxed()
                .sorted(Comparator.comparingDouble(tile -> -strength(tile)))
                .mapToInt(tile -> tile)
                .toArray();
    }

    int side() {
        return side;
    }

    Point centre(int tile) {
        int x = tile % columns * side + side / 2;
        int y = tile / columns * side + side / 2;
        return new Point(x, y);
    }

    /** {@return the direction across a tile's edges} */
    Point across(int tile) {
        return halved(doubled[tile]);
    }

    /** {@return the same, more exactly, from all the tiles under a crossing that agree with it} */
    Point across(int seed, Crossing crossing) {
        Point sum = doubled[seed];
        for (int tile : under(crossing)) {
            boolean agrees = doubled[tile].dot(doubled[seed]) > SAME_WAY * strength(tile) * strength(seed);
            sum = agrees ? sum.plus(doubled[tile], 1) : sum;
        }
        return halved(sum);
    }

    private static Point halved(Point doubled) {
        return new Point(1, 0).turned(Math.atan2(doubled.y(), doubled.x()) / 2);
    }

    boolean isVisited(int tile) {
        return visited[tile];
    }

    void visit(Crossing crossing) {
        for (int tile : under(crossing)) {
            visited[tile] = true;
        }
    }

    private int[] under(Crossing crossing) {
        return IntStream.rangeClosed(0, (int) (crossing.length() / side))
                .mapToObj(step -> crossing.start().plus(crossing.direction(), (double) step * side))
                .mapToInt(point -> Math.min((int) point.y() / side, rows - 1) * columns
                        + Math.min((int) point.x() / side, columns - 1))
                .toArray();
    }
}
