package org.scanwedge.engine.confirming;

import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.reading.Spelling;

/** The facts about one symbol that the {@link Rule rules} judge, and what they call for. Mutable and reused. */
public final class Evidence {
    /** The lines that must show a plain guard, which a beam that leaves the label early can imitate for a moment. */
    static final int PLAIN_GUARD_LINES = 4;

    // The symbol.
    boolean whole;
    boolean plausible;
    boolean valid;
    float confidence;

    /** Whether the reference algorithm has read it on enough lines. */
    boolean byReference;

    /** Whether its check was spent on choosing a character. */
    boolean corrected;

    /** Whether a strong check vouches for it, which one that was spent does not. */
    boolean checked;

    boolean isShort;
    boolean programming;

    /** Whether it has plain guards, and the settings refuse it. */
    boolean refusedPart;

    /** Whether the settings allow a longer symbol, of which it may be the part that the beam crossed. */
    boolean mayBeCut;

    // Its lines. Each count is that of its weakest character, pair or guard.
    int support;
    int netSupport;
    int links;
    int guardLines;
    int wholeLines;
    boolean steadyGuards;

    /** Whether it rests on mending or stitching: no line has shown all of it as it stood. */
    boolean pieced;

    Reading.Quality quality = Reading.Quality.FAIR;

    /** Whether the last line is {@link Reading#isConclusive conclusive} of it. */
    boolean conclusive;

    /** Whether an overlap may have skipped or doubled a repeat, or joined on a part of another label. */
    boolean mayBeMisjoined;

    // Its circumstances.
    /** Whether something else in view may be the label that it is a misreading or a part of. */
    boolean contested;

    /** Whether there will be no other line, as with a wand. */
    boolean swipe;

    /** The lines that the settings ask for, or 0. */
    int redundancy;

    /** Whether the last line is enough by itself. */
    boolean isSettledAtOnce() {
        return swipe
                || (conclusive
                        && redundancy <= 1
                        && !programming
                        && (quality == Reading.Quality.FLAWLESS || !contested));
    }

    /** The log-odds that it must reach: more where a mistake costs more, or nothing else would expose it. */
    float confidenceNeeded() {
        return programming || (swipe && !checked) ? Spelling.CERTAIN : Spelling.SURE;
    }

    /** The lines that must agree in any case. */
    int leastLines() {
        return isSettledAtOnce() ? 1 : Math.max(redundancy, redundancy == 0 || corrected || programming ? 2 : 1);
    }

    /** Whether the number of lines goes by the evidence, and is not set. */
    boolean isAutomatic() {
        return redundancy == 0 && !isSettledAtOnce();
    }

    /** One more if it is contested, or has neither a strong check nor flawless print. */
    int linesNeeded() {
        return leastLines()
                + (isAutomatic() && (contested || (!checked && quality != Reading.Quality.FLAWLESS)) ? 1 : 0);
    }

    /** The lines that must have shown each guard. */
    int guardLinesNeeded() {
        if (isSettledAtOnce()) {
            return 1;
        }
        // The reference algorithm is not deceived by what else is in view, unless that can imitate all of the symbol.
        if (isAutomatic() && (mayBeCut || (contested && (isShort || !byReference)))) {
            return contested && (mayBeCut || isShort) ? 2 * PLAIN_GUARD_LINES : PLAIN_GUARD_LINES;
        }
        return wholeLines == 0 ? Math.max(leastLines(), 2) : leastLines();
    }

    /** Whether so many lines crossed all of it that neither dissent nor a missed guard counts against it. */
    boolean isProvenWhole() {
        return byReference || isSettledAtOnce() || (wholeLines > leastLines() && confidence >= Spelling.CERTAIN);
    }

    /** The lines that spoke for the symbol, if a rule that it did not meet is one that counts them; else 0. */
    public int linesFor(Rule unmet) {
        boolean ofGuards = unmet == Rule.STEADY_GUARDS || unmet == Rule.GUARDS_CONFIRMED;
        return unmet == Rule.CONFIRMED ? support : ofGuards ? guardLines : 0;
    }

    /** The lines that a rule asked for, if that is a number of its own; else 0. */
    public int linesAskedBy(Rule unmet) {
        return unmet == Rule.CONFIRMED ? linesNeeded() : unmet == Rule.GUARDS_CONFIRMED ? guardLinesNeeded() : 0;
    }
}
