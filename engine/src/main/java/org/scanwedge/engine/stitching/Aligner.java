package org.scanwedge.engine.stitching;

import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Finds where a reading belongs on a strip: by its place in a fixed structure, by its place in the sweep, by a guard that
 * both have, or else by an overlap that fits in one way only.
 */
final class Aligner {
    enum Relation {
        /** The reading is of this label, at {@link Aligner#offset()}. */
        BELONGS,
        /** It lines up at {@link Aligner#offset()}, but says something else in places. */
        RIVAL,
        /** It is of this label, but there is no telling where. */
        AMBIGUOUS,
        UNRELATED
    }

    private static final int LEAST_OVERLAP = 3;

    /** Enough where a strong check, the structure or the place in the sweep bears it out. */
    static final int SHORT_OVERLAP = 2;

    /** An overlap this long is too unlikely to be chance, and so is a second way to fit. */
    private static final int RIVAL_OVERLAP = 2;

    private final Match match = new Match();
    private final Line line;
    private final Effort effort;
    private int offset;

    Aligner(Line line, Effort effort) {
        this.line = line;
        this.effort = effort;
    }

    static int leastOverlap(Format format) {
        return format.hasStrongCheck() || format.structure().isFixed() ? SHORT_OVERLAP : LEAST_OVERLAP;
    }

    int offset() {
        return offset;
    }

    Relation align(Strip strip, Reading reading) {
        Symbol symbol = reading.symbol();
        if (symbol.structure().isFixed()) {
            return byPlace(strip, reading);
        }
        if (strip.track.isStill() && fitsInPlace(strip, reading)) {
            return Relation.BELONGS;
        }
        boolean byStart = symbol.has(End.START) && strip.symbol().has(End.START);
        boolean byStop = symbol.has(End.STOP) && strip.symbol().has(End.STOP);
        Relation relation = byStart ? relationAt(strip, reading, strip.cells.from()) : Relation.UNRELATED;
        if (relation != Relation.BELONGS && byStop) {
            int startOffset = offset;
            Relation atStop = relationAt(strip, reading, strip.cells.to() - symbol.length());
            if (atStop == Relation.UNRELATED) {
                offset = startOffset;
            } else {
                relation = atStop;
            }
        }
        if (relation != Relation.UNRELATED
                || ((byStart || byStop) && symbol.structure().hasGuardCharacters())) {
            return relation;
        }
        int shared = strip.cells.sharedWith(symbol);
        return shared < SHORT_OVERLAP ? Relation.UNRELATED : byOverlap(strip, reading, shared);
    }

    /** The structure tells where a reading lies, so all that is asked is whether it is of the same label. */
    private Relation byPlace(Strip strip, Reading reading) {
        Symbol symbol = reading.symbol();
        Cells cells = strip.cells;
        int cell = symbol.place();
        int end = cell + symbol.length();
        Relation relation = relationAt(strip, reading, cell);
        if ((cell >= cells.from() && end <= cells.to()) || strip.sharesGuard(symbol, cell) || match.conflicts > 0) {
            return relation;
        }
        if (match.compared() >= SHORT_OVERLAP) {
            boolean joins = match.agreed >= SHORT_OVERLAP
                    && mayJoin(strip, symbol, cell)
                    && !fitsBetterElsewhere(cells, reading, match.agreed);
            return joins ? relation : Relation.UNRELATED;
        }
        int middle = symbol.structure().middlePlace();
        boolean meets = (cell <= middle && middle <= cells.to()) || (cells.from() <= middle && middle <= end);
        if (!meets || cell > cells.to() || end < cells.from() || !reading.reachesMiddle() || match.doubted > 0) {
            return Relation.UNRELATED;
        }
        strip.halves.seeOther(line.id());
        return strip.halves.belongTogether() ? Relation.BELONGS : Relation.UNRELATED;
    }

    /** The parts of a shorter structure have other places in a longer one, where they still overlap if their digits repeat. */
    private boolean fitsBetterElsewhere(Cells cells, Reading reading, int agreed) {
        for (int cell = cells.from() - reading.symbol().length() + agreed + 1; cell < cells.to() - agreed; cell++) {
            cells.compare(reading.characters(), cell, match);
            if (match.agreed > agreed && match.holds()) {
                return true;
            }
        }
        return false;
    }

    private boolean fitsInPlace(Strip strip, Reading reading) {
        Cells cells = strip.cells;
        for (int cell = cells.from() - reading.symbol().length() + SHORT_OVERLAP;
                cell <= cells.to() - SHORT_OVERLAP;
                cell++) {
            if (strip.track.compare(reading, cell) == Track.Shift.NONE) {
                return relationAt(strip, reading, cell) == Relation.BELONGS && match.agreed >= SHORT_OVERLAP;
            }
        }
        return false;
    }

    private Relation relationAt(Strip strip, Reading reading, int cell) {
        offset = cell;
        strip.cells.compare(reading.characters(), cell, match);
        if (match.holds() && match.agreed > 0 && endsAllow(strip, reading.symbol(), cell)) {
            return Relation.BELONGS;
        }
        return match.isNearMiss() ? Relation.RIVAL : Relation.UNRELATED;
    }

    /** Nothing lies beyond a guard character. A plain guard may be a cut, if sure characters lie beyond it. */
    private static boolean endsAllow(Strip strip, Symbol symbol, int cell) {
        int from = strip.cells.from();
        int to = strip.cells.to();
        int end = cell + symbol.length();
        boolean before = cell < from ? !strip.symbol().has(End.START) : cell == from || !symbol.has(End.START);
        boolean after = end > to ? !strip.symbol().has(End.STOP) : end == to || !symbol.has(End.STOP);
        return ((before && after) || symbol.structure().canBeCut())
                && Math.max(to, end) - Math.min(from, cell) <= Symbol.MAX_LENGTH;
    }

    private Relation byOverlap(Strip strip, Reading reading, int shared) {
        Symbol symbol = reading.symbol();
        // Without guard characters nothing else limits a symbol's length, so any second way counts.
        int rival = symbol.structure().hasGuardCharacters() ? RIVAL_OVERLAP : 1;
        int ways = 0;
        int first = 0;
        int last = 0;
        int overlap = 0;
        int nearMiss = Integer.MIN_VALUE;
        for (int cell = strip.cells.from() - symbol.length() + rival; cell <= strip.cells.to() - rival; cell++) {
            strip.cells.compare(reading.characters(), cell, match);
            effort.spend(Effort.ALIGNING + match.compared());
            if (match.agreed >= LEAST_OVERLAP && match.isNearMiss()) {
                nearMiss = cell;
            } else if (match.agreed >= rival && match.holds() && endsAllow(strip, symbol, cell)) {
                first = ways++ == 0 ? cell : first;
                last = cell;
                overlap = match.agreed - match.doubted / 2;
            }
        }
        if (ways > 1) {
            strip.joins.noteRepeats(first, last + symbol.length());
            return Relation.AMBIGUOUS;
        }
        if (ways == 1 && overlap >= leastOverlap(symbol.format()) && mayJoin(strip, symbol, first)) {

            offset = first;
            return Relation.BELONGS;
        }
        // A middle that cannot be placed may be a repeat that a join would skip: one that runs on beyond the strip, or
        // has its characters in another order.
        boolean akin = overlap == RIVAL_OVERLAP || (overlap < RIVAL_OVERLAP && shared >= LEAST_OVERLAP);
        if (akin && !symbol.has(End.START) && !symbol.has(End.STOP)) {
            strip.joins.noteUnplaced();
        }
        offset = nearMiss;
        return nearMiss == Integer.MIN_VALUE ? Relation.UNRELATED : Relation.RIVAL;
    }

    /** A fragment that lengthens a strip must hold on to fresh cells, and reach across any run of repeats. */
    private static boolean mayJoin(Strip strip, Symbol symbol, int cell) {
        int from = strip.cells.from();
        int to = strip.cells.to();
        int end = cell + symbol.length();
        boolean holdsStopSide =
                strip.joins.isBeforeRepeats(cell) && strip.track.isFresh(Math.min(cell + LEAST_OVERLAP, to) - 1);
        boolean holdsStartSide =
                strip.joins.isAfterRepeats(end) && strip.track.isFresh(Math.max(end - LEAST_OVERLAP, from));
        return (end <= to || holdsStopSide) && (cell >= from || holdsStartSide);
    }
}
