package org.scanwedge.engine.confirming;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.reading.Spelling;

/**
 * What a symbol must satisfy before it is sent, in the order of asking. Each rule has its reason in a sentence.
 *
 * <p>Only {@link #SAFELY_JOINED} stops a wrong message for fewer than 200 good labels refused. The others stay for two limits
 * that come before read rate: 4 wrong messages in a million simulated passes, and a third of the cut ITFs that look whole.
 */
public enum Rule {
    BOTH_GUARDS("A symbol is whole only between its two guards and their quiet zones."),
    REGULAR("Widths that keep to no pattern may be clutter, or another symbology."),
    VALID("A symbol with a wrong check, or a guard among its data, is misprinted or misread."),
    SURE("A character that is nearly as like another may be that other."),
    ALLOWED_LENGTH("A symbol with plain guards that the settings refuse may be a part of one that they allow."),
    UNAIDED("On one swipe, a mended speck, faint print or a check spent on a doubtful character may hide a mistake."),
    CONFIRMED("One scan can be wrong by chance, so several must agree on every character."),
    LINKED("Without a strong check, only scans that show two neighbours together prove that nothing lies between."),
    UNCONTRADICTED("Scans that are sure of another character count against those that agree."),
    STEADY_GUARDS("A guard that most scans do not show is a place where the beam left the label."),
    GUARDS_CONFIRMED("A beam that leaves the label can imitate a guard for a scan or two."),
    SAFELY_JOINED("An overlap within repeating characters can skip or double a repeat.");

    private static final Rule[] ALL = values();

    private final String reason;

    Rule(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }

    static @Nullable Rule firstUnmet(Evidence evidence) {
        for (Rule rule : ALL) {
            if (!rule.isMet(evidence)) {
                return rule;
            }
        }
        return null;
    }

    /** What the reference algorithm has settled is held only to the rules against a part of a longer symbol. */
    private boolean isMet(Evidence e) {
        return switch (this) {
            case BOTH_GUARDS -> e.whole;
            case REGULAR -> e.byReference || e.plausible;
            case VALID -> e.byReference || e.valid;
            case SURE -> e.byReference || (e.confidence >= e.confidenceNeeded() && !(e.programming && e.corrected));
            case ALLOWED_LENGTH -> e.swipe || !e.refusedPart;
            case UNAIDED -> !e.swipe || e.checked || !(e.corrected || e.pieced || e.quality == Reading.Quality.FAINT);
            case CONFIRMED -> e.byReference || e.support >= e.linesNeeded();
            case LINKED -> e.byReference || e.checked || e.links >= Math.min(e.leastLines(), 2);
            case UNCONTRADICTED -> e.isProvenWhole() || e.netSupport >= e.leastLines();
            case STEADY_GUARDS ->
                e.steadyGuards
                        || !e.isAutomatic()
                        || (e.isProvenWhole() && !e.mayBeCut)
                        || (e.checked
                                && e.confidence >= Spelling.CERTAIN
                                && e.guardLines >= Evidence.PLAIN_GUARD_LINES);
            case GUARDS_CONFIRMED -> e.guardLines >= e.guardLinesNeeded();
            case SAFELY_JOINED -> !e.mayBeMisjoined || e.checked || e.wholeLines >= e.guardLinesNeeded();
        };
    }
}
