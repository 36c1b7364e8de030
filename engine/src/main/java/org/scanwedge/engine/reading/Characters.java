package org.scanwedge.engine.reading;

import org.scanwedge.engine.symbology.Symbol;

/** A row of characters, each with the natural log-odds that it is right and not its runner-up. Mutable and reused. */
public class Characters {
    /** The log-odds from which a character is sure enough to contradict another. */
    private static final float SURE = 7;

    protected final Symbol symbol = new Symbol();
    protected final float[] confidences = new float[Symbol.MAX_LENGTH];
    protected final int[] runnersUp = new int[Symbol.MAX_LENGTH];

    public final Symbol symbol() {
        return symbol;
    }

    public final float confidence(int index) {
        return confidences[index];
    }

    public final int runnerUp(int index) {
        return runnersUp[index];
    }

    public final boolean isSure(int index) {
        return confidences[index] >= SURE;
    }

    /** Appends a character. If no runner-up is known, the value itself stands in. */
    public final void add(int value, float confidence, int runnerUp) {
        confidences[symbol.length()] = confidence;
        runnersUp[symbol.length()] = runnerUp;
        symbol.add(value);
    }
}
