package org.scanwedge.engine.weighing;

import org.scanwedge.engine.symbology.Symbol;

/**
 * The valid symbol that a whole fit stands for, if any, and the log-odds that it is right. A check adds to the odds, or
 * is spent on taking the runner-up for one doubtful character. Mutable and reused.
 */
public final class Spelling {
    /** The log-odds from which a symbol is worth considering. */
    public static final float LIKELY = 2;

    /** The log-odds against a beam leaving just at the end of a character that is like a guard. */
    private static final float RARITY_OF_CUTS = 4;

    /** A character surer than this is not second-guessed: the label's own check character may be wrong. */
    private static final float DOUBTFUL = 6;

    private final Symbol symbol = new Symbol();
    private boolean valid;
    private boolean corrected;
    private float confidence;

    public void spell(Fit fit) {
        symbol.copyFrom(fit.symbol());
        corrected = false;
        valid = symbol.format().isValid(symbol);
        confidence = 0;
        if (symbol.length() < symbol.layout().leastCharacters()) {
            return;
        }
        int weakest = weakest(fit, -1);
        if (symbol.format().checkOdds() == 1) {
            confidence = valid ? fit.confidence(weakest) : 0;
            return;
        }
        int second = weakest(fit, weakest);
        float worth = (float) Math.log(symbol.format().checkOdds());
        if (valid) {
            // It takes two wrong characters to pass the check, but for those that it does not cover.
            confidence = fit.confidence(weakest) + fit.confidence(second) + worth;
        } else if (corrects(fit, weakest)) {
            confidence = fit.confidence(second) - fit.confidence(weakest) + worth;
        } else if (corrects(fit, second)) {
            confidence = fit.confidence(weakest) - fit.confidence(second) + worth;
        }
        confidence = Math.min(confidence, Math.min(leastUncovered(fit), againstCut(fit, worth)));
    }

    /** The index of the least certain character other than {@code except}. */
    private int weakest(Fit fit, int except) {
        int weakest = except == 0 ? 1 : 0;
        for (int i = weakest + 1; i < symbol.length(); i++) {
            if (i != except && fit.confidence(i) < fit.confidence(weakest)) {
                weakest = i;
            }
        }
        return weakest;
    }

    private boolean corrects(Fit fit, int index) {
        if (fit.confidence(index) > DOUBTFUL) {
            return false;
        }
        symbol.set(index, fit.runnerUp(index));
        valid = symbol.format().isValid(symbol);
        corrected = valid;
        symbol.set(index, valid ? fit.runnerUp(index) : fit.symbol().value(index));
        return valid;
    }

    private float leastUncovered(Fit fit) {
        float least = Float.MAX_VALUE;
        for (int index = 0; index < symbol.length(); index++) {
            if (fit.confidence(index) < least && !symbol.format().checkCovers(symbol, index)) {
                least = fit.confidence(index);
            }
        }
        return least;
    }

    /** If a guard character is really a data character at which the beam left, only the check says otherwise. */
    private float againstCut(Fit fit, float worth) {
        return symbol.layout().hasGuardCharacters()
                ? Math.min(fit.confidence(0), fit.confidence(symbol.length() - 1)) + worth + RARITY_OF_CUTS
                : Float.MAX_VALUE;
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
