package org.scanwedge.engine.consensus;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.deblur.BlurredReading;
import org.scanwedge.engine.message.MessageStage;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.Reading;
import org.scanwedge.engine.weighing.Spelling;

/** Gathers the evidence on one scan's reading or on a strip, and finds the first rule that it does not meet. */
final class Judge {
    private static final ScanCount NO_SCANS = new ScanCount();

    private final MessageStage messages;
    private final LabelsInView inView;
    private final Stitcher stitcher;
    private final Ballot ballot;
    private final Spelling spelling = new Spelling();
    private final Evidence evidence = new Evidence();
    private Symbol symbol = spelling.symbol();

    Judge(MessageStage messages, LabelsInView inView, Stitcher stitcher, Ballot ballot) {
        this.ballot = ballot;
        this.messages = messages;
        this.inView = inView;
        this.stitcher = stitcher;
    }

    /** The symbol that was last spelled. */
    Symbol symbol() {
        return symbol;
    }

    /** Spells a whole reading. Returns whether it makes a symbol that is worth considering. */
    boolean spell(Reading reading) {
        spelling.spell(reading.fit());
        symbol = spelling.symbol();
        evidence.describe(reading.fit(), spelling, false);
        return reading.isByReference() || (evidence.plausible && evidence.confidence >= Spelling.LIKELY);
    }

    /** Judges the symbol that was last spelled by itself, apart from how it was seen. */
    @Nullable
    Rule unmetBySymbol() {
        return firstUnmet(Rule.OF_SYMBOL);
    }

    /** Judges the reading that was last spelled as all that there will be, or as the first of many. */
    @Nullable
    Rule unmetAlone(Reading reading, Configuration settings, long scan) {
        Rule unmet = unmetBySymbol();
        if (unmet != null) {
            return unmet;
        }
        // A repeating scanner's first scan is never enough without a strong check, so no more facts are gathered.
        if (!settings.wand() && !symbol.format().hasStrongCheck()) {
            return Rule.CLEAN;
        }
        consider(settings);
        evidence.describe(reading);
        // A wand that is taken for a laser must be able to say what it is.
        if (settings.wand() || messages.namesWand()) {
            return firstUnmet(Rule.OF_SWIPE);
        }
        evidence.company = stitcher.live() != 0 ? Company.LONGER_FRAGMENT : inView.companyOf(symbol, NO_SCANS, scan);
        evidence.dispute(ballot.against(symbol, true));
        return firstUnmet(Rule.OF_FIRST_SCAN);
    }

    /** Spells a strip, as the reference algorithm has it if that has settled it, and judges that symbol by itself. */
    @Nullable
    Rule spell(Strip strip, Configuration settings) {
        if (!strip.symbol().isWhole()) {
            messages.observer().onUnmet(Rule.BOTH_GUARDS, strip.symbol(), evidence);
            return Rule.BOTH_GUARDS;
        }
        spelling.spell(strip.cells.average());
        boolean byReference = isSettledByReference(strip, settings);
        symbol = byReference ? strip.reference.symbol() : spelling.symbol();
        evidence.describe(strip.cells.average(), spelling, byReference);
        return unmetBySymbol();
    }

    private boolean isSettledByReference(Strip strip, Configuration settings) {
        int needed = settings.redundancy() == 0 ? Evidence.REFERENCE_SCANS : Math.max(settings.redundancy(), 2);
        ReferenceVotes votes = strip.reference;
        if (votes.scans(false) < needed) {
            return false;
        }
        Symbol read = votes.symbol();
        // In a dense alphabet, print that lies on a threshold decodes as noise has it, and a weak check passes some of
        // that.
        boolean fitsAnother = read.layout().alphabet().isDense()
                && spelling.confidence() >= Spelling.LIKELY
                && !spelling.symbol().sameAs(read);
        return !fitsAnother
                && votes.weightedScans(read.format().mayBeCut(read, settings))
                                - votes.cancelled(strip.cells, strip.votes)
                        >= needed
                && ballot.against(read, true) == 0
                && inView.companyOf(read, strip.whole, strip.firstScan()) != Company.RIVAL;
    }

    /** Judges the scans of the strip that was last spelled. */
    @Nullable
    Rule unmetByScans(Strip strip, Configuration settings) {
        consider(settings);
        evidence.describe(strip, ballot.showsSliverBeside(symbol));
        // A fragment does not show what lies beyond it, so it counts as a character longer.
        evidence.company = companyOf(strip.whole, strip.firstScan(), 1);
        evidence.dispute(ballot.against(symbol, true));
        return firstUnmet(Rule.OF_SCANS);
    }

    /** Judges one line's reading through blur as all that there will be. */
    @Nullable
    Rule unmetAlone(BlurredReading reading) {
        symbol = reading.symbol();
        evidence.describe(symbol, reading.confidence(), reading.isCorrected());
        return unmetBySymbol();
    }

    /**
     * Judges a symbol that lines have shown through blur.
     *
     * @param busyLines how many of the last lines had something like a symbol in them
     */
    @Nullable
    Rule unmetByLines(Ballot.Entry entry, int busyLines, Configuration settings) {
        symbol = entry.symbol;
        evidence.describe(symbol, entry.confidence, entry.corrected);
        consider(settings);
        evidence.describe(entry, busyLines);
        Rule unmet = unmetBySymbol();
        if (unmet != null) {
            return unmet;
        }
        // The edges of a blurred symbol give fragments of that very symbol, which must not count against it.
        evidence.company = companyOf(entry.lines, entry.firstScan, 0);
        evidence.dispute(ballot.against(symbol, false));
        return firstUnmet(Rule.OF_SCANS);
    }

    private Company companyOf(ScanCount whole, long firstScan, int unseen) {
        return stitcher.hasLonger(symbol, whole, unseen)
                ? Company.LONGER_FRAGMENT
                : inView.companyOf(symbol, whole, firstScan);
    }

    private @Nullable Rule firstUnmet(Rule[] rules) {
        Rule unmet = Rule.firstUnmet(rules, evidence);
        if (unmet != null) {
            messages.observer().onUnmet(unmet, symbol, evidence);
        }
        return unmet;
    }

    private void consider(Configuration settings) {
        evidence.verdict = messages.classify(symbol);
        evidence.mayBeCut = symbol.format().mayBeCut(symbol, settings);
        evidence.redundancy = settings.redundancy();
    }
}
