package org.scanwedge.engine.consensus;

import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.Lengths;
import org.scanwedge.engine.symbology.BestFit;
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

    private Evidence() {}

    /** Whether one scan of a repeating scanner is enough: a clean symbol whose check held unaided. */
    static boolean sufficesAtOnce(Reading reading, float confidence) {
        return reading.reader().isChecked()
                && confidence >= SOLID
                && reading.noise() <= CLEAN_NOISE
                && !reading.isMended()
                && !reading.isCorrected();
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
                && (checked || !reading.isMended())
                && confidence >= (programming || !checked ? SOLID : SEND);
    }

    /**
     * Whether enough scans agree on a closed strip.
     *
     * @param characters its length as the length settings count it
     * @param doubtful whether it may be a misreading or a part of another label nearby
     */
    static boolean suffices(Strip strip, float confidence, int characters, boolean doubtful, Configuration settings) {
        Reading average = strip.average();
        boolean automatic = settings.redundancy() == 0;
        int scans = automatic ? 2 : Math.max(settings.redundancy(), average.isCorrected() ? 2 : 1);
        boolean checked = average.reader().isChecked();
        boolean wary = doubtful || (!checked && confidence < BestFit.CRISP);
        if (confidence < (doubtful ? SOLID : SEND) || strip.leastSupport(0) < scans + (wary && automatic ? 1 : 0)) {
            return false;
        }
        if (!checked && strip.leastLinks() < Math.min(scans, 2)) {
            return false;
        }
        boolean provenWhole = strip.wholeScans() > scans && confidence >= SOLID;
        if (!provenWhole && strip.leastSupport(DISSENT) < scans) {
            return false;
        }
        int guardScans = strip.wholeScans() == 0 ? Math.max(scans, 2) : scans;
        if (doubtful && automatic) {
            guardScans = PLAIN_GUARD_SCANS;
        }
        Lengths lengths = settings.lengths(average.reader().symbology());
        boolean mayBeCut = !average.reader().hasGuardCharacters() && characters < lengths.longest();
        if (automatic && (mayBeCut || !provenWhole) && !strip.hasSteadyEnds()) {
            return false;
        }
        if (mayBeCut) {
            // A false guard lasts while the beam's exit crosses about a third of a character.
            int cautious = PLAIN_GUARD_SCANS + (doubtful ? PLAIN_GUARD_SCANS : 0);
            guardScans = Math.max(automatic ? cautious : guardScans, strip.scansPerCharacter());
            if (strip.joinedBlind && (strip.suspect || strip.repeatsItself()) && strip.wholeScans() < guardScans) {
                return false;
            }
        }
        return strip.start.scans >= guardScans && strip.stop.scans >= guardScans;
    }
}
