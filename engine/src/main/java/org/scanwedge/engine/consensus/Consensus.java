package org.scanwedge.engine.consensus;

import org.scanwedge.engine.message.MessageStage;
import org.scanwedge.engine.message.Verdict;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.BestFit;
import org.scanwedge.engine.symbology.Reading;
import org.scanwedge.engine.symbology.ReadingListener;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.SymbolFinder;

/** Decides, from the readings of scan after scan, which symbols are sent and when. */
public final class Consensus implements ReadingListener {
    /** After this many scans without a sign of a label, a part that matches it may be of the next label. */
    private static final int PARTED_SCANS = 4;

    /** A fragment is searched for in this many scans after it was last added to. */
    private static final int PURSUIT_SCANS = 4;

    private static final int SHORTEST_FRAGMENT = 2;

    /** However short reread-ms is, a held part that stays in view must not be appended again. */
    private static final int HELD_REREAD_MS = 100;

    private static final long NEVER = Integer.MIN_VALUE;

    private final MessageStage messages;
    private final boolean eachScan;
    private final Allowance allowance = new Allowance();
    private final Stitcher stitcher;
    private final LabelsInView inView = new LabelsInView();
    private final IsbtPairs isbt;
    private final Symbol symbol = new Symbol();
    private Configuration settings;
    private long seenAgainScan = NEVER;
    private long seenAgainMs;
    private long stitchedScan = NEVER;
    private long scan;
    private long timeMs;

    public Consensus(Configuration settings, MessageStage messages, BestFit bestFit, boolean eachScan) {
        this.settings = settings;
        this.messages = messages;
        this.eachScan = eachScan;
        stitcher = new Stitcher(bestFit, allowance);
        isbt = new IsbtPairs(messages);
    }

    public void configure(Configuration changed) {
        settings = changed;
        inView.forgetRefused();
    }

    public void reset() {
        forgetLabels();
        allowance.reset();
        scan = 0;
    }

    public void forgetLabels() {
        isbt.flush(scan, timeMs);
        inView.clear();
        stitcher.free(stitcher.live());
        seenAgainScan = NEVER;
        stitchedScan = NEVER;
    }

    /** Whether each scan stands alone: a wand gives one swipe for a label. */
    private boolean isSolitary() {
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
            for (int set = stitcher.live(); set != 0; set &= set - 1) {
                stitcher.first(set).lastTimeMs = nowMs;
            }
        }
        advanceTo(nowMs);
        scan++;
        int rereadMs = Math.max(settings.rereadMs(), messages.isHolding() ? HELD_REREAD_MS : 0);
        inView.expire(timeMs, isSolitary() ? 0 : rereadMs);

        stitcher.expire(scan, timeMs);
    }

    public void advanceTo(long nowMs) {
        timeMs = nowMs;
        isbt.advanceTo(scan, timeMs);
    }

    /**
     * Whether a label that was sent is still in sight, with nothing else under way. Another is then sought with less
     * care, except in every third scan, which takes both directions in turn, and long before the label would count as gone.
     */
    public boolean isContent() {
        return scan - seenAgainScan <= PARTED_SCANS
                && 4 * Math.abs(timeMs - seenAgainMs) < settings.rereadMs()
                && scan - stitchedScan > PURSUIT_SCANS
                && scan % 3 != 0;
    }

    /** Looks in an ended scan for more of any label that is partly known, if the scan has not added to it. */
    public void pursue(SymbolFinder finder) {
        if (!settings.stitching() || finder.foundWhole() || inView.wasSeenIn(scan) || !allowance.isLeft()) {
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
        int overlap = strip.track.isStill() ? Aligner.SHORT_OVERLAP : Aligner.leastOverlap(strip.reader());
        return strip.length() >= overlap && strip.lastScan < scan && scan - strip.lastScan <= PURSUIT_SCANS;
    }

    public void endScan(int counts) {
        allowance.endScan(counts);
        if (isSolitary()) {
            isbt.flush(scan, timeMs);
        }
    }

    @Override
    public boolean onReading(Reading reading) {
        if (reading.isWhole()) {
            return onWhole(reading);
        }
        if (settings.stitching() && !isSolitary()) {
            onFragment(reading);
        }
        return false;
    }

    private boolean onWhole(Reading reading) {
        if (!settings.isbt() && inView.seeAgain(reading, scan, timeMs)) {
            seenAgainScan = isSolitary() ? NEVER : scan;
            seenAgainMs = timeMs;
            return true;
        }
        if (!settings.isbt() && !isSolitary() && isOldNews(reading)) {
            return true;
        }
        // Without a check, one scan is never enough, so there is no use in weighing what cannot be stitched.
        if (!isSolitary() && !reading.reader().isChecked() && !allowance.isLeft()) {
            return false;
        }
        weigh(reading);
        float confidence = reading.isPlausible() ? reading.reader().spell(reading, symbol) : 0;
        if (confidence >= Reading.LIKELY) {
            Verdict verdict = messages.classify(symbol);
            if (verdict == Verdict.ISBT_PART) {
                isbt.observe(reading, symbol, scan, timeMs);
            }
            if (inView.seeAgain(reading, scan, timeMs)) {
                return true;
            }
            if (isEnoughAlone(reading, confidence, verdict)) {
                send(reading, verdict, scan);
                return true;
            }
        }
        if (!isSolitary() && allowance.isLeft()) {
            stitch(reading);
        }
        return confidence >= Evidence.SEND;
    }

    private void weigh(Reading reading) {
        reading.weigh();
        allowance.spend(Allowance.WEIGHING * reading.length());
    }

    private boolean isEnoughAlone(Reading reading, float confidence, Verdict verdict) {
        if (eachScan) {
            return true;
        }
        if (settings.wand()) {
            return Evidence.sufficesForSwipe(reading, confidence, verdict == Verdict.PROGRAMMING);
        }
        boolean crowded = stitcher.live() != 0 || inView.hasLookalike(reading, null);
        return settings.redundancy() <= 1
                && verdict != Verdict.PROGRAMMING
                && Evidence.sufficesAtOnce(reading, confidence, crowded);
    }

    /** Whether a reading shows nothing but a label that was sent and has stayed in view. That keeps it in view. */
    private boolean isOldNews(Reading reading) {
        LabelsInView.Label label = inView.explaining(reading);
        if (label == null) {
            return false;
        }
        boolean stayed = scan - label.lastScan <= PARTED_SCANS;
        inView.see(label, scan, timeMs);
        return stayed || !reading.reader().hasGuardCharacters();
    }

    private void onFragment(Reading reading) {
        reading.trimUnknown();
        if (reading.length() < SHORTEST_FRAGMENT || !mayHavePlace(reading) || isOldNews(reading)) {
            return;
        }
        if (allowance.isLeft() && !isContent() && reading.looksPrinted()) {
            weigh(reading);
            reading.trimRagged();
            if (reading.length() >= SHORTEST_FRAGMENT && reading.isPlausible() && !isOldNews(reading)) {
                stitch(reading);
            }
        }
    }

    /** Only a guard can begin a strip. */
    private boolean mayHavePlace(Reading fragment) {
        return stitcher.live() != 0 || fragment.showsGuard();
    }

    private void stitch(Reading reading) {
        reading.dropDoubtfulGuards();
        int taken = stitcher.add(reading, scan, timeMs);
        stitchedScan = taken == 0 ? stitchedScan : scan;
        for (int set = taken; set != 0; set &= set - 1) {
            if (settle(stitcher.first(set))) {
                stitcher.free(taken);
                return;
            }
        }
    }

    /** Sends a strip's symbol if the evidence has become enough. Returns whether the strip is done with. */
    private boolean settle(Strip strip) {
        Reading average = strip.average();
        if (!strip.isClosed() || !average.isPlausible()) {
            return false;
        }
        float confidence = average.reader().spell(average, symbol);
        if (confidence < Evidence.SEND) {
            return false;
        }
        if (inView.seeAgain(average, scan, timeMs)) {
            return true;
        }
        Verdict verdict = messages.classify(symbol);
        if (!Evidence.suffices(strip, confidence, verdict, symbol.length(), companyOf(strip), settings)) {
            return false;
        }
        send(average, verdict, strip.lastWholeScan);
        return true;
    }

    private Evidence.Company companyOf(Strip strip) {
        if (stitcher.hasLonger(strip)) {
            return Evidence.Company.LONGER_FRAGMENT;
        }
        return inView.hasLookalike(strip.average(), strip) ? Evidence.Company.LOOKALIKE : Evidence.Company.NONE;
    }

    private void send(Reading reading, Verdict verdict, long lastWholeScan) {
        boolean accepted = verdict == Verdict.DATA || verdict == Verdict.PROGRAMMING;
        LabelsInView.Label label = inView.add(reading, scan, timeMs);
        label.refused = !accepted && verdict != Verdict.ISBT_PART;
        label.lastWholeScan = lastWholeScan;
        if (accepted) {
            messages.send(symbol, scan, timeMs);
        } else if (verdict == Verdict.ISBT_PART) {
            isbt.confirm(symbol, scan, timeMs);
        }
    }
}
