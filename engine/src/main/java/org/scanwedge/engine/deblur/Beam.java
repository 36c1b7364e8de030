package org.scanwedge.engine.deblur;

import java.util.Arrays;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/**
 * A beam search along a profile from a symbol's start, a character at a time. Each path follows the position, module, gain
 * and offset for itself. Its cost is the squared difference from the samples, with a charge for each such correction.
 */
final class Beam {
    static final int MOST_PATHS = 8;
    static final int MOST_CHARACTERS = 72;

    /** Fewer characters than this, in a layout of no set length, can be found in anything. */
    static final int LEAST_CHARACTERS = 3;

    /** Few samples may fit badly by chance, so a walk goes on at this much more misfit, over their number. */
    private static final float ALLOWANCE = 2.5f;

    /** The share of a character's error that no correction removes. */
    private static final float LEAST_LEFT = 0.1f;

    /** A guard with fewer samples than the shortest character is weighed as if it had so many. */
    private static final int SHORTEST = 7;

    /** For fewer values than this, loops across the values cost more to set up than they save. */
    private static final int MANY_VALUES = 24;

    private static final int MOST_STEPS = MOST_CHARACTERS + 2;

    /**
     * How freely a path may follow the samples. Each stiffness is the variance of a sample's error over that of the
     * correction in one character.
     *
     * @param drift the share of a shift that is put down to a change of module
     * @param spread paths that cost this much more than the best are dropped
     */
    record Freedom(float shift, float offset, float gain, float drift, float spread) {}

    private static final class Path {
        int parent;
        int index;
        float cost;
        float position;
        float module;
        float offset;
        float gain;
    }

    private Path[] paths = newPaths();
    private Path[] children = newPaths();
    private int pathCount;
    private int childCount;
    private int width;
    private float bound;

    /** By step and rank: what is needed to trace a path back. */
    private final byte[] parents = new byte[MOST_STEPS * MOST_PATHS];

    private final byte[] values = new byte[MOST_STEPS * MOST_PATHS];
    private final float[] ends = new float[MOST_STEPS * MOST_PATHS];
    private final float[] costs = new float[MOST_STEPS * MOST_PATHS];

    /** By step: the least that a dropped path cost, and the samples compared. */
    private final float[] bounds = new float[MOST_STEPS];

    private final int[] stepSamples = new int[MOST_STEPS];

    private final float[] sums = new float[2 * Stencil.MOST_SAMPLES + 3];
    private final float[] levels = new float[Stencil.MOST_SAMPLES + Stencil.BATCH];
    private final float[] slopes = new float[Stencil.MOST_SAMPLES + Stencil.BATCH];
    private final float[] withLevels = new float[Byte.MAX_VALUE];
    private final float[] withSlopes = new float[Byte.MAX_VALUE];
    private final float[] errors = new float[Byte.MAX_VALUE];
    private final Profile profile;
    private final Freedom freedom;
    private final Work work;

    private float hopeless;
    private int steps;
    private int samples;
    private float choices;
    private float sum;
    private float squares;

    Beam(Profile profile, Freedom freedom, Work work) {
        this.profile = profile;
        this.freedom = freedom;
        this.work = work;
    }

    private static Path[] newPaths() {
        Path[] made = new Path[MOST_PATHS];
        for (int i = 0; i < made.length; i++) {
            made[i] = new Path();
        }
        return made;
    }

    /** Sets up the next walk, which will keep so many paths, and give up at such a misfit. */
    void begin(int mostPaths, float mostMisfit) {
        hopeless = mostMisfit;
        width = mostPaths;
        steps = 0;
        samples = 0;
        choices = 0;
        sum = 0;
        squares = 0;
    }

    /**
     * Walks from the outer edge of the start towards that of the stop, and gives up where nothing fits.
     *
     * @param module negative if the stop lies below the start
     * @param characters how many to walk at most
     * @return whether it reached the quiet zone after the stop
     */
    boolean walk(Templates templates, float start, float stop, float module, int characters) {
        Path first = paths[0];
        first.cost = 0;
        first.position = start - templates.lead() * module;
        first.module = module;
        first.offset = 0;
        first.gain = 1;
        pathCount = 1;
        Layout layout = templates.format.layout();
        Stencil previous = templates.opening();
        step(previous, previous);
        boolean last = false;
        for (int place = 0; !last; place++) {
            if (place == characters || (place > 0 && isHopeless())) {
                return false;
            }
            last = layout.isFixed()
                    ? place == layout.leastCharacters() - 1
                    : place >= LEAST_CHARACTERS - 1 && isAtLastCharacter(templates, stop);
            Stencil stencil = templates.character(place, last);
            step(previous, stencil);
            previous = stencil;
        }
        step(previous, templates.closing());
        return true;
    }

    private boolean isAtLastCharacter(Templates templates, float stop) {
        float left = (stop - paths[0].position) / paths[0].module + templates.trail() - templates.closing().meanWidth;
        return left < templates.character(1, true).meanWidth + templates.character(1, false).meanWidth / 2;
    }

    private void step(Stencil previous, Stencil stencil) {
        childCount = 0;
        bound = Float.MAX_VALUE;
        for (int rank = 0; rank < pathCount && paths[rank].cost < bound; rank++) {
            sample(paths[rank], stencil.samples, rank == 0);
            for (int sample = 0; steps > 0 && sample < Stencil.TAIL; sample++) {
                levels[sample] -= previous.tails[paths[rank].index * Stencil.TAIL + sample];
            }
            extend(rank, stencil);
            work.spend((stencil.values + Work.SAMPLING) * stencil.samples);
        }
        while (childCount > 1 && children[childCount - 1].cost > bound) {
            childCount--;
        }
        for (int rank = 0; rank < childCount; rank++) {
            int at = steps * MOST_PATHS + rank;
            parents[at] = (byte) children[rank].parent;
            values[at] = (byte) (stencil.lowest + children[rank].index);
            ends[at] = children[rank].position;
            costs[at] = children[rank].cost;
        }
        Path[] spare = paths;
        paths = children;
        children = spare;
        pathCount = childCount;
        bounds[steps] = bound;
        stepSamples[steps++] = stencil.samples;
        samples += stencil.samples;
        choices += stencil.choice;
    }

    /** Takes the mean darkness of each X where a path expects its next character, and how fast that changes. */
    private void sample(Path path, int count, boolean best) {
        float half = path.module / 2;
        float first = path.position - Stencil.LAG * path.module - half;
        for (int i = 0; i < 2 * count + 3; i++) {
            sums[i] = profile.sumTo(first + i * half);
        }
        float perModule = 1 / path.module;
        float toModel = 1 / path.gain;
        for (int i = 0; i < count; i++) {
            float level = (sums[2 * i + 3] - sums[2 * i + 1]) * perModule;
            levels[i] = (level - path.offset) * toModel;
            slopes[i] = (sums[2 * i + 4] - 2 * sums[2 * i + 2] + sums[2 * i]) * perModule * toModel;
            if (best) {
                sum += level;
                squares += level * level;
            }
        }
    }

    /** Tries every value after a path. Shift, offset and gain are nearly independent, so each is fitted by itself. */
    private void extend(int rank, Stencil stencil) {
        Path path = paths[rank];
        int count = stencil.samples;
        float levelSum = 0;
        float levelSquares = 0;
        float levelSlopes = 0;
        float slopeSquares = 0;
        for (int i = 0; i < count; i++) {
            levelSum += levels[i];
            levelSquares += levels[i] * levels[i];
            levelSlopes += levels[i] * slopes[i];
            slopeSquares += slopes[i] * slopes[i];
        }
        float toShift = 1 / (slopeSquares + freedom.shift);
        float toOffset = 1 / (count + freedom.offset);
        float toGain = 1 / (stencil.squares[0] + freedom.gain);
        correlate(stencil);
        float[] totals = stencil.sums;
        float[] powers = stencil.squares;
        for (int index = 0; index < stencil.values; index++) {
            float late = withSlopes[index] - levelSlopes;
            float darker = levelSum - totals[index];
            float stronger = withLevels[index] - powers[index];
            errors[index] = levelSquares
                    - withLevels[index]
                    - stronger
                    - (late * late * toShift + darker * darker * toOffset + stronger * stronger * toGain);
        }
        float scale = path.gain * path.gain;
        for (int index = 0; index < stencil.values; index++) {
            if (path.cost + scale * errors[index] >= bound && childCount > 0) {
                continue;
            }
            // Where the corrections are not independent, they must not explain the same error twice.
            float uncorrected = levelSquares - 2 * withLevels[index] + powers[index];
            float cost = path.cost + scale * Math.max(errors[index], LEAST_LEFT * uncorrected);
            if (cost < bound || childCount == 0) {
                Path child = admit(cost);
                float shift = Math.max(-1, Math.min((withSlopes[index] - levelSlopes) * toShift, 1));
                child.parent = rank;
                child.index = index;
                child.module = path.module * (1 + freedom.drift * shift / Math.max(count, SHORTEST));
                child.position = path.position + shift * path.module + stencil.widths[index] * child.module;
                child.offset = path.offset + path.gain * (levelSum - totals[index]) * toOffset;
                child.gain = Math.max(path.gain * (1 + (withLevels[index] - powers[index]) * toGain), 0.5f);
            }
        }
    }

    private void correlate(Stencil stencil) {
        int count = stencil.samples;
        if (stencil.values < MANY_VALUES) {
            for (int index = 0; index < stencil.values; index++) {
                float withLevel = 0;
                float withSlope = 0;
                for (int i = 0; i < count; i++) {
                    withLevel += stencil.shapes[i][index] * levels[i];
                    withSlope += stencil.shapes[i][index] * slopes[i];
                }
                withLevels[index] = withLevel;
                withSlopes[index] = withSlope;
            }
            return;
        }
        correlate(stencil, levels, withLevels);
        correlate(stencil, slopes, withSlopes);
    }

    private static void correlate(Stencil stencil, float[] signal, float[] products) {
        Arrays.fill(signal, stencil.samples, stencil.samples + Stencil.BATCH - 1, 0);
        Arrays.fill(products, 0, stencil.values, 0);
        for (int i = 0; i < stencil.samples; i += Stencil.BATCH) {
            float[] first = stencil.shapes[i];
            float[] second = stencil.shapes[i + 1];
            float[] third = stencil.shapes[i + 2];
            float[] fourth = stencil.shapes[i + 3];
            float a = signal[i];
            float b = signal[i + 1];
            float c = signal[i + 2];
            float d = signal[i + 3];
            for (int index = 0; index < first.length; index++) {
                products[index] += a * first[index] + b * second[index] + c * third[index] + d * fourth[index];
            }
        }
    }

    /** Makes room for a child in order of cost. */
    private Path admit(float cost) {
        childCount = Math.min(childCount + 1, width);
        int rank = childCount - 1;
        Path child = children[rank];
        for (; rank > 0 && children[rank - 1].cost > cost; rank--) {
            children[rank] = children[rank - 1];
        }
        children[rank] = child;
        child.cost = cost;
        bound = Math.min(children[0].cost + freedom.spread, childCount == width ? children[width - 1].cost : bound);
        return child;
    }

    /** The paths that are left, which are ranked from the cheapest. */
    int paths() {
        return pathCount;
    }

    float cost(int rank) {
        return paths[rank].cost;
    }

    int samples() {
        return samples;
    }

    /** The share of the samples' variance that the best path leaves unexplained. */
    float misfit() {
        return paths[0].cost / variation();
    }

    /** The sum of the samples' squared differences from their mean. */
    float variation() {
        return Math.max(squares - sum * sum / samples, Float.MIN_NORMAL);
    }

    boolean isHopeless() {
        return misfit() > hopeless + ALLOWANCE / samples;
    }

    /** The natural logarithm of the number of paths that there were to choose from. */
    float choices() {
        return choices;
    }

    /** Where the best path has the outer edge of the stop. */
    float end(Templates templates) {
        return paths[0].position - templates.trail() * paths[0].module;
    }

    private int ancestor(int rank, int step) {
        int at = rank;
        for (int later = steps - 1; later > step; later--) {
            at = parents[later * MOST_PATHS + at];
        }
        return step * MOST_PATHS + at;
    }

    /** Where the character at an index of the best path begins, or for the symbol's length, where the last ends. */
    float boundary(int index) {
        return ends[ancestor(0, index)];
    }

    /** Gives the characters of a path that reached the end. */
    void spell(int rank, Templates templates, Symbol symbol) {
        symbol.clear(templates.format, 0);
        symbol.setGuards(true, true);
        for (int index = 0; index < steps - 2; index++) {
            symbol.add(0);
        }
        int at = parents[(steps - 1) * MOST_PATHS + rank];
        for (int step = steps - 2; step > 0; step--) {
            symbol.set(step - 1, values[step * MOST_PATHS + at]);
            at = parents[step * MOST_PATHS + at];
        }
    }

    /** The least by which any path that was dropped had cost more than this one had by then. */
    float leadOverDropped(int rank) {
        float lead = Float.MAX_VALUE;
        int at = rank;
        for (int step = steps - 1; step > 0; step--) {
            lead = Math.min(lead, bounds[step] - costs[step * MOST_PATHS + at]);
            at = parents[step * MOST_PATHS + at];
        }
        return lead;
    }

    /** The cost for each sample of a path's worst character or guard. */
    float worstError(int rank) {
        float worst = 0;
        int at = rank;
        for (int step = steps - 1; step >= 0; step--) {
            float cost = costs[step * MOST_PATHS + at];
            at = parents[step * MOST_PATHS + at];
            float before = step == 0 ? 0 : costs[(step - 1) * MOST_PATHS + at];
            worst = Math.max(worst, (cost - before) / Math.max(stepSamples[step], SHORTEST));
        }
        return worst;
    }
}
