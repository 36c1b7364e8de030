package org.scanwedge.engine.consensus;

import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Formats;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;
import org.scanwedge.engine.weighing.Fit;
import org.scanwedge.engine.weighing.GuardWidth;
import org.scanwedge.engine.weighing.Reading;
import org.scanwedge.engine.weighing.Spelling;

/** The facts about one symbol that the {@link Rule rules} judge, and what they call for. Mutable and reused. */
public final class Evidence {
    /** The natural log-odds that anything must reach which the reference algorithm has not settled. */
    static final float SURE = 13;

    /** The same where a mistake is likelier, or costs more. */
    static final float CERTAIN = 22;

    /** The agreeing scans by which the reference algorithm settles a symbol. */
    static final int REFERENCE_SCANS = 3;

    /** The scans that must show a plain guard, which a beam that leaves the label early can imitate for a moment. */
    private static final int PLAIN_GUARD_SCANS = 4;

    // The symbol.
    Format format = Formats.ALL.get(0);
    boolean isShort;
    boolean whole;
    boolean plausible;
    boolean valid;
    boolean corrected;

    /** Whether it rests on mending or stitching: no scan has shown all of it as it stood. */
    boolean pieced;

    float confidence;

    /** Whether the reference algorithm has read it on enough scans. */
    boolean byReference;

    // Its circumstances.
    Verdict verdict = Verdict.DATA;
    Company company = Company.NONE;
    boolean mayBeCut;

    /** The scans that the settings ask for, or 0. */
    int redundancy;

    // One scan of it.
    float noise;
    boolean crisp;

    /** Whether no sliver, uneven gap, doubtful guard or faint print hints at miscounted elements. */
    boolean sound;

    // Several scans of it. Each count is that of its weakest character, pair or guard.
    int support;
    int netSupport;
    int links;
    int guardScans;
    int wholeScans;
    int scansPerCharacter;
    boolean steadyGuards;

    /** Whether as many scans were sure of another character, in what may be this same label. */
    boolean outvoted;

    boolean flawless;

    /** Whether grey levels fit so closely, and no other symbol nearly as well, that with a check one line is enough. */
    boolean exact;

    boolean joinedBlind;
    boolean hasUnplaced;
    boolean repeats;
    boolean seenTwice;

    /** Takes the facts of the symbol itself. */
    void describe(Fit fit, Spelling spelling, boolean settledByReference) {
        format = fit.symbol().format();
        whole = fit.symbol().isWhole();
        isShort = fit.symbol().isShort();
        plausible = fit.isPlausible();
        valid = spelling.isValid();
        corrected = spelling.isCorrected() && !settledByReference;
        confidence = spelling.confidence();
        byReference = settledByReference;
        exact = false;
        noise = fit.noise();
    }

    void describe(Reading reading) {
        Symbol symbol = reading.symbol();
        pieced = reading.trace().isMended();
        crisp = reading.fit().isCrisp()
                && reading.guardWidth(End.START) == GuardWidth.FULL
                && reading.guardWidth(End.STOP) == GuardWidth.FULL;
        sound = !reading.trace().isDoubtful() && !reading.mayHaveLostElements();
        for (int index = 0; sound && index < symbol.length(); index++) {
            sound = reading.isSound(index);
        }
    }

    /** Under blur, a sliver of the bar beyond a cut has no edges, but it darkens the quiet zone, as the ballot knows. */
    void describe(Strip strip, boolean sliverBeside) {
        int referenceScans = byReference ? strip.reference.weightedScans(mayBeCut) : 0;
        support = strip.votes.leastSupport(strip.cells, 0);
        netSupport = strip.votes.leastSupport(strip.cells, Votes.DISSENT);
        outvoted = strip.votes.leastSupport(strip.cells, 1) <= 0 && !strip.reference.hasNeighbour();
        links = strip.votes.leastLinks(strip.cells);
        guardScans = Math.min(
                strip.undisputedGuardScans(End.START, referenceScans),
                strip.undisputedGuardScans(End.STOP, referenceScans));
        wholeScans = strip.whole.scans();
        scansPerCharacter = strip.scansPerCharacter();
        pieced = strip.unmended.scans() == 0;
        steadyGuards =
                strip.hasSteadyGuards(byReference ? strip.reference.scans(mayBeCut) : 0) && !(mayBeCut && sliverBeside);
        flawless = strip.isFlawless();
        // A label that moves by one repeat seems to keep its place, until scans contradict what was laid by it.
        joinedBlind = strip.joins.isBlind() || (mayBeCut && wholeScans == 0 && netSupport < support);
        hasUnplaced = strip.joins.hasUnplaced();
        repeats = joinedBlind && (strip.cells.repeats() || (mayBeCut && strip.cells.hasDouble()));
        seenTwice = strip.joins.wasSeenTwice();
    }

    /** Takes the facts of a whole, valid symbol that fits the grey levels plausibly. */
    void describe(Symbol blurred, float odds, boolean correctedByCheck) {
        format = blurred.format();
        isShort = blurred.isShort();
        whole = true;
        plausible = true;
        valid = true;
        corrected = correctedByCheck;
        confidence = odds;
        byReference = false;
    }

    /** Each of an entry's lines shows all of it. A false guard shows only in a few of the lines that cross a label. */
    void describe(Ballot.Entry entry, int busyLines) {
        pieced = false;
        support = entry.lines.scans();
        netSupport = support;
        outvoted = false;
        links = support;
        guardScans = support;
        wholeScans = support;
        scansPerCharacter = 0;
        steadyGuards = !mayBeCut || 2 * support >= busyLines;
        whole = entry.guardErrors.allowGuardsOf(format);
        flawless = entry.flawless == entry.blurred && confidence >= CERTAIN;
        exact = flawless && confidence >= 2 * CERTAIN && format.checkOdds() > 1 && !isShort;
        joinedBlind = false;
        hasUnplaced = false;
        repeats = false;
        seenTwice = false;
    }

    /** Counts the lines that showed another whole symbol in this one's stead, where one of the two was read through blur. */
    void dispute(int lines) {
        if (lines > 0) {
            company = company == Company.NONE ? Company.RIVAL : company;
            netSupport -= Votes.DISSENT * lines;
            wholeScans = Math.max(wholeScans - Votes.DISSENT * lines, 0);
        }
    }

    /** Whether a strong check vouches for it, and was not spent on choosing a character. */
    boolean isChecked() {
        return format.hasStrongCheck() && !corrected;
    }

    boolean isAutomatic() {
        return redundancy == 0;
    }

    /** Whether something else in view may be the label that this is a misreading or a part of. */
    boolean isContested() {
        return company != Company.NONE || (format.layout().canBeCut() && hasUnplaced);
    }

    /** The scans that must agree in any case. */
    int baseScans() {
        return Math.max(redundancy, (isAutomatic() && !exact) || corrected || verdict == Verdict.PROGRAMMING ? 2 : 1);
    }

    /** One more if it is contested, or has neither a strong check nor flawless print. */
    int scansNeeded() {
        return baseScans() + (isAutomatic() && (isContested() || (!isChecked() && !flawless)) ? 1 : 0);
    }

    /** Whether mending or stitching may have put its elements out of step, with no check to show that. */
    boolean mayBeOutOfStep() {
        return pieced && format.checkOdds() == 1;
    }

    /** Whether so many scans crossed all of it that neither dissent nor a missed guard counts against it. */
    boolean isProvenWhole() {
        boolean open = mayBeOutOfStep() || (outvoted && !isChecked());
        return byReference || (wholeScans > baseScans() && confidence >= CERTAIN && !open);
    }

    /** Whether its guards are true although some scans missed them. */
    boolean areGuardsProven() {
        return (isProvenWhole() && !mayBeCut)
                || (isChecked() && confidence >= CERTAIN && guardScans >= PLAIN_GUARD_SCANS);
    }

    /** The scans that must have shown each guard. */
    int guardScansNeeded() {
        // The reference algorithm is not deceived by what else is in view, unless that can imitate the guards or all of
        // it.
        boolean contested = isContested() && !(byReference && format.layout().hasGuardCharacters() && !isShort);
        boolean mayBePart = mayBeCut || (isShort && company == Company.LONGER_FRAGMENT);
        int needed = wholeScans == 0 ? Math.max(baseScans(), 2) : baseScans();
        if (isAutomatic() && (contested || mayBeCut)) {
            needed = contested && mayBePart ? 2 * PLAIN_GUARD_SCANS : PLAIN_GUARD_SCANS;
        }
        // A false guard lasts while the beam's exit crosses about a third of a character.
        return mayBeCut ? Math.max(needed, scansPerCharacter) : needed;
    }

    /** Whether an overlap may have skipped or doubled a repeat, or joined on a part of another label. */
    boolean mayBeMisjoined() {
        return joinedBlind
                && !isChecked()
                && (seenTwice
                        || company == Company.LONGER_FRAGMENT
                        || (mayBeCut ? hasUnplaced || repeats : hasUnplaced && repeats));
    }

    /** The scans that spoke for the symbol, if a rule that it did not meet is one that counts them; else 0. */
    public int scansFor(Rule unmet) {
        return unmet == Rule.CONFIRMED ? support : unmet == Rule.GUARDS_CONFIRMED ? guardScans : 0;
    }

    /** The scans that such a rule asked for; else 0. */
    public int scansAskedBy(Rule unmet) {
        return unmet == Rule.CONFIRMED ? scansNeeded() : unmet == Rule.GUARDS_CONFIRMED ? guardScansNeeded() : 0;
    }
}
