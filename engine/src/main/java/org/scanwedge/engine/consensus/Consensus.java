package org.scanwedge.engine.consensus;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.deblur.BlurListener;
import org.scanwedge.engine.finding.SymbolFinder;
import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.finding.TraceListener;
import org.scanwedge.engine.message.MessageStage;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;
import org.scanwedge.engine.weighing.Reading;

/** Decides, from the traces of scan after scan, which symbols are sent and when. */
public final class Consensus implements TraceListener {
    /** After this many scans without a sign of a label, a part that matches it may be of the next label. */
    private static final int PARTED_SCANS = 4;

    /** A fragment is searched for in this many scans after it was last added to. */
    private static final int PURSUIT_SCANS = 4;

    /** A label that has shown no new character for this many scans is not being swept; it is damaged or blurred. */
    private static final int GROWING_SCANS = 8;

    /** While the beam dwells, one scan in so many is searched in full. It is odd, so that both directions have their turn. */
    private static final int THOROUGH_SCANS = 5;

    /** The same for a sensor, whose blurred labels can take several searches to be found at all. */
    private static final int THOROUGH_LINES = 3;

    private static final int SHORTEST_FRAGMENT = 2;

    /** However short reread-ms is, a held part that stays in view must not be appended again. */
    private static final int HELD_REREAD_MS = 100;

    private static final long NEVER = Integer.MIN_VALUE;

    private final MessageStage messages;
    private final boolean eachScan;
    private final WorkBudget budget = new WorkBudget();
    private final Stitcher stitcher = new Stitcher(budget);
    private final LabelsInView inView = new LabelsInView();
    private final Reading reading = new Reading();
    private final Ballot ballot = new Ballot();
    private final Judge judge;
    private final BlurConsensus blur;
    private final Pairs pairs;
    private Configuration settings;
    private @Nullable Label traced;
    private long seenAgainScan = NEVER;
    private long seenAgainMs;
    private long stitchedScan = NEVER;

    /** The last scan whose edges showed a whole symbol in crisp print. */
    private long crispScan = NEVER;

    private boolean sampled;
    private long scan;
    private long timeMs;

    public Consensus(Configuration settings, MessageStage messages, boolean eachScan) {
        this.settings = settings;
        this.messages = messages;
        this.eachScan = eachScan;
        judge = new Judge(messages, inView, stitcher, ballot);
        blur = new BlurConsensus(this, inView, ballot, judge, messages.observer());
        pairs = new Pairs(inView, messages);
    }

    public void configure(Configuration changed) {
        settings = changed;
        inView.forgetUnsent();
    }

    public void reset() {
        forgetLabels();
        budget.reset();
        scan = 0;
    }

    public void forgetLabels() {
        pairs.flush(scan, timeMs);
        inView.clear();
        stitcher.free(stitcher.live());
        blur.forget();
        seenAgainScan = NEVER;
        stitchedScan = NEVER;
        crispScan = NEVER;
    }

    /** Whether each scan stands alone: a wand gives one swipe for a label. */
    boolean isSolitary() {
        return eachScan || settings.wand();
    }

    /**
     * Starts the next scan.
     *
     * @param unbroken whether the source delivers every line, however slowly, so that a pause is not an absence
     */
    public void beginScan(long nowMs, boolean unbroken) {
        if (unbroken) {
            inView.bridge(scan, nowMs);
            stitcher.bridge(nowMs);
        }
        advanceTo(nowMs);
        scan++;
        sampled = unbroken;
        ballot.expire(scan);
        int leastMs = pairs.isAnyWaiting() ? Pairs.WAIT_MS : messages.isHolding() ? HELD_REREAD_MS : 0;
        inView.expire(timeMs, isSolitary() ? 0 : Math.max(settings.rereadMs(), leastMs));
        stitcher.expire(scan, timeMs);
    }

    public void advanceTo(long nowMs) {
        timeMs = nowMs;
        pairs.advanceTo(scan, timeMs);
    }

    /**
     * Whether the beam dwells on a label that was sent, with nothing else under way. Another is then sought with less
     * care, except now and then, and long before the label would count as gone.
     */
    public boolean isDwelling() {
        return isBeamOnLabel()
                && scan - stitchedScan > PURSUIT_SCANS
                && !pairs.isAnyWaiting()
                && scan % (sampled ? THOROUGH_LINES : THOROUGH_SCANS) != 0;
    }

    /** Whether a label in view was seen whole a moment ago. */
    private boolean isBeamOnLabel() {
        return scan - seenAgainScan <= PARTED_SCANS
                && 4 * Math.abs(timeMs - seenAgainMs) < settings.rereadMs()
                && inView.count() > 0;
    }

    /** Hears what the grey levels of the lines show. */
    public BlurListener blurListener() {
        return blur;
    }

    /** Whether the edges of this line have left anything open: they showed no label for certain, or another is under way. */
    public boolean wantsGreyLevels() {
        boolean shown =
                crispScan == scan || (inView.count() > 0 && inView.get(0).lastWholeScan() == scan);
        return !shown || ballot.hasBlurred() || pairs.isAnyWaiting();
    }

    long scan() {
        return scan;
    }

    Configuration settings() {
        return settings;
    }

    void keepInView(@Nullable Label label) {
        if (label != null) {
            inView.see(label, scan, timeMs);
        }
    }

    /** Takes a label that this line has shown whole, through blur. */
    void dwellOn(Label label) {
        label.seeThroughBlur(scan);
        inView.see(label, scan, timeMs);
        pairs.match(label, scan, timeMs);
        dwell();
    }

    /** Looks in an ended scan for more of any label that is partly known, if the scan has not added to it. */
    public void pursue(SymbolFinder finder) {
        if (!settings.stitching() || finder.foundWhole() || inView.wasSeenIn(scan) || !budget.isLeft()) {
            return;
        }
        boolean lookedAgain = false;
        for (int set = stitcher.live(); set != 0; set &= (set - 1) & stitcher.live()) {
            Strip strip = stitcher.first(set);
            if (!lookedAgain && isPursued(strip)) {
                lookedAgain = true;
                finder.findBehindThinZones();
            }
            if (isPursued(strip) && !finder.foundWhole()) {
                finder.findMiddles(strip);
            }
        }
    }

    private boolean isPursued(Strip strip) {
        int overlap = strip.track.isStill() ? Aligner.SHORT_OVERLAP : Aligner.leastOverlap(strip.format());
        boolean open = strip.whole.scans() == 0 || strip.format().layout().canBeCut();
        return open
                && strip.cells.length() >= overlap
                && strip.lastScan() < scan
                && scan - strip.lastScan() <= PURSUIT_SCANS
                && scan - strip.grownScan() <= GROWING_SCANS;
    }

    public void endScan(int counts) {
        budget.endScan(counts);
        if (isSolitary()) {
            pairs.flush(scan, timeMs);
        }
    }

    @Override
    public boolean onTrace(Trace trace) {
        boolean accepted = take(trace);
        messages.observer().onTrace(trace);
        return accepted;
    }

    private boolean take(Trace trace) {
        if (trace.symbol().isWhole()) {
            return onWhole(trace);
        }
        if (settings.stitching() && !isSolitary()) {
            onFragment(trace);
        }
        return false;
    }

    private boolean onWhole(Trace trace) {
        traced = null;
        if (seesAgain(trace.symbol(), trace)) {
            return true;
        }
        if (!isSolitary() && showsOnlyLabelInView(trace.symbol())) {
            return true;
        }
        // Without a strong check, one scan is never enough, so there is no use in weighing what cannot be stitched.
        if (!isSolitary() && !trace.symbol().format().hasStrongCheck() && !budget.isLeft()) {
            return false;
        }
        if (isDwelling() && !(trace.isStrict() && trace.symbol().format().isValid(trace.symbol()))) {
            return false;
        }
        reading.weighWhole(trace);
        budget.spend(WorkBudget.WEIGHING * trace.symbol().length());
        boolean likely = judge.spell(reading);
        if (likely && seesAgain(judge.symbol(), trace)) {
            return true;
        }
        if (sampled && isPoorViewOfBlurred(judge.symbol())) {
            return false;
        }
        if (likely && (eachScan || judge.unmetAlone(reading, settings, scan) == null)) {
            seeWhole(confirm(judge.symbol(), scan), trace);
            return true;
        }
        if (!likely && isBeamOnLabel() && inView.get(0).resembles(reading.symbol())) {
            return true;
        }
        crispScan = sampled && isPlain(reading) ? scan : crispScan;
        boolean convincing = reading.isByReference() || judge.unmetBySymbol() == null;
        if (sampled && convincing && judge.symbol().format().isValid(judge.symbol())) {
            ballot.count(judge.symbol(), trace.position(End.START), trace.position(End.STOP), scan);
        }
        boolean isClutter =
                !likely && reading.symbol().isShort() && !reading.fit().isPlausible();
        if (!isSolitary() && !isClutter && budget.isLeft()) {
            stitch();
        }
        if (pairs.isAnyWaiting()) {
            seesAgain(reading.symbol(), trace);
        }
        return convincing;
    }

    /** The edges of a blurred label can spell another that is like it, on line after line. Its grey levels know better. */
    private boolean isPoorViewOfBlurred(Symbol seen) {
        Label label = inView.resembling(seen);
        return label != null && scan - label.lastBlurredScan() <= PARTED_SCANS;
    }

    /** Whether grey levels could add nothing to a reading. They can show that a symbol was cut, or is a part of another. */
    private boolean isPlain(Reading whole) {
        Symbol symbol = whole.symbol();
        return whole.isByReference()
                && whole.fit().isCrisp()
                && !symbol.isShort()
                && !symbol.format().mayBeCut(symbol, settings);
    }

    private void onFragment(Trace trace) {
        trace.trimUnknown();
        Symbol seen = trace.symbol();
        if (seen.length() < SHORTEST_FRAGMENT) {
            return;
        }
        // Only a guard can begin a strip.
        boolean mayHavePlace = stitcher.live() != 0 || seen.showsGuard(End.START) || seen.showsGuard(End.STOP);
        if (mayHavePlace
                && !showsOnlyLabelInView(seen)
                && budget.isLeft()
                && !isDwelling()
                && reading.weighFragment(trace)) {
            Symbol weighed = reading.symbol();
            budget.spend(WorkBudget.WEIGHING * weighed.length());
            if (weighed.length() >= SHORTEST_FRAGMENT
                    && reading.fit().isPlausible()
                    && !showsOnlyLabelInView(weighed)) {
                stitch();
            }
        }
    }

    /** Whether a whole symbol is, to the character, a label in view. That keeps it in view. */
    private boolean seesAgain(Symbol symbol, Trace trace) {
        Label label = inView.find(symbol);
        if (label != null) {
            inView.see(label, scan, timeMs);
            seeWhole(label, trace);
        }
        return label != null;
    }

    private void seeWhole(Label label, Trace trace) {
        label.seeWhole(trace, scan);
        pairs.match(label, scan, timeMs);
        traced = label;
        dwell();
    }

    private void dwell() {
        seenAgainScan = isSolitary() ? NEVER : scan;
        seenAgainMs = timeMs;
    }

    /** A label that may pair needs its place in the scan, which only a trace gives. */
    @Override
    public @Nullable Symbol labelTraced() {
        return traced == null || traced.mayPair() || isSolitary() ? null : traced.symbol();
    }

    @Override
    public boolean onSameAgain(Symbol symbol) {
        Label label = inView.find(symbol);
        if (label == null) {
            return false;
        }
        inView.see(label, scan, timeMs);
        label.seeWhole(scan);
        dwell();
        return true;
    }

    /** Whether a scan shows nothing but a part or a poor view of a label that has stayed in view. That keeps it in view. */
    boolean showsOnlyLabelInView(Symbol seen) {
        Label label = inView.explaining(seen);
        if (label == null) {
            return false;
        }
        boolean stayed = scan - label.lastScan() <= PARTED_SCANS;
        inView.see(label, scan, timeMs);
        return stayed || seen.layout().canBeCut();
    }

    private void stitch() {
        reading.dropDoubtfulGuards();
        int taken = stitcher.add(reading, scan, timeMs);
        stitchedScan = taken == 0 ? stitchedScan : scan;
        for (int set = taken; set != 0; set &= set - 1) {
            if (settle(stitcher.first(set))) {
                stitcher.free(taken);
                stitchedScan = stitcher.live() == 0 ? NEVER : scan;
                dwell();
                return;
            }
        }
    }

    /** Confirms a strip's symbol if the evidence has become enough. Returns whether the strip is done with. */
    private boolean settle(Strip strip) {
        if (judge.spell(strip, settings) != null) {
            return false;
        }
        Label known = inView.find(judge.symbol());
        if (known != null) {
            inView.see(known, scan, timeMs);
            return true;
        }
        if (judge.unmetByScans(strip, settings) != null) {
            return false;
        }
        confirm(judge.symbol(), strip.whole.last());
        return true;
    }

    Label confirm(Symbol symbol, long wholeScan) {
        Verdict verdict = messages.classify(symbol);
        messages.observer().onConfirmed(symbol);
        ballot.remove(symbol);
        Label label = inView.add();
        label.confirm(symbol, verdict, wholeScan, scan, timeMs);
        inView.see(label, scan, timeMs);
        if (label.isWaiting()) {
            pairs.await();
        } else if (verdict != Verdict.REFUSED) {
            messages.send(symbol, scan, timeMs);
        }
        return label;
    }
}
