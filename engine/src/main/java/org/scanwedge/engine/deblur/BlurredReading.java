package org.scanwedge.engine.deblur;

import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** The whole symbol that best explains a stretch of one line's grey levels, and how well it does. Mutable and reused. */
public final class BlurredReading {
    /** The right symbol mostly leaves 1 or 2% of the variance unexplained, and the best of the wrong ones over 10%. */
    private static final float MOST_MISFIT = 0.07f;

    private static final float CLOSE_MISFIT = 0.025f;

    private static final float HEAVY_BLUR = 1;

    /** With enough blur anything looks like a symbol. */
    private static final float MOST_BLUR = 1.6f;

    /** Every line tries thousands of modules, directions and shapes, and a scanner sees millions of lines. */
    private static final float LEAST_SIGNIFICANCE = 25;

    final Symbol symbol = new Symbol();
    final GuardErrors guardErrors = new GuardErrors();
    boolean inverse;
    boolean valid;
    boolean corrected;
    float confidence;
    float misfit;
    float blur;
    float start;
    float stop;
    float module;

    /** The natural log-odds against a stretch that is as busy and as blurred, but is no symbol. */
    float significance;

    public Symbol symbol() {
        return symbol;
    }

    /** Whether the bars are light on a dark ground. */
    public boolean isInverse() {
        return inverse;
    }

    /** Whether the symbol is well formed and passes its check. */
    public boolean isValid() {
        return valid;
    }

    /** Whether one that fails the check fits better. */
    public boolean isCorrected() {
        return corrected;
    }

    /** The natural log-odds against the next best valid symbol of its format. */
    public float confidence() {
        return confidence;
    }

    /** The share of the grey levels' variance that it leaves unexplained. */
    public float misfit() {
        return misfit;
    }

    /** Whether it fits better than the best of so many patterns would fit clutter or another symbology. */
    public boolean isPlausible() {
        return misfit <= MOST_MISFIT && blur <= MOST_BLUR && significance >= LEAST_SIGNIFICANCE;
    }

    /** Whether it fits as good print does. */
    public boolean isClose() {
        return misfit <= CLOSE_MISFIT;
    }

    /** Whether that says much. Under heavy blur a false guard fits closely too, and only a check would tell. */
    public boolean isFlawless() {
        return isClose() && (blur <= HEAVY_BLUR || symbol.format().checkOdds() > 1);
    }

    public GuardErrors guardErrors() {
        return guardErrors;
    }

    /** The standard deviation of the spot, in X. */
    public float blur() {
        return blur;
    }

    /** Where in the line the outermost edge at an end lies, in samples. */
    public float position(End end) {
        return end == End.START ? start : stop;
    }

    /** X, in samples. */
    public float module() {
        return module;
    }

    void copyFrom(BlurredReading other) {
        symbol.copyFrom(other.symbol);
        guardErrors.clear();
        guardErrors.add(other.guardErrors);
        inverse = other.inverse;
        valid = other.valid;
        corrected = other.corrected;
        confidence = other.confidence;
        significance = other.significance;
        misfit = other.misfit;
        blur = other.blur;
        start = other.start;
        stop = other.stop;
        module = other.module;
    }
}
