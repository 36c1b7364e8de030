package org.scanwedge.engine.consensus;

import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.Reading;

/**
 * Finds where a reading belongs on a strip: by its place in a fixed layout, by its place in the sweep, by a guard that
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

    /** Enough where a strong check, the layout or the place in the sweep bears it out. */
    static final int SHORT_OVERLAP = 2;

    /** An overlap this long is too unlikely to be chance, and so is a second way to fit. */
    private static final int RIVAL_OVERLAP = 2;

    private final Match match = new Match();
    private final WorkBudget budget;
    private int offset;

    Aligner(WorkBudget budget) {
        this.budget = budget;
    }

    static int leastOverlap(Format format) {
        return format.hasStrongCheck() || format.layout().isFixed() ? SHORT_OVERLAP : LEAST_OVERLAP;
    }

    int offset() {
        return offset;
    }

    Relation align(Strip strip, Reading reading, long scan) {
        Symbol symbol = reading.symbol();
        if (symbol.layout().isFixed()) {
            return byLayout(strip, reading, scan);
        }
        if (strip.track.isStill() && fitsInPlace(strip, reading, scan)) {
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
                || ((byStart || byStop) && symbol.layout().hasGuardCharacters())) {
            return relation == Relation.BELONGS && isElsewhere(strip, reading, scan) ? Relation.UNRELATED : relation;
        }
        int shared = strip.cells.sharedWith(symbol);
        return shared < SHORT_OVERLAP ? Relation.UNRELATED : byOverlap(strip, reading, shared, scan);
    }

    /** The layout tells where a reading lies, so all that is asked is whether it is of the same label. */
    private Relation byLayout(Strip strip, Reading reading, long scan) {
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
                    && mayJoin(strip, symbol, cell, scan)
                    && !fitsBetterElsewhere(cells, reading, match.agreed);
            return joins ? relation : Relation.UNRELATED;
        }
        int middle = symbol.layout().middlePlace();
        boolean meets = (cell <= middle && middle <= cells.to()) || (cells.from() <= middle && middle <= end);
        if (!meets
                || cell > cells.to()
                || end < cells.from()
                || !reading.trace().reachesMiddle()
                || match.doubted > 0) {
            return Relation.UNRELATED;
        }
        strip.halves.seeOther(scan);
        return strip.halves.belongTogether() ? Relation.BELONGS : Relation.UNRELATED;
    }

    /** The parts of a shorter layout have other places in a longer one, where they still overlap if their digits repeat. */
    private boolean fitsBetterElsewhere(Cells cells, Reading reading, int agreed) {
        for (int cell = cells.from() - reading.symbol().length() + agreed + 1; cell < cells.to() - agreed; cell++) {
            cells.compare(reading.fit(), cell, match);
            if (match.agreed > agreed && match.holds()) {
                return true;
            }
        }
        return false;
    }

    private boolean fitsInPlace(Strip strip, Reading reading, long scan) {
        Cells cells = strip.cells;
        for (int cell = cells.from() - reading.symbol().length() + SHORT_OVERLAP;
                cell <= cells.to() - SHORT_OVERLAP;
                cell++) {
            if (strip.track.compare(reading.trace(), cell, cells, scan) == Track.Place.SAME) {
                return relationAt(strip, reading, cell) == Relation.BELONGS && match.agreed >= SHORT_OVERLAP;
            }
        }
        return false;
    }

    /** A plain guard may be false, so it does not tie a fragment to a label that lay still in another place. */
    private boolean isElsewhere(Strip strip, Reading reading, long scan) {
        return reading.symbol().layout().canBeCut()
                && !reading.symbol().isWhole()
                && strip.track.isStill()
                && strip.track.compare(reading.trace(), offset, strip.cells, scan) != Track.Place.SAME;
    }

    private Relation relationAt(Strip strip, Reading reading, int cell) {
        offset = cell;
        strip.cells.compare(reading.fit(), cell, match);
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
        return ((before && after) || symbol.layout().canBeCut())
                && Math.max(to, end) - Math.min(from, cell) <= Symbol.MAX_LENGTH;
    }

    private Relation byOverlap(Strip strip, Reading reading, int shared, long scan) {
        Symbol symbol = reading.symbol();
        // Without guard characters nothing else limits a symbol's length, so any second way counts.
        int rival = symbol.layout().hasGuardCharacters() ? RIVAL_OVERLAP : 1;
        int ways = 0;
        int first = 0;
        int last = 0;
        int overlap = 0;
        int nearMiss = Integer.MIN_VALUE;
        for (int cell = strip.cells.from() - symbol.length() + rival; cell <= strip.cells.to() - rival; cell++) {
            strip.cells.compare(reading.fit(), cell, match);
            budget.spend(WorkBudget.ALIGNING + match.compared());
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
        if (ways == 1
                && overlap >= leastOverlap(symbol.format())
                && !mayBeRepeat(strip.cells, symbol, first)
                && mayJoin(strip, symbol, first, scan)) {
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

    /**
     * Whether an overlap is short and ends as it begins, like 6$6. It may then be the next turn of a repeat, which nothing
     * but a strong check would expose.
     */
    private static boolean mayBeRepeat(Cells cells, Symbol symbol, int cell) {
        int from = Math.max(cell, cells.from());
        int to = Math.min(cell + symbol.length(), cells.to());
        boolean lengthens = to - from < symbol.length();
        // A doubtful character at either end, where the two differ, is no part of what holds them together.
        from += cells.value(from) == symbol.value(from - cell) ? 0 : 1;
        to -= cells.value(to - 1) == symbol.value(to - 1 - cell) ? 0 : 1;
        return !symbol.format().hasStrongCheck()
                && lengthens
                && to - from <= LEAST_OVERLAP + 1
                && cells.value(from) == cells.value(to - 1);
    }

    /** A fragment that lengthens a strip must hold on to fresh cells, and reach across any run of repeats. */
    private static boolean mayJoin(Strip strip, Symbol symbol, int cell, long scan) {
        int from = strip.cells.from();
        int to = strip.cells.to();
        int end = cell + symbol.length();
        boolean holdsStopSide =
                strip.joins.isBeforeRepeats(cell) && strip.track.isFresh(Math.min(cell + LEAST_OVERLAP, to) - 1, scan);
        boolean holdsStartSide =
                strip.joins.isAfterRepeats(end) && strip.track.isFresh(Math.max(end - LEAST_OVERLAP, from), scan);
        return (end <= to || holdsStopSide) && (cell >= from || holdsStartSide);
    }
}
