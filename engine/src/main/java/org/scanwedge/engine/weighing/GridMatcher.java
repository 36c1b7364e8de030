package org.scanwedge.engine.weighing;

import static org.scanwedge.engine.weighing.BlurModel.narrowness;
import static org.scanwedge.engine.weighing.Shapes.SHAPE;

import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Part.Run;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Matches characters of four elements, as EAN's digits, against the grid of modules that their neighbours give. Their own
 * shapes say too little: one edge a module off makes another digit, and blur moves edges by half of that. So the values and
 * a {@link BlurModel} are fitted in turn until they agree.
 */
final class GridMatcher {
    static final int ELEMENTS = 4;

    private static final int EDGES = ELEMENTS + 1;
    private static final int MOST_ROUNDS = 5;

    /** Every pattern of four elements in seven modules. */
    private static final int MOST_VALUES = 20;

    /** Half of the margin that perfect print leaves between twins, in X squared. */
    private static final float DOUBTFUL = 0.6f;

    private final BlurModel blur = new BlurModel();

    /** The edges of each pattern as the model has them, less their mean: first from a space, then from a bar. */
    private final float[] expected = new float[2 * MOST_VALUES * EDGES];

    private final Symbol inked = new Symbol();

    /** The edges of the character at hand, and the first of the patterns of its colour. */
    private final float[] measured = new float[EDGES];

    private int patterns;

    /** Replaces the likely values with the nearest. */
    void match(Symbol symbol, Shapes shapes, Matches matches) {
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            estimate(symbol, shapes);
            changed = false;
            for (int index = 0; index < symbol.length(); index++) {
                int nearest = nearest(symbol, shapes, index, matches);
                changed |= nearest != symbol.value(index);
                symbol.set(index, nearest);
            }
        }
        if (symbol.length() == symbol.layout().mostCharacters()
                && symbol.format().isValid(symbol)) {
            weighInk(symbol, shapes, matches, 1);
            weighInk(symbol, shapes, matches, -1);
        }
    }

    /** Two or three wrong twins may pass the check together, so those that more ink, or less, would turn are tried. */
    private void weighInk(Symbol symbol, Shapes shapes, Matches matches, int ink) {
        Alphabet alphabet = symbol.layout().alphabet();
        int turnable = 0;
        int doubtful = 0;
        for (int index = 0; index < symbol.length(); index++) {
            int value = symbol.value(index);
            int widened = alphabet.excess(alphabet.twin(value), 0) - alphabet.excess(value, 0);
            if (widened == (symbol.layout().startsWithBar(index) ? ink : -ink)) {
                turnable |= 1 << index;
                doubtful |= matches.margins[index] < DOUBTFUL ? 1 << index : 0;
            }
        }
        // A model that was fitted to the wrong twins bears them out, so the other symbol gets a model of its own.
        if (isValidTurned(symbol, turnable)) {
            contest(turnable, Math.max(marginOfTurned(shapes, matches), 0) / 2, matches);
        }
        // Under blur, a threshold drifts with the ink of a few neighbours, which no model of the whole symbol shows.
        for (int firsts = doubtful; firsts != 0; firsts &= firsts - 1) {
            for (int run = 3 * Integer.lowestOneBit(firsts); (run & ~doubtful) == 0; run |= run << 1) {
                if (isValidTurned(symbol, run)) {
                    contest(run, 0, matches);
                }
            }
        }
    }

    /** Makes {@link #inked} of a symbol, with a twin for each bit. One alone cannot pass the check. */
    private boolean isValidTurned(Symbol symbol, int turned) {
        if (Integer.bitCount(turned) < 2) {
            return false;
        }
        inked.copyFrom(symbol);
        for (int set = turned; set != 0; set &= set - 1) {
            int index = Integer.numberOfTrailingZeros(set);
            inked.set(index, symbol.layout().alphabet().twin(symbol.value(index)));
        }
        return inked.format().isValid(inked);
    }

    private float marginOfTurned(Shapes shapes, Matches matches) {
        estimate(inked, shapes);
        float margin = 0;
        for (int index = 0; index < inked.length(); index++) {
            measure(inked, shapes, index);
            margin += cost(inked.value(index)) - ELEMENTS * matches.misfits[index];
        }
        return margin;
    }

    private void contest(int turned, float margin, Matches matches) {
        for (int set = turned; set != 0; set &= set - 1) {
            int index = Integer.numberOfTrailingZeros(set);
            matches.contest(index, inked.value(index), margin);
        }
    }

    private void estimate(Symbol symbol, Shapes shapes) {
        Alphabet alphabet = symbol.layout().alphabet();
        float modules = (float) alphabet.modules();
        blur.clear();
        for (int index = 0; index < symbol.length(); index++) {
            int value = symbol.value(index);
            if (value == Format.UNKNOWN) {
                continue;
            }
            // Each edge has a bar on one side. Ink and that bar's push move it one way, the space's push the other.
            float outwards = symbol.layout().startsWithBar(symbol.place() + index) ? -1 : 1;
            float before = narrownessBefore(symbol, index);
            float inks = 0;
            float bars = 0;
            float spaces = 0;
            float errors = 0;
            int nominal = 0;
            for (int edge = 0; edge < EDGES; edge++) {
                int excess = edge < ELEMENTS ? alphabet.excess(value, edge) : 0;
                float after = edge < ELEMENTS ? narrowness(excess) : narrownessAfter(symbol, index);
                float byBar = outwards > 0 ? before : -after;
                float bySpace = outwards > 0 ? -after : before;
                float error = modules * shapes.edges[index * SHAPE + edge] - nominal;
                blur.add(outwards, byBar, bySpace, error, 1);
                inks += outwards;
                bars += byBar;
                spaces += bySpace;
                errors += error;
                nominal += 1 + excess;
                before = after;
                outwards = -outwards;
            }
            // Where the character as a whole lies is not known, so the mean of its edges is taken out.
            blur.add(inks, bars, spaces, errors, -1f / EDGES);
        }
        blur.solve();
        expect(alphabet, false);
        expect(alphabet, true);
    }

    /** That of the element before a character. Guards are narrow, and what is not known is taken to be middling. */
    private static float narrownessBefore(Symbol symbol, int index) {
        Layout layout = symbol.layout();
        int place = symbol.place() + index;
        if (place == 0) {
            return narrowness(layout.guard(End.START).excess(0, End.STOP));
        }
        return layout.elementsBefore(place) > 0 ? 1 : narrownessIn(symbol, index - 1, ELEMENTS - 1);
    }

    private static float narrownessAfter(Symbol symbol, int index) {
        Layout layout = symbol.layout();
        int next = symbol.place() + index + 1;
        if (next == layout.mostCharacters()) {
            return layout.guard(End.STOP).elements() > 0 ? 1 : 0;
        }
        return layout.elementsBefore(next) > 0 ? 1 : narrownessIn(symbol, index + 1, 0);
    }

    private static float narrownessIn(Symbol symbol, int index, int element) {
        boolean known = index >= 0 && index < symbol.length() && symbol.value(index) != Format.UNKNOWN;
        return known ? narrowness(symbol.layout().alphabet().excess(symbol.value(index), element)) : 0.6f;
    }

    /** Places each pattern's edges as its own elements push them. */
    private void expect(Alphabet alphabet, boolean fromBar) {
        float own = fromBar ? blur.barPush : blur.spacePush;
        float other = fromBar ? blur.spacePush : blur.barPush;
        float ink = fromBar ? blur.ink : -blur.ink;
        for (int value = 0; value < alphabet.values(); value++) {
            int excess0 = alphabet.excess(value, 0);
            int excess1 = alphabet.excess(value, 1);
            int excess2 = alphabet.excess(value, 2);
            int excess3 = alphabet.excess(value, 3);
            float push0 = own * narrowness(excess0);
            float push1 = other * narrowness(excess1);
            float push2 = own * narrowness(excess2);
            float push3 = other * narrowness(excess3);
            float edge0 = -ink - push0;
            float edge1 = 1 + excess0 + ink + push0 - push1;
            float edge2 = 2 + excess0 + excess1 - ink + push1 - push2;
            float edge3 = 3 + excess0 + excess1 + excess2 + ink + push2 - push3;
            float edge4 = 4 + excess0 + excess1 + excess2 + excess3 - ink + push3;
            centre(expected, ((fromBar ? MOST_VALUES : 0) + value) * EDGES, edge0, edge1, edge2, edge3, edge4);
        }
    }

    /** Where a character as a whole lies is not known, so edges are compared less their mean. */
    private static void centre(float[] into, int at, float edge0, float edge1, float edge2, float edge3, float edge4) {
        float mean = (edge0 + edge1 + (edge2 + edge3 + edge4)) * (1f / EDGES);
        into[at] = edge0 - mean;
        into[at + 1] = edge1 - mean;
        into[at + 2] = edge2 - mean;
        into[at + 3] = edge3 - mean;
        into[at + 4] = edge4 - mean;
    }

    /** Measures a character's edges, less the push of its neighbours. */
    private void measure(Symbol symbol, Shapes shapes, int index) {
        boolean fromBar = symbol.layout().startsWithBar(symbol.place() + index);
        float modules = (float) symbol.layout().alphabet().modules();
        float[] edges = shapes.edges;
        int at = index * SHAPE;
        patterns = fromBar ? MOST_VALUES : 0;
        centre(
                measured,
                0,
                -(fromBar ? blur.spacePush : blur.barPush) * narrownessBefore(symbol, index),
                modules * edges[at + 1],
                modules * edges[at + 2],
                modules * edges[at + 3],
                modules * edges[at + 4] + (fromBar ? blur.barPush : blur.spacePush) * narrownessAfter(symbol, index));
    }

    /** The squared error of the measured edges as those of a value. */
    private float cost(int value) {
        int at = (patterns + value) * EDGES;
        float error0 = measured[0] - expected[at];
        float error1 = measured[1] - expected[at + 1];
        float error2 = measured[2] - expected[at + 2];
        float error3 = measured[3] - expected[at + 3];
        float error4 = measured[4] - expected[at + 4];
        return error0 * error0 + error1 * error1 + (error2 * error2 + error3 * error3 + error4 * error4);
    }

    private int nearest(Symbol symbol, Shapes shapes, int index, Matches matches) {
        measure(symbol, shapes, index);
        Run run = symbol.layout().run(symbol.place() + index);
        int best = Ranking.LAST;
        int second = Ranking.LAST;
        for (int value = run.lowest(); value <= run.highest(); value++) {
            int rank = Ranking.of(cost(value), value);
            second = Math.min(second, Math.max(best, rank));
            best = Math.min(best, rank);
        }
        matches.set(index, best, second, ELEMENTS);
        return Ranking.value(best);
    }
}
