package org.scanwedge.engine.symbology;

import static org.scanwedge.engine.symbology.Alphabet.MAX_STEPS;
import static org.scanwedge.engine.symbology.Reading.SHAPE;

/**
 * Weighs a reading: gives each character the pattern nearest to it by the squared error of its edges, and the log-odds
 * against the runner-up. The noise that the odds need is measured on the reading itself, so a clean print is trusted
 * with a margin that would mean nothing in a ragged one.
 */
public final class BestFit {
    /** The confidence of every character in a crisp reading. */
    private static final float CRISP = 60;

    /** No print is taken to be better than this, so that chance cannot make a short reading sure. */
    private static final float LEAST_NOISE = 0.07f * 0.07f;

    /** A character that fits worse than this is damage or clutter, and says nothing of the noise in the others. */
    private static final float MOST_NOISE = 0.3f * 0.3f;

    private final float[] offsets = new float[SHAPE];
    private final float[] pull = new float[SHAPE];

    void weigh(Reading reading) {
        if (reading.crisp) {
            for (int slot = reading.first; slot < reading.first + reading.length; slot++) {
                reading.confidences[slot] = CRISP;
                reading.misfits[slot] = LEAST_NOISE;
            }
            reading.noise = LEAST_NOISE;
            return;
        }
        if (fitAll(reading)) {
            reading.print.estimate(reading);
            fitAll(reading);
        }
        float sum = 0;
        for (int slot = reading.first; slot < reading.first + reading.length; slot++) {
            sum += Math.min(reading.misfits[slot], MOST_NOISE);
        }
        reading.noise = Math.max(sum / reading.length, LEAST_NOISE);
        for (int slot = reading.first; slot < reading.first + reading.length; slot++) {
            // A defect is local: a character that fits worse than the rest is judged by its own noise.
            reading.confidences[slot] /= 2 * Math.max(reading.noise, reading.misfits[slot]);
        }
    }

    /** Returns whether so many values changed that the print model, made from the old ones, is in doubt. */
    private boolean fitAll(Reading reading) {
        int changed = 0;
        for (int slot = reading.first; slot < reading.first + reading.length; slot++) {
            int before = reading.values[slot];
            fit(reading, slot);
            changed += reading.values[slot] == before ? 0 : 1;
        }
        return 3 * changed > reading.length;
    }

    /** Leaves the margin to the runner-up in place of the confidence. */
    private void fit(Reading reading, int slot) {
        Alphabet alphabet = reading.reader.alphabet;
        int elements = alphabet.elements();
        reading.print.offsets(reading.shapes, slot * SHAPE, elements, offsets);
        float squares = alphabet.level(offsets);

        // A step in an element moves every later edge, so its share of the dot product is a suffix sum.
        pull[elements] = 0;
        for (int element = elements - 1; element >= 0; element--) {
            pull[element] = pull[element + 1] + 2 * offsets[element + 1];
        }
        int likely = Math.max(reading.values[slot], 0);
        float stray = (float) Math.sqrt(Math.max(squares + cost(alphabet, likely), 0));
        float best = Float.MAX_VALUE;
        float second = Float.MAX_VALUE;
        int bestValue = 0;
        int secondValue = 0;
        float reach = Float.MAX_VALUE;
        int end = (likely + 1) * alphabet.size();
        // By the triangle inequality, no pattern beyond reach of the likely one can be runner-up.
        for (int rank = likely * alphabet.size(); rank < end && alphabet.distances[rank] <= reach; rank++) {
            int value = alphabet.byDistance[rank];
            float cost = cost(alphabet, value);
            if (cost < second) {
                boolean isBest = cost < best;
                second = isBest ? best : cost;
                secondValue = isBest ? bestValue : value;
                best = isBest ? cost : best;
                bestValue = isBest ? value : bestValue;
                reach = stray + (float) Math.sqrt(squares + second);
            }
        }
        reading.values[slot] = (byte) bestValue;
        reading.runnersUp[slot] = (byte) secondValue;
        reading.confidences[slot] = second - best;
        reading.misfits[slot] = Math.max(squares + best, 0) / (elements - 1);
    }

    /** The squared error of a pattern, less the part that all patterns share. */
    private float cost(Alphabet alphabet, int value) {
        byte[] places = alphabet.stepPlaces;
        int at = value * MAX_STEPS;
        return alphabet.norms[value]
                - (pull[places[at]] + pull[places[at + 1]])
                - (pull[places[at + 2]] + pull[places[at + 3]] + pull[places[at + 4]]);
    }
}
