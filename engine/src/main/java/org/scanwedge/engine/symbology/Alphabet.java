package org.scanwedge.engine.symbology;

import java.util.Arrays;

/**
 * The characters of a symbology, in a form that suits all three: each element is narrow plus a whole number of steps,
 * its excess, and every character has the same total excess. A step is a module in Code 128, and wide less narrow in the
 * others. Immutable.
 */
public final class Alphabet {
    static final int MAX_ELEMENTS = 10;

    /** The most steps in a character. */
    static final int MAX_STEPS = 5;

    private final int elements;
    private final int steps;
    private final byte[] excess;

    /** For each character, the element in which each of its steps lies, padded with {@code elements}. */
    final byte[] stepPlaces;

    /** For each character, the excess of its bars, and the sum of its squared excesses. */
    final byte[] barExcesses;

    final byte[] excessSquares;

    /** For each character, the squared length of its edges' offsets once {@link #level} has been applied. */
    final float[] norms;

    /** For each character, all characters from the nearest to the farthest, and their distances from it. */
    final byte[] byDistance;

    final float[] distances;

    /** The edges' indices less their mean, scaled to length 1. */
    private final float[] slope;

    /** Takes each character's excesses, first a bar's, in order of value. */
    public Alphabet(int[][] patterns) {
        elements = patterns[0].length;
        excess = new byte[patterns.length * MAX_ELEMENTS];
        stepPlaces = new byte[patterns.length * MAX_STEPS];
        barExcesses = new byte[patterns.length];
        excessSquares = new byte[patterns.length];
        norms = new float[patterns.length];
        slope = new float[elements + 1];
        double length = Math.sqrt(elements * (elements + 1.0) * (elements + 2.0) / 12);
        for (int edge = 0; edge <= elements; edge++) {
            slope[edge] = (float) ((edge - elements / 2.0) / length);
        }
        float[][] offsets = new float[patterns.length][elements + 1];
        int total = 0;
        for (int value = 0; value < patterns.length; value++) {
            total = learn(value, patterns[value], offsets[value]);
        }
        steps = total;
        byDistance = new byte[patterns.length * patterns.length];
        distances = new float[byDistance.length];
        for (int value = 0; value < patterns.length; value++) {
            rankNeighbours(value, offsets);
        }
    }

    private void rankNeighbours(int value, float[][] offsets) {
        // A distance in 1024ths above the value's byte, so that sorting numbers sorts the values.
        int[] ranked = new int[offsets.length];
        for (int other = 0; other < ranked.length; other++) {
            float squares = 0;
            for (int edge = 0; edge <= elements; edge++) {
                float difference = offsets[value][edge] - offsets[other][edge];
                squares += difference * difference;
            }
            ranked[other] = (int) (1024 * Math.sqrt(squares)) << 8 | other;
        }
        Arrays.sort(ranked);
        for (int rank = 0; rank < ranked.length; rank++) {
            byDistance[value * ranked.length + rank] = (byte) ranked[rank];
            distances[value * ranked.length + rank] = (ranked[rank] >> 8) / 1024f;
        }
    }

    private int learn(int value, int[] pattern, float[] offsets) {
        int total = 0;
        for (int element = 0; element < elements; element++) {
            excess[value * MAX_ELEMENTS + element] = (byte) pattern[element];
            barExcesses[value] += (byte) (element % 2 == 0 ? pattern[element] : 0);
            excessSquares[value] += (byte) (pattern[element] * pattern[element]);
            for (int step = 0; step < pattern[element]; step++) {
                stepPlaces[value * MAX_STEPS + total++] = (byte) element;
            }
            offsets[element + 1] = total;
        }
        for (int step = total; step < MAX_STEPS; step++) {
            stepPlaces[value * MAX_STEPS + step] = (byte) elements;
        }
        norms[value] = level(offsets);
        return total;
    }

    /**
     * Takes the best straight line out of a character's edge offsets, since neither its place nor its size is known
     * exactly, and returns the sum of squares that is left.
     */
    float level(float[] offsets) {
        float mean = 0;
        float tilt = 0;
        for (int edge = 0; edge <= elements; edge++) {
            mean += offsets[edge];
            tilt += offsets[edge] * slope[edge];
        }
        mean /= elements + 1;
        float squares = 0;
        for (int edge = 0; edge <= elements; edge++) {
            float offset = offsets[edge] - mean - tilt * slope[edge];
            offsets[edge] = offset;
            squares += offset * offset;
        }
        return squares;
    }

    public int size() {
        return norms.length;
    }

    /** The bars and spaces in a character. */
    public int elements() {
        return elements;
    }

    /** The total excess of a character. */
    public int steps() {
        return steps;
    }

    public int excess(int value, int element) {
        return excess[value * MAX_ELEMENTS + element];
    }

    /** The same, with the elements numbered as a beam that came in at the given end meets them. */
    public int excess(int value, int element, Guard from) {
        return excess(value, from == Guard.START ? element : elements - 1 - element);
    }
}
