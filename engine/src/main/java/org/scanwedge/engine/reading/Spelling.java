package org.scanwedge.engine.reading;

import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;

/**
 * The valid symbol that a whole row of characters stands for, if any, and the log-odds that it is right. A check adds to the odds, or
 * is spent on taking the runner-up for one doubtful character. Mutable and reused.
 */
public final class Spelling {
    /** The log-odds from which a symbol is worth considering. */
    public static final float LIKELY = 2;

    /** The log-odds that a symbol must reach, unless the reference algorithm has settled it: 440,000 to 1. */
    public static final float SURE = 13;

    /** The same where a mistake is likelier, or costs more. */
    public static final float CERTAIN = 22;

    /** A character surer than this is not second-guessed: the label's own check character may be wrong. */
    private static final float DOUBTFUL = 6;

    private final Symbol symbol = new Symbol();
    private boolean valid;
    private boolean corrected;
    private float confidence;

    public void spell(Characters row) {
        symbol.copyFrom(row.symbol());
        corrected = false;
        valid = symbol.format().isValid(symbol);
        confidence = 0;
        int weakest = weakest(row, -1);
        if (symbol.format().checkOdds() == 1 || symbol.length() == 1) {
            confidence = valid ? row.confidence(weakest) : 0;
            return;
        }
        int second = weakest(row, weakest);
        float worth = (float) Math.log(symbol.format().checkOdds());
        if (valid) {
            // It takes two wrong characters to pass the check, but for those that it does not cover.
            confidence = row.confidence(weakest) + row.confidence(second) + worth;
        } else if (corrects(row, weakest)) {
            confidence = row.confidence(second) - row.confidence(weakest) + worth;
        } else if (corrects(row, second)) {
            confidence = row.confidence(weakest) - row.confidence(second) + worth;
        }
        confidence = Math.min(confidence, leastUncovered(row));
    }

    /** What each character of a valid symbol must be given, for this to spell it with so much confidence. */
    public static float shareOf(float confidence, Symbol symbol, int index) {
        Format format = symbol.format();
        return format.checkCovers(symbol, index)
                ? Math.max(confidence - (float) Math.log(format.checkOdds()), 0) / 2
                : confidence;
    }

    /** The index of the least certain character other than {@code except}. */
    private int weakest(Characters row, int except) {
        int weakest = except == 0 ? 1 : 0;
        for (int i = weakest + 1; i < symbol.length(); i++) {
            if (i != except && row.confidence(i) < row.confidence(weakest)) {
                weakest = i;
            }
        }
        return weakest;
    }

    private boolean corrects(Characters row, int index) {
        if (row.confidence(index) > DOUBTFUL) {
            return false;
        }
        symbol.set(index, row.runnerUp(index));
        valid = symbol.format().isValid(symbol);
        corrected = valid;
        symbol.set(index, valid ? row.runnerUp(index) : row.symbol().value(index));
        return valid;
    }

    private float leastUncovered(Characters row) {
        float least = Float.MAX_VALUE;
        for (int index = 0; index < symbol.length(); index++) {
            if (row.confidence(index) < least && !symbol.format().checkCovers(symbol, index)) {
                least = row.confidence(index);
            }
        }
        return least;
    }

    public Symbol symbol() {
        return symbol;
    }

    /** Whether the symbol is well formed and passes its check. */
    public boolean isValid() {
        return valid;
    }

    /** The log-odds that the symbol is right; 0 if it is not valid. */
    public float confidence() {
        return confidence;
    }

    /** Whether the check was spent on choosing a value, and so no longer vouches for the rest. */
    public boolean isCorrected() {
        return corrected;
    }
}
