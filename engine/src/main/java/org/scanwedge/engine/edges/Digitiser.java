package org.scanwedge.engine.edges;

/**
 * Turns a line of samples into counts, with edges placed between samples. No one way suits every line: a blurred one
 * needs sharpening, a noisy one smoothing. So there are several, to be tried in turn.
 */
public final class Digitiser {
    /** The counts in the width of one sample. */
    public static final int COUNTS_PER_SAMPLE = 64;

    /**
     * One way to find edges.
     *
     * @param smoothing how many samples on each side are averaged in
     * @param sharpening how much of the line's curvature is added back
     * @param swing the least rise or fall that is an edge, as a share of the contrast nearby
     * @param envelope how far an edge's threshold moves from midway between its own two elements to midway between the
     *     lightest and darkest nearby
     */
    private record Way(int smoothing, int sharpening, float swing, float envelope) {}

    private static final Way[] WAYS = {
        new Way(0, 0, 0.12f, 0.3f),
        new Way(0, 1, 0.12f, 0.6f),
        new Way(2, 0, 0.18f, 0.3f),
        new Way(1, 3, 0.06f, 0),
        new Way(0, 0, 0.25f, 0.9f),
        new Way(5, 0, 0.2f, 0.3f),
    };

    /** The turning points on either side that make up "nearby": about a character. */
    private static final int NEARBY = 4;

    /** A swing below this share of the whole line's contrast is never an edge. */
    private static final float FLOOR = 0.025f;

    private final Levels levels;
    private final int[] line;
    private final int[] turns;

    /** The level of each turn, with {@link #NEARBY} copies of the first before them and of the last after. */
    private final int[] heights;

    private final int[] lightest;
    private final int[] darkest;
    private final int[] counts;
    private int turnCount;

    /** Makes one for whatever line the levels hold. */
    public Digitiser(Levels levels) {
        this.levels = levels;
        line = levels.filtered();
        turns = levels.turns();
        heights = new int[turns.length + 2 * NEARBY];
        lightest = new int[turns.length];
        darkest = new int[turns.length];
        counts = new int[line.length + 2];
    }

    public static int ways() {
        return WAYS.length;
    }

    /** The counts from the last call of {@link #digitise}, light first. */
    public int[] counts() {
        return counts;
    }

    /** Returns the number of counts. */
    public int digitise(int wayIndex) {
        if (levels.length() < 3) {
            return 0;
        }
        Way way = WAYS[wayIndex];
        levels.filter(way.smoothing, way.sharpening);
        turnCount = levels.findTurns((int) (FLOOR * levels.contrast()));
        measureEnvelope();
        dropRipples(way.swing);
        measureEnvelope();
        return placeEdges(way.envelope);
    }

    /** For each swing from one turn to the next, the lightest and darkest level nearby. */
    private void measureEnvelope() {
        for (int i = 0; i < turnCount + 2 * NEARBY - 1; i++) {
            heights[i] = line[turns[Math.max(0, Math.min(i + 1 - NEARBY, turnCount - 1))]];
        }
        for (int turn = 0; turn < turnCount - 1; turn++) {
            int least = heights[turn];
            int most = least;
            for (int other = 1; other < 2 * NEARBY; other++) {
                least = Math.min(least, heights[turn + other]);
                most = Math.max(most, heights[turn + other]);
            }
            darkest[turn] = least;
            lightest[turn] = most;
        }
    }

    /** Drops swings that are small beside the last strong one or those nearby, so that paper grain makes no bars. */
    private void dropRipples(float swing) {
        int kept = 1;
        int rising = 0;
        int contrast = 0;
        for (int turn = 1; turn < turnCount; turn++) {
            int change = line[turns[turn]] - line[turns[kept - 1]];
            contrast = Math.max(lightest[turn - 1] - darkest[turn - 1], contrast - contrast / 20);
            if (change * rising > 0) {
                turns[kept - 1] = turns[turn];
            } else if (Math.abs(change) > swing * Math.max(contrast, contrastAhead(turn))) {
                turns[kept++] = turns[turn];
                rising = Integer.signum(change);
            }
        }
        turnCount = kept;
    }

    private int contrastAhead(int turn) {
        int ahead = Math.min(turn + 2 * NEARBY - 2, turnCount - 2);
        return 4 * (lightest[ahead] - darkest[ahead]) / 5;
    }

    private int placeEdges(float envelope) {
        int count = 0;
        int last = 0;
        if (turnCount > 1 && line[turns[0]] < line[turns[1]]) {
            counts[count++] = 0;
        }
        for (int turn = 0; turn < turnCount - 1; turn++) {
            int from = line[turns[turn]];
            int to = line[turns[turn + 1]];
            int middle = (from + to) >> 1;
            int leeway = 7 * Math.abs(to - from) / 20;
            int shift = (int) (envelope * (((lightest[turn] + darkest[turn]) >> 1) - middle));
            int threshold = middle + Math.max(-leeway, Math.min(leeway, shift));
            int rising = Integer.signum(to - from);
            int i = turns[turn];
            while (i + 1 < turns[turn + 1] && (line[i + 1] - threshold) * rising < 0) {
                i++;
            }
            float between = (float) (threshold - line[i]) / (line[i + 1] - line[i]);
            int edge = i * COUNTS_PER_SAMPLE + (int) ((0.5f + between) * COUNTS_PER_SAMPLE + 0.5f);
            counts[count++] = edge - last;
            last = edge;
        }
        counts[count++] = levels.length() * COUNTS_PER_SAMPLE - last;
        return count;
    }
}
