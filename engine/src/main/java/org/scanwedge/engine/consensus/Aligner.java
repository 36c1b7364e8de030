package org.scanwedge.engine.consensus;

import org.scanwedge.engine.symbology.Reader;
import org.scanwedge.engine.symbology.Reading;

/** Finds where a reading belongs on a strip: by its place in the sweep, by a guard that both have, or else by an overlap that fits in one way only. */
final class Aligner {
    enum Fit {
        /** The reading is of this label, at {@link Aligner#offset()}. */
        BELONGS,
        /** It lines up at {@link Aligner#offset()}, but says something else in places. */
        RIVAL,
        /** It is of this label, but there is no telling where. */
        AMBIGUOUS,
        UNRELATED
    }

    private static final int LEAST_OVERLAP = 3;

    /** Enough where a check character, or the place in the sweep, bears it out. */
    static final int SHORT_OVERLAP = 2;

    /** An overlap this long is too unlikely to be chance, and so is a second way to fit. */
    private static final int RIVAL_OVERLAP = 2;

    /**
     * A sweeping beam moves little from one scan to the next. Characters last seen longer ago than this may be those of
     * the label before, so nothing is joined to them.
     */
    static final int FRESH_SCANS = 6;

    private final Match match = new Match();
    private final Allowance allowance;
    private int offset;

    Aligner(Allowance allowance) {
        this.allowance = allowance;
    }

    int offset() {
        return offset;
    }

    Fit align(Strip strip, Reading reading, long scan) {
        if (strip.track.isStill() && fitsInPlace(strip, reading, scan)) {
            return Fit.BELONGS;
        }
        boolean byStart = reading.hasStart() && strip.start.isKnown();
        boolean byStop = reading.hasStop() && strip.stop.isKnown();
        Fit fit = byStart ? fitAt(strip, reading, strip.from) : Fit.UNRELATED;
        if (fit != Fit.BELONGS && byStop) {
            int startOffset = offset;
            Fit atStop = fitAt(strip, reading, strip.to - reading.length());
            if (atStop == Fit.UNRELATED) {
                offset = startOffset;
            } else {
                fit = atStop;
            }
        }
        if (fit != Fit.UNRELATED || ((byStart || byStop) && reading.reader().hasGuardCharacters())) {
            return fit == Fit.BELONGS && isElsewhere(strip, reading, scan) ? Fit.UNRELATED : fit;
        }
        return strip.sharedWith(reading) < SHORT_OVERLAP ? Fit.UNRELATED : byOverlap(strip, reading, scan);
    }

    private boolean fitsInPlace(Strip strip, Reading reading, long scan) {
        for (int cell = strip.from - reading.length() + SHORT_OVERLAP; cell <= strip.to - SHORT_OVERLAP; cell++) {
            if (strip.track.compare(reading, cell, strip.from, strip.to, scan) == Track.Place.SAME) {
                return fitAt(strip, reading, cell) == Fit.BELONGS && match.agreed >= SHORT_OVERLAP;
            }
        }
        return false;
    }

    /** A check character exposes a false join, so less will do. */
    static int leastOverlap(Reader reader) {
        return reader.isChecked() ? SHORT_OVERLAP : LEAST_OVERLAP;
    }

    /** A plain guard may be false, so it does not tie a fragment to a label that lay still in another place. */
    private boolean isElsewhere(Strip strip, Reading reading, long scan) {
        return !reading.reader().hasGuardCharacters()
                && !reading.isWhole()
                && strip.track.isStill()
                && strip.track.compare(reading, offset, strip.from, strip.to, scan) != Track.Place.SAME;
    }

    private Fit fitAt(Strip strip, Reading reading, int cell) {
        offset = cell;
        strip.compare(reading, cell, match);
        if (match.holds() && match.agreed > 0 && endsAllow(strip, reading, cell)) {
            return Fit.BELONGS;
        }
        return match.isNearMiss() ? Fit.RIVAL : Fit.UNRELATED;
    }

    /** Nothing lies beyond a guard character. A plain guard may be a cut, if sure characters lie beyond it. */
    private static boolean endsAllow(Strip strip, Reading reading, int cell) {
        int end = cell + reading.length();
        boolean plainGuards = !reading.reader().hasGuardCharacters();
        boolean before = cell < strip.from
                ? !strip.start.isKnown() || plainGuards
                : cell == strip.from || !reading.hasStart() || plainGuards;
        boolean after = end > strip.to
                ? !strip.stop.isKnown() || plainGuards
                : end == strip.to || !reading.hasStop() || plainGuards;
        return before && after && strip.hasRoom(reading, cell);
    }

    private Fit byOverlap(Strip strip, Reading reading, long scan) {
        // Without guard characters nothing else limits a symbol's length, so any second way counts.
        int rival = reading.reader().hasGuardCharacters() ? RIVAL_OVERLAP : 1;
        int ways = 0;
        int first = 0;
        int last = 0;
        int overlap = 0;
        int nearMiss = Integer.MIN_VALUE;
        for (int cell = strip.from - reading.length() + rival; cell <= strip.to - rival; cell++) {
            strip.compare(reading, cell, match);
            allowance.spend(Allowance.ALIGNING + match.compared());
            if (match.agreed >= LEAST_OVERLAP && match.isNearMiss()) {
                nearMiss = cell;
            } else if (match.agreed >= rival && match.holds() && endsAllow(strip, reading, cell)) {
                first = ways++ == 0 ? cell : first;
                last = cell;
                overlap = match.agreed - match.doubted / 2;
            }
        }
        if (ways > 1) {
            strip.suspect = true;
            strip.repeatsFrom = Math.min(strip.repeatsFrom, first);
            strip.repeatsTo = Math.max(strip.repeatsTo, last + reading.length());
            return Fit.AMBIGUOUS;
        }
        if (ways == 1 && overlap >= leastOverlap(reading.reader()) && mayJoin(strip, reading, first, scan)) {
            offset = first;
            return Fit.BELONGS;
        }
        // A middle that may run on beyond the strip, but cannot be placed, may be a repeat that a later join would
        // skip.
        strip.suspect |= ways == 1 && overlap == RIVAL_OVERLAP && !reading.hasStart() && !reading.hasStop();
        offset = nearMiss;
        return nearMiss == Integer.MIN_VALUE ? Fit.UNRELATED : Fit.RIVAL;
    }

    /** A fragment that lengthens a strip must hold on to fresh cells, and reach across any run of repeats. */
    private static boolean mayJoin(Strip strip, Reading reading, int cell, long scan) {
        int end = cell + reading.length();
        if (end > strip.to
                && (cell >= strip.repeatsFrom
                        || scan - strip.lastSeen(Math.min(cell + LEAST_OVERLAP, strip.to) - 1) > FRESH_SCANS)) {
            return false;
        }
        return cell >= strip.from
                || (end > strip.repeatsTo
                        && scan - strip.lastSeen(Math.max(end - LEAST_OVERLAP, strip.from)) <= FRESH_SCANS);
    }
}
