package org.scanwedge.engine.finding;

import static org.scanwedge.engine.finding.GuardSieve.MEASURES;
import static org.scanwedge.engine.finding.GuardSieve.SHARES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Part.Guard;

/** One way in which the first elements at an entrance may look: the shares that each of the sieve's measures may have. */
final class Opening {
    /** The steps from narrow to wide from which openings are made; the tolerance covers those between. */
    private static final double[] TWO_WIDTH_STEPS = {1.0, 1.5, 2.1};

    /** How far, in X, two neighbouring elements together may be off. */
    private static final double TOLERANCE = 0.75;

    /** The same beyond the six elements that give the scale. */
    private static final double FAR_TOLERANCE = 1.2;

    /** Many spaces inside a symbol pass for a thin quiet zone. Only one of this many X is worth acting on at once. */
    private static final double PROMPT_ZONE = 5;

    /** A bit for each share: first those of each measure, then of any quiet zone, then of a prompt one. */
    private final long[] shares = new long[MEASURES + 2];

    private Opening(int[] excess, double step, double quietZone) {
        double six = 6;
        for (int element = 0; element < 6; element++) {
            six += step * excess[element];
        }
        for (int measure = 0; measure < MEASURES; measure++) {
            if (measure + 1 < excess.length) {
                double pair = 2 + step * (excess[measure] + excess[measure + 1]);
                double tolerance = measure < 5 ? TOLERANCE : FAR_TOLERANCE;
                shares[measure] = above((pair - tolerance) / six) & ~above((pair + tolerance) / six);
            } else {
                shares[measure] = -1;
            }
        }
        shares[MEASURES] = above(0.9 * quietZone / six);
        shares[MEASURES + 1] = above(Math.max(PROMPT_ZONE, 0.9 * quietZone) / six);
    }

    /** The shares whose middles are more than this part of the six elements. */
    private static long above(double part) {
        int least = Math.max((int) Math.ceil(part * (SHARES - 1) - 0.5), 0);
        return least >= SHARES ? 0 : -1L << least;
    }

    /** All that an entrance has: a guard character whole, or a plain guard and whatever may fill six elements. */
    static List<Opening> of(Entrance entrance) {
        Layout layout = entrance.format().layout();
        Alphabet alphabet = layout.alphabet();
        End end = entrance.end();
        int elements = layout.hasGuardCharacters() ? entrance.guardElements() + alphabet.elements() : 6;
        List<Opening> openings = new ArrayList<>();
        List<int[]> seen = new ArrayList<>();
        for (int value = 0; value < alphabet.values(); value++) {
            int[] excess = layout.opens(end, value) ? firstElements(layout, end, value, elements) : null;
            if (excess != null && !contains(seen, excess)) {
                seen.add(excess);
                for (double step : alphabet.hasTwoWidths() ? TWO_WIDTH_STEPS : new double[] {1}) {
                    openings.add(new Opening(excess, step, layout.quietZone()));
                }
            }
        }
        return openings;
    }

    private static int[] firstElements(Layout layout, End end, int value, int elements) {
        Guard outer = layout.guard(end);
        Guard inner = layout.guardBefore(end == End.START ? 1 : layout.leastCharacters() - 1);
        int afterCharacter = outer.elements() + layout.alphabet().elements();
        int[] excess = new int[elements];
        for (int i = 0; i < elements; i++) {
            if (i < outer.elements()) {
                excess[i] = outer.excess(i, end);
            } else if (i < afterCharacter) {
                excess[i] = layout.alphabet().excess(value, i - outer.elements(), end);
            } else {
                excess[i] = inner.excess(i - afterCharacter, end);
            }
        }
        return excess;
    }

    private static boolean contains(List<int[]> patterns, int[] wanted) {
        for (int[] pattern : patterns) {
            if (Arrays.equals(pattern, wanted)) {
                return true;
            }
        }
        return false;
    }

    /** The shares that a measure, or after the last of them a quiet zone, may have. */
    long shares(int measure) {
        return shares[measure];
    }

    /** How much more clutter, on an arbitrary scale, one opening for both would let through than the two do. */
    double costOfMerging(Opening other) {
        double merged = 1;
        double own = 1;
        double others = 1;
        for (int measure = 0; measure < shares.length; measure++) {
            merged *= Long.bitCount(shares[measure] | other.shares[measure]);
            own *= Long.bitCount(shares[measure]);
            others *= Long.bitCount(other.shares[measure]);
        }
        return merged - own - others;
    }

    void merge(Opening other) {
        for (int measure = 0; measure < shares.length; measure++) {
            shares[measure] |= other.shares[measure];
        }
    }
}
