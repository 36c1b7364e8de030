package org.scanwedge.engine.symbology.databar;

import org.scanwedge.engine.symbology.Format;

/**
 * Measures one character or finder at a time, from its first edge. The reference algorithm comes first: it rounds each
 * distance from an edge to the next like one. Where that gives no character, each edge is put on its nearest module.
 * Mutable and reused.
 */
final class Gauge {
    /** In X: the least scatter of an edge that is reckoned with, and the most that a character may show. */
    private static final float LEAST_SCATTER = 0.14f;

    private static final float MOST_SCATTER = 0.22f;

    /** Flawless print leaves half of the reference algorithm's margin. */
    private static final float FLAWLESS_ERROR = 0.25f;

    private static final float MOST_CONFIDENCE = 30;

    /** A finder's first four elements are so many modules, and being as many bars as spaces, stay so under ink spread. */
    static final int FINDER_SPAN = 14;

    /** Where each edge lies, in X; and the module on which it is put, and how far beyond that it lies. */
    private final float[] edges = new float[CharacterSet.MOST_ELEMENTS + 1];

    private final int[] grid = new int[edges.length];
    private final float[] errors = new float[edges.length];
    private final int[] widths = new int[CharacterSet.MOST_ELEMENTS];

    /** The log-odds that the last value is right, and not the next likeliest. */
    float confidence;

    /** How much wider than nominal the last character's odd elements are, and its even ones narrower, in X. */
    float spread;

    /** The greatest error of a distance between like edges, in X. */
    private float worst;

    boolean isByReference() {
        return worst <= 0.5f;
    }

    boolean isFlawless() {
        return worst <= FLAWLESS_ERROR;
    }

    /** The value of a character, or {@code Format.UNKNOWN}. */
    int character(long[] scan, int first, CharacterSet set) {
        int elements = set.elements;
        load(scan, first, elements, (float) set.modules / (scan[first + elements] - scan[first]));
        grid[0] = 0;
        grid[1] = 1;
        for (int edge = 2; edge <= elements; edge++) {
            grid[edge] = grid[edge - 2] + Math.round(edges[edge] - edges[edge - 2]);
        }
        int byReference = valueOnGrid(set);
        int fitted = fit(set);
        int value = byReference == Format.UNKNOWN ? fitted : byReference;
        confidence = value == fitted ? confidence : 0;
        worst = Float.MAX_VALUE;
        if (value != Format.UNKNOWN) {
            long pattern = set.patternOf(value);
            worst = worstError(pattern, elements);
            spread = spreadFrom(pattern, elements);
        }
        // A spread of a whole module would have left nothing of the narrow elements.
        return Math.abs(spread) < 1 ? value : Format.UNKNOWN;
    }

    private float spreadFrom(long pattern, int elements) {
        float sum = 0;
        for (int element = CharacterSet.ODD; element < elements; element += 2) {
            sum += edges[element + 1] - edges[element] - CharacterSet.width(pattern, element);
        }
        return 2 * sum / elements;
    }

    /** The number of the nearest finder, if the reference algorithm would take it for that or nearly so. */
    int finder(long[] scan, int first, ListedSet finders) {
        load(scan, first, finders.elements, (float) FINDER_SPAN / (scan[first + 4] - scan[first]));
        int best = 0;
        float least = Float.MAX_VALUE;
        float next = Float.MAX_VALUE;
        for (int number = 0; number < finders.size(); number++) {
            long pattern = finders.patternOf(number);
            float misfit = square(error(pattern, 0)) + square(error(pattern, 1));
            next = Math.min(next, Math.max(misfit, least));
            best = misfit < least ? number : best;
            least = Math.min(least, misfit);
        }
        // Each distance has the scatter of two edges.
        confidence = odds((next - least) / 2, least / 4);
        worst = worstError(finders.patternOf(best), finders.elements - 1);
        return worst < 1 - FLAWLESS_ERROR ? best : Format.UNKNOWN;
    }

    private void load(long[] scan, int first, int elements, float scale) {
        for (int edge = 0; edge <= elements; edge++) {
            edges[edge] = (scan[first + edge] - scan[first]) * scale;
        }
    }

    /**
     * One edge on the wrong module changes the odd subset's total by one, which no character allows. So if the nearest
     * modules make none, the most doubtful edge is moved; and if they do, it takes two to make another.
     */
    private int fit(CharacterSet set) {
        float squares = align(CharacterSet.ODD, set.elements) + align(CharacterSet.EVEN, set.elements);
        int doubtful = mostDoubtful(set.elements, 0);
        float first = costOfMoving(doubtful, set.elements);
        float second = costOfMoving(mostDoubtful(set.elements, doubtful), set.elements);
        float lead = second + first;
        int value = valueOnGrid(set);
        if (value == Format.UNKNOWN) {
            grid[doubtful] += errors[doubtful] > 0 ? 1 : -1;
            value = valueOnGrid(set);
            squares += first;
            lead = second - first;
        }
        float variance = squares / (set.elements - 2);
        confidence = odds(lead, variance);
        return variance <= square(MOST_SCATTER) ? value : Format.UNKNOWN;
    }

    /** Puts every other edge on a grid of their own, since ink spread shifts them together. Returns the squared errors. */
    private float align(int from, int last) {
        float best = 0;
        float least = Float.MAX_VALUE;
        for (int anchor = from; anchor <= last; anchor += 2) {
            float shift = edges[anchor] - Math.round(edges[anchor]);
            shift += place(from, last, shift);
            place(from, last, shift);
            float squares = squares(from, last);
            best = squares < least ? shift : best;
            least = Math.min(least, squares);
        }
        place(from, last, best);
        return least;
    }

    /** Returns the mean error. */
    private float place(int from, int last, float shift) {
        float sum = 0;
        for (int edge = from; edge <= last; edge += 2) {
            grid[edge] = Math.round(edges[edge] - shift);
            errors[edge] = edges[edge] - shift - grid[edge];
            sum += errors[edge];
        }
        int count = (last - from) / 2 + 1;
        return sum / count;
    }

    private float squares(int from, int last) {
        float sum = 0;
        for (int edge = from; edge <= last; edge += 2) {
            sum += square(errors[edge]);
        }
        return sum;
    }

    private int mostDoubtful(int elements, int except) {
        int doubtful = except == 1 ? 2 : 1;
        for (int edge = 2; edge < elements; edge++) {
            doubtful = edge != except && Math.abs(errors[edge]) > Math.abs(errors[doubtful]) ? edge : doubtful;
        }
        return doubtful;
    }

    /** In squared errors. The grid follows the edge a little. */
    private float costOfMoving(int edge, int elements) {
        return Math.max(0, 1 - 2f / elements - 2 * Math.abs(errors[edge]));
    }

    /** The grid fixes the widths but for one amount that the bars gain and the spaces lose. The narrow rule settles that. */
    private int valueOnGrid(CharacterSet set) {
        int narrowest = Integer.MAX_VALUE;
        for (int element = set.narrowSubset; element < set.elements; element += 2) {
            narrowest = Math.min(narrowest, grid[element + 1] - grid[element]);
        }
        for (int element = 0; element < set.elements; element++) {
            int sign = element % 2 == set.narrowSubset ? 1 : -1;
            widths[element] = grid[element + 1] - grid[element] - sign * (narrowest - 1);
        }
        return grid[set.elements] - grid[0] == set.modules ? set.valueOf(widths) : Format.UNKNOWN;
    }

    private float worstError(long pattern, int elements) {
        float most = 0;
        for (int element = 0; element < elements - 1; element++) {
            most = Math.max(most, Math.abs(error(pattern, element)));
        }
        return most;
    }

    /** That of an element and the next together. */
    private float error(long pattern, int element) {
        return edges[element + 2]
                - edges[element]
                - CharacterSet.width(pattern, element)
                - CharacterSet.width(pattern, element + 1);
    }

    private static float odds(float leadInSquares, float variance) {
        return Math.min(leadInSquares / (2 * Math.max(variance, square(LEAST_SCATTER))), MOST_CONFIDENCE);
    }

    private static float square(float x) {
        return x * x;
    }
}
