package org.scanwedge.engine.consensus;

import org.scanwedge.engine.message.Verdict;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Reading;

/** How much evidence a symbol needs before it is sent. Confidences are natural log-odds. */
final class Evidence {
    /** What anything that is sent must reach. */
    static final float SEND = 13;

    /** For a Code 128 on its first scan, for a programming label, and for a symbol that has a lookalike. */
    static final float SOLID = 22;

    private static final float CLEAN_NOISE = 0.13f * 0.13f;

    /** The scans that must show a plain guard, which a beam that leaves the label early can imitate for a moment. */
    private static final int PLAIN_GUARD_SCANS = 4;

    /** Each scan that contradicts a character cancels this many that support it. */
    private static final int DISSENT = 3;

    /** What else is in view, of which a symbol may be a misreading or a part. */
    enum Company {
        NONE,
        LOOKALIKE,
        LONGER_FRAGMENT
    }

    private Evidence() {}

    /**
     * Whether one scan of a repeating scanner is enough: a clean symbol whose check held unaided.
     *
     * @param crowded whether fragments or a longer label are about, of which this may be a cut whose check held by chance
     */
    static boolean sufficesAtOnce(Reading reading, float confidence, boolean crowded) {
        return reading.reader().isChecked()
                && confidence >= SOLID
                && reading.noise() <= CLEAN_NOISE
                && !reading.isMended()
                && !reading.isCorrected()
                && (reading.isCrisp() || !crowded);
    }

    /** What a wand's one swipe must reach. Without a check, only a swipe with no speck in it will do. */
    static boolean sufficesForSwipe(Reading reading, float confidence, boolean programming) {
        boolean checked = reading.reader().isChecked();
        for (int index = 0; index < reading.length(); index++) {
            if (!reading.isSound(index)) {
                return false;
            }
        }
        return !reading.isCorrected()
                && !reading.hasDoubtfulGuard()
                && !reading.mayHaveLostElements()
                && (checked || !reading.isMended())
                && confidence >= (programming || !checked ? SOLID : SEND);
    }

    /**
     * Whether enough scans agree on a closed strip.
     *
     * @param characters its length as the length settings count it
     */
    static boolean suffices(
            Strip strip, float confidence, Verdict verdict, int characters, Company company, Configuration settings) {
        Reading average = strip.average();
        boolean plainGuards = !average.reader().hasGuardCharacters();
        if (plainGuards && verdict != Verdict.DATA) {
            return false;
        }
        if (verdict == Verdict.PROGRAMMING
                && (confidence < SOLID || average.isCorrected() || strip.leastSupport(0) < 2)) {
            return false;
        }
        boolean outrun = company == Company.LONGER_FRAGMENT;
        boolean doubtful = company != Company.NONE || (plainGuards && strip.suspect);
        boolean mayBeCut = plainGuards
                && characters < settings.lengths(average.reader().symbology()).longest();
        boolean automatic = settings.redundancy() == 0;
        int scans = automatic ? 2 : Math.max(settings.redundancy(), average.isCorrected() ? 2 : 1);
        boolean checked = average.reader().isChecked();
        boolean wary = automatic && (doubtful || (!checked && !strip.flawless));
        boolean provenWhole = strip.wholeScans() > scans && confidence >= SOLID;
        boolean agreed = confidence >= (doubtful ? SOLID : SEND)
                && strip.leastSupport(0) >= scans + (wary ? 1 : 0)
                && (checked || strip.leastLinks() >= Math.min(scans, 2))
                && (provenWhole || strip.leastSupport(DISSENT) >= scans);
        if (!agreed || (automatic && (mayBeCut || !provenWhole) && !strip.hasSteadyEnds())) {
            return false;
        }
        int guardScans = guardScans(strip, scans, automatic, doubtful, mayBeCut);
        boolean mayBeMisjoined =
                strip.joinedBlind && ((mayBeCut && (strip.suspect || strip.repeatsItself())) || (!checked && outrun));
        return Math.min(strip.start.scans, strip.stop.scans) >= guardScans
                && (!mayBeMisjoined || strip.wholeScans() >= guardScans);
    }

    /** The scans that must have shown each guard. */
    private static int guardScans(Strip strip, int scans, boolean automatic, boolean doubtful, boolean mayBeCut) {
        int needed = strip.wholeScans() == 0 ? Math.max(scans, 2) : scans;
        if (automatic && (doubtful || mayBeCut)) {
            needed = doubtful && mayBeCut ? 2 * PLAIN_GUARD_SCANS : PLAIN_GUARD_SCANS;
        }
        // A false guard lasts while the beam's exit crosses about a third of a character.
        return mayBeCut ? Math.max(needed, strip.scansPerCharacter()) : needed;
    }
}
