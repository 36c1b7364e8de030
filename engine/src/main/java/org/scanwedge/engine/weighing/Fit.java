package org.scanwedge.engine.weighing;

import static org.scanwedge.engine.symbology.Symbol.MAX_LENGTH;

import java.util.Arrays;
import org.scanwedge.engine.reading.Characters;

/**
 * The best fit to a row of shapes, from one scan or averaged over several: for each the pattern nearest to it by the
 * squared error of its edges, and the log-odds against the runner-up. The noise that the odds need is measured on the row
 * itself, so a clean print is trusted with a margin that would mean nothing in a ragged one. Mutable and reused.
 */
public final class Fit extends Characters {
    /** The confidence of every character in a crisp row. */
    private static final float CRISP = 60;

    /** Misfits, in steps squared. No print is taken to be better than the first, lest chance make a short row sure. */
    private static final float LEAST_NOISE = 0.07f * 0.07f;

    /** That of a character in which the beam left the label. */
    private static final float RAGGED = 0.2f * 0.2f;

    /** That of a row which may be clutter. */
    private static final float IMPLAUSIBLE = 0.23f * 0.23f;

    /** A character that fits worse than this is damage or clutter, and says nothing of the noise in the others. */
    private static final float MOST_NOISE = 0.3f * 0.3f;

    private final Shapes shapes = new Shapes(MAX_LENGTH);
    private final PrintModel print = new PrintModel();
    private final Matches matches = new Matches(runnersUp);
    private final ShapeMatcher byShape = new ShapeMatcher();
    private final GridMatcher byGrid = new GridMatcher();
    private float noise;
    private boolean crisp;

    /** The characters' shapes, which the owner sets. */
    public Shapes shapes() {
        return shapes;
    }

    PrintModel print() {
        return print;
    }

    /** Measures the print by the likely values, which the owner sets. This comes before {@link #weigh}, and costs less. */
    public void survey() {
        print.estimate(symbol, shapes, Patterns.of(symbol.layout().alphabet()));
        print.judge(symbol, shapes);
        crisp = print.isCrisp();
    }

    /** Finds the best values and their odds. */
    public void weigh() {
        int length = symbol.length();
        if (crisp) {
            Arrays.fill(confidences, 0, length, CRISP);
            Arrays.fill(matches.misfits, 0, length, LEAST_NOISE);
            noise = LEAST_NOISE;
            return;
        }
        if (symbol.layout().alphabet().isDense()) {
            byGrid.match(symbol, shapes, matches);
        } else {
            byShape.match(symbol, shapes, print, Patterns.of(symbol.layout().alphabet()), matches);
        }
        float sum = 0;
        for (int index = 0; index < length; index++) {
            sum += Math.min(misfit(index), MOST_NOISE);
        }
        noise = Math.max(sum / length, LEAST_NOISE);
        for (int index = 0; index < length; index++) {
            // A defect is local: a character that fits worse than the rest is judged by its own noise.
            confidences[index] = matches.margins[index] / (2 * Math.max(noise, misfit(index)));
        }
    }

    /** Gives a character a value that does not fit best, and so no confidence. */
    void overrule(int index, int value) {
        runnersUp[index] = symbol.value(index);
        confidences[index] = 0;
        symbol.set(index, value);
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
            System.arraycopy(matches.misfits, from, matches.misfits, 0, to - from);
            System.arraycopy(runnersUp, from, runnersUp, 0, to - from);
            System.arraycopy(confidences, from, confidences, 0, to - from);
        }
    }

    /** Whether a character is sure, and also near its pattern. */
    boolean isLegible(int index) {
        return isSure(index) && misfit(index) <= RAGGED;
    }

    /** The variance of a character's edges about its pattern, in steps between widths, squared. */
    public float misfit(int index) {
        return matches.misfits[index];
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
    boolean isCrisp() {
        return crisp;
    }
}
