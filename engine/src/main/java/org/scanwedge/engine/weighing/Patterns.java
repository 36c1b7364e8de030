package org.scanwedge.engine.weighing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.scanwedge.engine.catalogue.Formats;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.LayoutFormat;

/** An alphabet's patterns as points in the space of edge offsets, laid out for finding the nearest. Immutable. */
final class Patterns {
    /** The most steps in a character. */
    private static final int MAX_STEPS = 5;

    /** An element's number fits in so many bits. */
    static final int PLACE_BITS = 4;

    private static final Map<Alphabet, Patterns> ALL = new HashMap<>();

    static {
        for (LayoutFormat format : Formats.LAID_OUT) {
            if (!ALL.containsKey(format.alphabet())) {
                ALL.put(format.alphabet(), new Patterns(format.alphabet()));
            }
        }
    }

    /** For each character, the element in which each of its steps lies, packed, and padded with the number of elements. */
    final int[] stepPlaces;

    /** For each character, the excess of its first, third and further odd elements, and the sum of its squared excesses. */
    final byte[] firstColourExcesses;

    final byte[] excessSquares;

    /** For each character, the squared length of its edges' offsets once {@link #level} has been applied. */
    final float[] norms;

    /** For each character, all characters from the nearest to the farthest, and their distances from it. */
    final byte[] byDistance;

    final float[] distances;

    private final int elements;

    /** The edges' indices less their mean, scaled to length 1. */
    private final float[] slope;

    private Patterns(Alphabet alphabet) {
        int values = alphabet.values();
        elements = alphabet.elements();
        stepPlaces = new int[values];
        firstColourExcesses = new byte[values];
        excessSquares = new byte[values];
        norms = new float[values];
        slope = new float[elements + 1];
        double length = Math.sqrt(elements * (elements + 1.0) * (elements + 2.0) / 12);
        for (int edge = 0; edge <= elements; edge++) {
            slope[edge] = (float) ((edge - elements / 2.0) / length);
        }
        float[][] offsets = new float[values][elements + 1];
        for (int value = 0; value < values; value++) {
            learn(alphabet, value, offsets[value]);
        }
        byDistance = new byte[values * values];
        distances = new float[byDistance.length];
        for (int value = 0; value < values; value++) {
            rankNeighbours(value, offsets);
        }
    }

    static Patterns of(Alphabet alphabet) {
        return Objects.requireNonNull(ALL.get(alphabet));
    }

    /** The element of one step, from a character's {@link #stepPlaces}. */
    static int place(int places, int step) {
        return (places >> (PLACE_BITS * step)) & ((1 << PLACE_BITS) - 1);
    }

    private void learn(Alphabet alphabet, int value, float[] offsets) {
        int total = 0;
        for (int element = 0; element < elements; element++) {
            int excess = alphabet.excess(value, element);
            firstColourExcesses[value] += (byte) (element % 2 == 0 ? excess : 0);
            excessSquares[value] += (byte) (excess * excess);
            for (int step = 0; step < excess; step++) {
                stepPlaces[value] |= element << (PLACE_BITS * total++);
            }
            offsets[element + 1] = total;
        }
        for (int step = total; step < MAX_STEPS; step++) {
            stepPlaces[value] |= elements << (PLACE_BITS * step);
        }
        norms[value] = level(offsets);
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
}
