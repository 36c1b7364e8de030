package org.scanwedge.engine.locating;

/** Tells from a few lines whether a region holds bars, how they lean, and where they end. It decodes nothing. */
final class Surveyor {
    private static final int MOST_LEVELS = 4096;

    /** Blur leaves no fewer of a short symbol's elements. A region may hold only some of a label's. */
    private static final int FEWEST_EDGES = 14;

    private static final int FEWEST_EDGES_IN_REGION = 6;

    /** From so many edges on, more make a label no likelier. */
    private static final int MANY_EDGES = 40;

    /** The least swing that is an edge, as a share of the region's contrast. */
    private static final float SWING = 0.18f;

    /** In pitches: wider than any element, and than the gap before an add-on. */
    private static final float BLANK = 9;

    /** Bars keep their pattern over so many pitches of height, and letters do not. */
    private static final float TALLER_THAN_TEXT = 4;

    private static final float LEAST_LIKENESS = 0.4f;

    /** The like elements of a fence or of ruled paper differ by less than this share of their width. */
    private static final float IRREGULAR = 0.1f;

    private final Frame frame;
    private final Profile upper = new Profile(MOST_LEVELS);
    private final Profile lower = new Profile(MOST_LEVELS);
    private final float[] edges = new float[MOST_LEVELS];

    Surveyor(Frame frame) {
        this.frame = frame;
    }

    /** Measures the bars within a field, and gives it its pitch and promise. Returns whether they may be a label's. */
    boolean survey(BarField field) {
        field.promise = 0;
        upper.spanWithin(frame, field, 0, -field.halfLength, field.halfLength, pace(field));
        upper.take(frame, field, 0, 3, Math.min(field.pitch, field.halfHeight) / 3);
        int count = findEdges(upper.contrast(0, upper.count));
        if (count < FEWEST_EDGES_IN_REGION) {
            return false;
        }
        field.pitch = (edges[count - 1] - edges[0]) / (count - 1);
        float likeness = straighten(field, 0, Math.min(TALLER_THAN_TEXT * field.pitch, field.halfHeight) / 2);
        field.promise = likeness * likeness * Math.min(count, MANY_EDGES) / MANY_EDGES;
        return likeness >= LEAST_LIKENESS;
    }

    /**
     * Moves the ends of a surveyed field to the blanks where its bars end, but no nearer to its centre than {@code least}.
     * Returns whether it has enough bars.
     */
    boolean findEnds(BarField field, float least) {
        float reach = 3 * field.halfLength + 100 * field.pitch;
        upper.spanWithin(frame, field, 0, -reach, reach, pace(field));
        upper.take(frame, field, 0, 3, Math.min(2 * field.pitch, field.halfHeight / 2));
        int count = findEdges(upper.contrast(upper.index(-field.halfLength), upper.index(field.halfLength) + 1));
        int first = 0;
        int last = count - 1;
        while (first < last && edges[first] < -field.halfLength) {
            first++;
        }
        while (first < last && edges[last] > field.halfLength) {
            last--;
        }
        int within = last - first + 1;
        while (first > 0 && edges[first] - edges[first - 1] < BLANK * field.pitch) {
            first--;
        }
        while (last + 1 < count && edges[last + 1] - edges[last] < BLANK * field.pitch) {
            last++;
        }
        if (within < FEWEST_EDGES_IN_REGION || last - first + 1 < FEWEST_EDGES || isRegular(first, last)) {
            return false;
        }
        field.crop(Math.min(edges[first], -least), Math.max(edges[last], least), -field.halfHeight, field.halfHeight);
        return true;
    }

    private static float pace(BarField field) {
        return Math.max(1, field.pitch / 4);
    }

    /** Lists the u of each edge of {@link #upper}, roughly: midway from a peak to the next trough, or back. */
    private int findEdges(int contrast) {
        int[] levels = upper.levels;
        int swing = (int) (SWING * contrast) + 2 * Frame.UNIT;
        int count = 0;
        int turn = 0;
        int extreme = 0;
        int rising = 0;
        for (int i = 1; i < upper.count; i++) {
            int change = levels[i] - levels[extreme];
            if (change * rising > 0) {
                extreme = i;
            } else if (change > swing || change < -swing) {
                if (rising != 0) {
                    edges[count++] = halfway(turn, extreme, rising);
                }
                turn = extreme;
                extreme = i;
                rising = change > 0 ? 1 : -1;
            }
        }
        if (rising != 0) {
            edges[count++] = halfway(turn, extreme, rising);
        }
        return count;
    }

    private float halfway(int from, int to, int rising) {
        int[] levels = upper.levels;
        int level = (levels[from] + levels[to]) / 2;
        int i = to;
        while ((levels[i - 1] - level) * rising > 0) {
            i--;
        }
        return upper.u(i - (float) (levels[i] - level) / (levels[i] - levels[i - 1]));
    }

    private boolean isRegular(int first, int last) {
        float variation = 0;
        for (int i = first + 3; i <= last; i++) {
            variation += Math.abs(edges[i] - edges[i - 1] - (edges[i - 2] - edges[i - 3]));
        }
        return variation < IRREGULAR * (edges[last] - edges[first]);
    }

    /**
     * Fits the slant and fan to the bars about the height v, from lines ever further apart, up to {@code reach} on each
     * side. Returns how alike the last two were.
     */
    float straighten(BarField field, float v, float reach) {
        upper.spanWithin(frame, field, v, -field.halfLength, field.halfLength, pace(field));
        lower.spanLike(upper);
        float apart = Math.min(field.pitch / 2, reach);
        while (true) {
            upper.take(frame, field, v - apart, 2, 1);
            lower.take(frame, field, v + apart, 2, 1);
            float likeness = upper.likeness(lower, 0, upper.count, Math.max(1, Math.round(field.pitch / upper.step)));
            if (likeness < LEAST_LIKENESS) {
                return likeness;
            }
            align(field, 2 * apart);
            if (apart >= reach) {
                return likeness;
            }
            apart = Math.min(4 * apart, reach);
        }
    }

    /** One step of Lucas and Kanade's method, for a shift between the two lines that is linear in u. */
    private void align(BarField field, float distance) {
        int[] above = upper.levels;
        int[] below = lower.levels;
        float weight = 1;
        float moment = 0;
        float inertia = 1;
        float shift = 0;
        float torque = 0;
        for (int i = 1; i < upper.count - 1; i++) {
            float u = upper.u(i);
            float slope = above[i + 1] - above[i - 1] + below[i + 1] - below[i - 1];
            float pull = slope * (above[i] - below[i]);
            weight += slope * slope;
            moment += slope * slope * u;
            inertia += slope * slope * u * u;
            shift += pull;
            torque += pull * u;
        }
        float scale = 4 * upper.step / distance;
        float middle = moment / weight;
        float fan = (torque - middle * shift) / Math.max(inertia - middle * moment, weight);
        float mostFan = 0.5f / Math.max(field.halfLength, field.halfHeight);
        field.slant = Math.max(-1, Math.min(1, field.slant + scale * (shift / weight - fan * middle)));
        field.fan = Math.max(-mostFan, Math.min(mostFan, field.fan + scale * fan));
    }
}
