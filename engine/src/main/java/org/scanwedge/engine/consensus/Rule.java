package org.scanwedge.engine.consensus;

import static org.scanwedge.engine.consensus.Evidence.CERTAIN;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.symbology.Verdict;

/** What a symbol must satisfy before it is sent. Each rule has its reason in a sentence. */
public enum Rule {
    BOTH_GUARDS("A symbol is whole only between its two guards and their quiet zones."),
    REGULAR("Widths that keep to no pattern may be clutter, or another symbology."),
    VALID("A symbol with a wrong check, or a guard among its data, is misprinted or misread."),
    SURE("A character that is nearly as like another may be that other."),

    ALLOWED_LENGTH("A symbol with plain guards that the settings refuse may be a part of one that they allow."),
    DISTINCT(
            "A symbol that programs, is very short, was pieced together or is like another in view must be beyond doubt."),
    CONFIRMED("One scan can be wrong by chance, so several must agree on every character."),
    LINKED("Without a strong check, only scans that show two neighbours together prove that nothing lies between."),
    UNCONTRADICTED("Scans that are sure of another character count against those that agree."),
    STEADY_GUARDS("A guard that most scans do not show is a place where the beam left the label."),
    GUARDS_CONFIRMED("A beam that leaves the label can imitate a guard for a scan or two."),
    SAFELY_JOINED("An overlap within repeating characters can skip or double a repeat."),

    UNAIDED("On one scan, a symbol must read without a speck removed or its check spent on a doubtful character."),
    SOUND("On one scan, a sliver, an uneven gap or faint print may mean that elements were miscounted."),
    BEYOND_DOUBT("On one scan, every character must be beyond doubt."),
    CLEAN("Only clean print with a strong check is sent on the first of a repeating scanner's scans.");

    /** Of the symbol itself, whichever way it is then confirmed. */
    static final Rule[] OF_SYMBOL = {BOTH_GUARDS, REGULAR, VALID, SURE};

    /** Of a symbol that several scans have built up. */
    static final Rule[] OF_SCANS = {
        ALLOWED_LENGTH, DISTINCT, CONFIRMED, LINKED, UNCONTRADICTED, STEADY_GUARDS, GUARDS_CONFIRMED, SAFELY_JOINED
    };

    /** Of a wand's one swipe. */
    static final Rule[] OF_SWIPE = {UNAIDED, SOUND, BEYOND_DOUBT};

    /** Of a repeating scanner's first scan. If it fails, the next scans decide. */
    static final Rule[] OF_FIRST_SCAN = {CLEAN};

    private static final float CLEAN_NOISE = 0.13f * 0.13f;

    private final String reason;

    Rule(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }

    static @Nullable Rule firstUnmet(Rule[] rules, Evidence evidence) {
        for (Rule rule : rules) {
            if (!rule.isMet(evidence)) {
                return rule;
            }
        }
        return null;
    }

    /** What the reference algorithm has settled is held only to the rules against a cut symbol. */
    boolean isMet(Evidence e) {
        boolean programming = e.verdict == Verdict.PROGRAMMING;
        boolean checked = e.isChecked();
        return switch (this) {
            case BOTH_GUARDS -> e.whole;
            case REGULAR -> e.byReference || e.plausible;
            case VALID -> e.byReference || e.valid;
            case SURE -> e.byReference || e.confidence >= Evidence.SURE;
            case ALLOWED_LENGTH -> !e.format.layout().canBeCut() || e.verdict != Verdict.REFUSED;
            case DISTINCT ->
                e.byReference
                        || !(programming || e.isContested() || e.isShort || (e.pieced && checked))
                        || (e.confidence >= CERTAIN
                                && !(programming && e.corrected)
                                && !(e.isShort && e.mayBeOutOfStep()));
            case CONFIRMED -> e.byReference || e.support >= e.scansNeeded();
            case LINKED -> e.byReference || checked || e.links >= Math.min(e.baseScans(), 2);
            case UNCONTRADICTED -> e.isProvenWhole() || e.netSupport >= e.baseScans();
            case STEADY_GUARDS -> e.steadyGuards || !e.isAutomatic() || e.areGuardsProven();
            case GUARDS_CONFIRMED -> e.guardScans >= e.guardScansNeeded();
            case SAFELY_JOINED -> !e.mayBeMisjoined() || e.wholeScans >= e.guardScansNeeded();
            case UNAIDED -> !e.corrected && (checked || !e.pieced);
            case SOUND -> e.sound;
            case BEYOND_DOUBT -> e.confidence >= CERTAIN || (checked && !programming);
            case CLEAN ->
                checked
                        && e.sound
                        && !programming
                        && e.redundancy <= 1
                        && e.confidence >= CERTAIN
                        && e.noise <= CLEAN_NOISE
                        && !e.pieced
                        && !e.corrected
                        && (e.crisp || e.company == Company.NONE);
        };
    }
}
