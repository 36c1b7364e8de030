package org.scanwedge.engine.confirming;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.reading.Spelling;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.stitching.Stitcher;
import org.scanwedge.engine.stitching.Strip;
import org.scanwedge.engine.stitching.Tally;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Interpreters;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;

/** Gathers the evidence on a strip, and finds the first rule that it does not meet. */
public final class Judge {
    /** The agreeing lines by which the reference algorithm settles a symbol. */
    private static final int REFERENCE_LINES = 3;

    /** Symbols that differ in fewer characters are twins: one may be a misreading of the other. */
    private static final int TWINS = 3;

    private final Stitcher stitcher;
    private final Outlook outlook;
    private final Interpreters interpreters;
    private final Spelling spelling = new Spelling();
    private final Evidence evidence = new Evidence();
    private Symbol symbol = spelling.symbol();

    public Judge(Stitcher stitcher, Outlook outlook, Interpreters interpreters) {
        this.stitcher = stitcher;
        this.outlook = outlook;
        this.interpreters = interpreters;
    }

    /** Judges a strip that has just taken a reading. Returns null if its {@link #symbol} is confirmed. */
    public @Nullable Rule judge(Strip strip, Reading last, Configuration settings) {
        symbol = strip.symbol();
        evidence.whole = symbol.isWhole();
        evidence.byReference = false;
        evidence.valid = false;
        if (evidence.whole) {
            spell(strip, settings);
        }
        // No rule looks further into what is not valid.
        if (evidence.valid || evidence.byReference) {
            interpret(last, settings);
            count(strip, last);
        }
        return Rule.firstUnmet(evidence);
    }

    /** The symbol that the strip spelled. Borrowed. */
    public Symbol symbol() {
        return symbol;
    }

    public Evidence evidence() {
        return evidence;
    }

    private void spell(Strip strip, Configuration settings) {
        int needed = settings.redundancy() == 0 ? REFERENCE_LINES : Math.max(settings.redundancy(), 2);
        Symbol read = strip.tally.reference.symbol();
        spelling.spell(strip.characters());
        evidence.byReference = strip.tally.netReferenceLines() >= needed && !isMisreadingOfLabel(read, strip);
        symbol = evidence.byReference ? read : spelling.symbol();
        evidence.plausible = strip.isPlausible();
        evidence.valid = spelling.isValid();
        evidence.confidence = spelling.confidence();
        evidence.corrected = !evidence.byReference && (spelling.isCorrected() || strip.isCorrected());
        evidence.checked = symbol.format().hasStrongCheck() && !evidence.corrected;
        evidence.isShort = symbol.isShort();
    }

    private void interpret(Reading last, Configuration settings) {
        Content content = interpreters.read(symbol, settings);
        evidence.programming = content.verdict() == Verdict.PROGRAMMING;
        evidence.refusedPart =
                content.verdict() == Verdict.REFUSED && symbol.structure().canBeCut();
        evidence.mayBeCut = symbol.format().mayBeCut(symbol, settings);
        evidence.redundancy = settings.redundancy();
        // A wand that is taken for a laser must be able to say what it is.
        evidence.swipe = settings.wand() || (content.namesWand() && last.isConclusive());
    }

    private void count(Strip strip, Reading last) {
        Evidence e = evidence;
        Tally tally = strip.tally;
        int atStart = tally.guardLines(End.START, e.byReference, e.mayBeCut);
        int atStop = tally.guardLines(End.STOP, e.byReference, e.mayBeCut);
        e.support = tally.leastSupport(0);
        e.netSupport = tally.leastSupport(Tally.DISSENT);
        e.links = tally.leastLinks();
        e.guardLines = Math.min(atStart, atStop);
        e.wholeLines = tally.whole.lines();
        e.steadyGuards = 5 * atStart >= 3 * tally.supportAt(End.START) && 5 * atStop >= 3 * tally.supportAt(End.STOP);
        e.pieced = tally.unmended.lines() == 0;
        e.quality = last.quality() == Reading.Quality.FLAWLESS && tally.flawless.lines() < e.support
                ? Reading.Quality.FAIR
                : last.quality();
        e.conclusive = last.isConclusive() && last.symbol().isWhole() && symbol.sameAs(last.symbol());
        boolean longer = stitcher.hasLongerThan(strip);
        e.contested = longer || (symbol.structure().canBeCut() && strip.hasUnplaced()) || isLikeLabel(strip);
        e.mayBeMisjoined = mayBeMisjoined(strip, longer);
    }

    /** Whether a label in view is its twin, or is longer and was not seen beside it. */
    private boolean isLikeLabel(Strip strip) {
        Outlook.Label label;
        for (int i = 0; (label = outlook.nearby(i)) != null; i++) {
            // All add-ons of two digits are twins, so only one that is still being read counts against the next issue.
            boolean replaced = symbol.format().isAddOn() && label.wholeLine() < strip.firstLine();
            if ((label.symbol().differences(symbol) < TWINS && !replaced)
                    || (label.symbol().elements() > symbol.elements() && !isBeside(label, strip))) {
                return true;
            }
        }
        return false;
    }

    /** Whether lines have shown a twin that was sent in its stead, since it first appeared. */
    private boolean isMisreadingOfLabel(Symbol read, Strip strip) {
        Outlook.Label label;
        for (int i = 0; (label = outlook.nearby(i)) != null; i++) {
            if (label.symbol().differences(read) < TWINS
                    && !isBeside(label, strip)
                    && label.wholeLine() >= strip.firstLine()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBeside(Outlook.Label label, Strip strip) {
        return strip.tally.whole.isRecent(label.wholeLine());
    }

    private boolean mayBeMisjoined(Strip strip, boolean besideLonger) {
        Evidence e = evidence;
        // A label that moves by one repeat seems to keep its place, until lines contradict what was laid by it.
        if (!strip.isJoinedBlind() && !(e.mayBeCut && e.wholeLines == 0 && e.netSupport < e.support)) {
            return false;
        }
        return besideLonger
                || strip.wasSeenTwice()
                || (e.mayBeCut
                        ? strip.hasUnplaced() || strip.repeats(true)
                        : strip.hasUnplaced() && strip.repeats(false));
    }
}
