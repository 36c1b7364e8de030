package org.scanwedge.engine.stitching;

import org.scanwedge.engine.deblur.BlurredReading;
import org.scanwedge.engine.deblur.GuardErrors;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.symbology.End;

/** The lines that speak for the guard at one end of a strip. */
final class GuardVotes {
    private final End end;

    /** The lines whose edges showed it sound; and with those, the ones that the reference algorithm read through a flaw. */
    private final LineCount sound = new LineCount();

    private final LineCount tolerable = new LineCount();

    /** The lines that showed it in their grey levels, which are too noisy to be judged one by one. */
    private final LineCount grey = new LineCount();

    private final GuardErrors greyErrors = new GuardErrors();
    private Reading.Trust greyTrust = Reading.Trust.MANGLED;

    GuardVotes(End end) {
        this.end = end;
    }

    void clear() {
        sound.clear();
        tolerable.clear();
        if (grey.lines() > 0) {
            grey.clear();
            greyErrors.clear();
            greyTrust = Reading.Trust.MANGLED;
        }
    }

    /** Counts a reading that has the guard, and the same character beside it as the strip has. */
    void count(Reading reading, long line) {
        if (reading instanceof BlurredReading blurred) {
            grey.countIf(true, line);
            greyErrors.add(blurred.guardErrors(end));
            greyTrust = greyErrors.trust(reading.symbol());
        } else {
            Reading.Trust trust = reading.trust(end);
            sound.countIf(trust == Reading.Trust.SOUND, line);
            tolerable.countIf(
                    trust == Reading.Trust.SOUND || (trust == Reading.Trust.FLAWED && reading.isByReference()), line);
        }
    }

    int lines(boolean excuseFlaw) {
        return Math.max((excuseFlaw ? tolerable : sound).lines(), greyTrust == Reading.Trust.SOUND ? grey.lines() : 0);
    }

    boolean isContradicted() {
        return greyTrust == Reading.Trust.CONTRADICTED;
    }
}
