package org.scanwedge.engine.weighing;

import static org.scanwedge.engine.symbology.Symbol.MAX_LENGTH;
import static org.scanwedge.engine.weighing.Patterns.MAX_STEPS;
import static org.scanwedge.engine.weighing.Shapes.SHAPE;

import java.util.Arrays;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/**
 * The best fit to a row of shapes, from one scan or averaged over several: for each the pattern nearest to it by the
 * squared error of its edges, and the log-odds against the runner-up. The noise that the odds need is measured on the row
 * itself, so a clean print is trusted with a margin that would mean nothing in a ragged one. Mutable and reused.
 */
public final class Fit {
    /** The confidence of every character in a crisp row. */
    private static final float CRISP = 60;

    /** The log-odds from which a character is sure. */
    private static final float SURE = 7;

    /** Misfits, in steps squared. No print is taken to be better than the first, lest chance make a short row sure. */
    private static final float LEAST_NOISE = 0.07f * 0.07f;

    /** That of a character in which the beam left the label. */
    private static final float RAGGED = 0.2f * 0.2f;

    /** That of a row which may be clutter. */
    private static final float IMPLAUSIBLE = 0.23f * 0.23f;

    /** A character that fits worse than this is damage or clutter, and says nothing of the noise in the others. */
    private static final float MOST_NOISE = 0.3f * 0.3f;

    private final Symbol symbol = new Symbol();
    private final Shapes shapes = new Shapes(MAX_LENGTH);
    private final PrintModel print = new PrintModel();
    private final byte[] runnersUp = new byte[MAX_LENGTH];
    private final float[] confidences = new float[MAX_LENGTH];
    private final float[] misfits = new float[MAX_LENGTH];
    private final float[] offsets = new float[SHAPE];
    private final float[] pull = new float[SHAPE];
    private Patterns patterns = Patterns.of(symbol.layout().alphabet());
    private float noise;
    private boolean crisp;

    /** The characters: before {@link #weigh}, the likely values, which the owner sets; after it, the best. */
    public Symbol symbol() {
        return symbol;
    }

    /** The characters' shapes, which the owner sets. */
    public Shapes shapes() {
        return shapes;
    }

    PrintModel print() {
        return print;
    }

    /** Measures the print by the likely values. This comes before {@link #weigh}, and costs less. */
    public void survey() {
        patterns = Patterns.of(symbol.layout().alphabet());
        print.estimate(symbol, shapes, patterns);
        print.judge(symbol, shapes);
        crisp = print.isCrisp();
    }

    /**
     * Finds the best values and their odds.
     *
     * @param settled whether the likely values stand whatever fits best, as the reference algorithm read them
     */
    public void weigh(boolean settled) {
        int length = symbol.length();
        if (crisp) {
            Arrays.fill(confidences, 0, length, CRISP);
            Arrays.fill(misfits, 0, length, LEAST_NOISE);
            noise = LEAST_NOISE;
            return;
        }
        if (fitAll(settled)) {
            print.estimate(symbol, shapes, patterns);
            fitAll(settled);
        }
        float sum = 0;
        for (int index = 0; index < length; index++) {
            sum += Math.min(misfits[index], MOST_NOISE);
        }
        noise = Math.max(sum / length, LEAST_NOISE);
        for (int index = 0; index < length; index++) {
            // A defect is local: a character that fits worse than the rest is judged by its own noise.
            confidences[index] /= 2 * Math.max(noise, misfits[index]);
        }
    }

    /** Returns whether so many values changed that the print model, made from the old ones, is in doubt. */
    private boolean fitAll(boolean settled) {
        int changed = 0;
        for (int index = 0; index < symbol.length(); index++) {
            int best = fit(index);
            if (best != symbol.value(index) && settled) {
                runnersUp[index] = (byte) best;
                confidences[index] = 0;
            } else if (best != symbol.value(index)) {
                symbol.set(index, best);
                changed++;
            }
        }
        return 3 * changed > symbol.length();
    }

    /** Returns the best value, and leaves its margin to the runner-up in place of the confidence. */
    private int fit(int index) {
        Layout layout = symbol.layout();
        int elements = layout.alphabet().elements();
        int values = layout.alphabet().values();
        print.offsets(symbol, shapes, index, offsets);
        float squares = patterns.level(offsets);

        // A step in an element moves every later edge, so its share of the dot product is a suffix sum.
        pull[elements] = 0;
        for (int element = elements - 1; element >= 0; element--) {
            pull[element] = pull[element + 1] + 2 * offsets[element + 1];
        }
        int likely = Math.max(symbol.value(index), 0);
        float stray = (float) Math.sqrt(Math.max(squares + cost(likely), 0));
        float best = Float.MAX_VALUE;
        float second = Float.MAX_VALUE;
        int bestValue = 0;
        int secondValue = 0;
        float reach = Float.MAX_VALUE;
        int end = (likely + 1) * values;
        // By the triangle inequality, no pattern beyond reach of the likely one can be runner-up.
        for (int rank = likely * values; rank < end && patterns.distances[rank] <= reach; rank++) {
            int value = patterns.byDistance[rank];
            float cost = cost(value);
            if (cost < second && layout.allows(symbol.place() + index, value)) {
                boolean isBest = cost < best;
                second = isBest ? best : cost;
                secondValue = isBest ? bestValue : value;
                best = isBest ? cost : best;
                bestValue = isBest ? value : bestValue;
                reach = stray + (float) Math.sqrt(squares + second);
            }
        }
        runnersUp[index] = (byte) secondValue;
        confidences[index] = second - best;
        misfits[index] = Math.max(squares + best, 0) / (elements - 1);
        return bestValue;
    }

    /** The squared error of a pattern, less the part that all patterns share. */
    private float cost(int value) {
        byte[] places = patterns.stepPlaces;
        int at = value * MAX_STEPS;
        return patterns.norms[value]
                - (pull[places[at]] + pull[places[at + 1]])
                - (pull[places[at + 2]] + pull[places[at + 3]] + pull[places[at + 4]]);
    }

    /** Takes over the values and odds of another fit, but not its shapes. */
    public void copyFrom(Fit other) {
        symbol.copyFrom(other.symbol);
        System.arraycopy(other.runnersUp, 0, runnersUp, 0, symbol.length());
        System.arraycopy(other.confidences, 0, confidences, 0, symbol.length());
        noise = other.noise;
        crisp = other.crisp;
    }

    /** Keeps only the characters from {@code from} to before {@code to}. */
    void keep(int from, int to) {
        symbol.keep(from, to);
        if (from > 0) {
            shapes.keep(from, to);
            System.arraycopy(runnersUp, from, runnersUp, 0, to - from);
            System.arraycopy(confidences, from, confidences, 0, to - from);
            System.arraycopy(misfits, from, misfits, 0, to - from);
        }
    }

    /** The log-odds of a character against its runner-up. */
    public float confidence(int index) {
        return confidences[index];
    }

    int runnerUp(int index) {
        return runnersUp[index];
    }

    /** Whether a character is sure enough to contradict another. */
    public boolean isSure(int index) {
        return confidences[index] >= SURE;
    }

    /** Whether a character is sure, and also near its pattern. */
    public boolean isLegible(int index) {
        return isSure(index) && misfits[index] <= RAGGED;
    }

    /** The variance of a character's edges about its pattern, in steps between widths, squared. */
    public float misfit(int index) {
        return misfits[index];
    }

    /** The typical misfit. */
    public float noise() {
        return noise;
    }

    /** Whether the row keeps near enough to its patterns to be of this symbology at all. */
    public boolean isPlausible() {
        return noise <= IMPLAUSIBLE;
    }

    /** Whether every character is about as near to its pattern as the standard's print tolerance asks. */
    public boolean isCrisp() {
        return crisp;
    }
}
