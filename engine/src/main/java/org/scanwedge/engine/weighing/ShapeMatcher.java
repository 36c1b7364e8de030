package org.scanwedge.engine.weighing;

import static org.scanwedge.engine.weighing.Shapes.SHAPE;

import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/** Gives each character the pattern nearest to its own shape, whatever its size and its neighbours. */
final class ShapeMatcher {
    private final float[] offsets = new float[SHAPE];

    private final float[] pull = new float[1 << Patterns.PLACE_BITS];

    /** Replaces the likely values, by which the print was measured, with the nearest. */
    void match(Symbol symbol, Shapes shapes, PrintModel print, Patterns patterns, Matches matches) {
        for (int round = 0; round < 2; round++) {
            int changed = 0;
            for (int index = 0; index < symbol.length(); index++) {
                print.offsets(symbol, shapes, index, offsets);
                int nearest = nearest(symbol, index, patterns, matches);
                changed += nearest == symbol.value(index) ? 0 : 1;
                symbol.set(index, nearest);
            }
            if (3 * changed <= symbol.length()) {
                return;
            }
            // So many have changed that the print model, made from the old values, is in doubt.
            print.estimate(symbol, shapes, patterns);
        }
    }

    private int nearest(Symbol symbol, int index, Patterns patterns, Matches matches) {
        Layout layout = symbol.layout();
        int elements = layout.alphabet().elements();
        int values = layout.alphabet().values();
        float squares = patterns.level(offsets);

        // A step in an element moves every later edge, so its share of the dot product is a suffix sum.
        pull[elements] = 0;
        for (int element = elements - 1; element >= 0; element--) {
            pull[element] = pull[element + 1] + 2 * offsets[element + 1];
        }
        int centre = Math.max(symbol.value(index), 0);
        int best = Ranking.LAST;
        int second = Ranking.LAST;
        float stray = Float.MAX_VALUE;
        for (int near = 0; near < values; near++) {
            // By the triangle inequality, no pattern so far from the centre can be runner-up.
            float least = patterns.distances[centre * values + near] - stray;
            if (least > 0 && least * least > Ranking.cost(second)) {
                break;
            }
            int value = patterns.byDistance[centre * values + near];
            if (!layout.allows(symbol.place() + index, value)) {
                continue;
            }
            int rank = Ranking.of(squares + cost(patterns, value), value);
            if (rank < best) {
                // The nearer the centre is, the fewer patterns lie within reach, so the search begins again from here.
                centre = value;
                near = 0;
                second = best;
                best = rank;
                stray = (float) Math.sqrt(Ranking.cost(rank));
            } else {
                second = Math.min(second, rank);
            }
        }
        matches.set(index, best, second, elements - 1);
        return Ranking.value(best);
    }

    /** The squared error of a pattern, less the part that all patterns share. */
    private float cost(Patterns patterns, int value) {
        int places = patterns.stepPlaces[value];
        return patterns.norms[value]
                - (pull(places, 0) + pull(places, 1))
                - (pull(places, 2) + pull(places, 3) + pull(places, 4));
    }

    /** The second mask changes nothing, but spares the check of bounds. */
    private float pull(int places, int step) {
        return pull[Patterns.place(places, step) & (pull.length - 1)];
    }
}
