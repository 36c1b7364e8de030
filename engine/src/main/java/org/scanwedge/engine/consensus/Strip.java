package org.scanwedge.engine.consensus;

import org.scanwedge.engine.finding.Landmarks;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.Reading;

/** One label as it builds up over several scans: its characters, the votes for them, its track and its joins. */
final class Strip implements Landmarks {
    final Cells cells = new Cells();
    final Votes votes = new Votes();
    final ReferenceVotes reference = new ReferenceVotes();
    final Track track = new Track();
    final Joins joins = new Joins();
    final Halves halves = new Halves();

    /** The scans that crossed the label from end to end. */
    final ScanCount whole = new ScanCount();

    /** Those of them that had no speck taken out. */
    final ScanCount unmended = new ScanCount();

    private boolean flawless;
    private boolean lastReversed;
    private long lastScan;
    private long lastTimeMs;
    private int firstLength;
    private long firstScan;
    private long grownScan;

    /** Begins again with one reading, and returns the cell of its first character. */
    int begin(Reading reading, long scan, long timeMs) {
        Symbol symbol = reading.symbol();
        int offset = symbol.layout().isFixed() ? symbol.place() : 0;
        cells.clear(offset);
        votes.guard(End.START).clear();
        track.clear();
        joins.clear();
        halves.clear();
        flawless = true;
        firstScan = scan;
        firstLength = symbol.length();
        add(reading, offset, scan, timeMs);
        return offset;
    }

    /** Lays a reading on the strip, its first character in cell {@code offset}. */
    void add(Reading reading, int offset, long scan, long timeMs) {
        Symbol symbol = reading.symbol();
        int end = offset + symbol.length();
        boolean lengthens = offset < cells.from() || end > cells.to();
        Track.Place place = track.compare(reading.trace(), offset, cells, scan);
        joins.noteLaid(place, cells.length() == 0 || sharesGuard(symbol, offset), lengthens);
        if (lengthens) {
            grow(offset, end, scan);
        }
        cells.add(reading.fit(), offset, votes);
        track.follow(reading.trace(), offset, place, scan, scan != lastScan);
        votes.count(reading, offset, cells, scan);
        halves.seeOwn(reading.trace().reachesMiddle(), scan);
        if (halves.belongTogether()) {
            votes.link(symbol.layout().middlePlace(), scan);
        }
        if (symbol.isWhole() && symbol.length() == cells.length()) {
            whole.count(scan);
            if (!reading.trace().isMended()) {
                unmended.count(scan);
            }
            if (reading.isByReference()) {
                reference.count(reading, scan);
            }
        }
        symbol().setGuards(
                        guardScans(End.START, reference.scans(false)) > 0,
                        guardScans(End.STOP, reference.scans(false)) > 0);
        flawless &= reading.fit().isCrisp() && !reading.trace().isMended() && !reading.mayHaveLostElements();
        lastReversed = reading.trace().isReversed();
        lastScan = scan;
        lastTimeMs = timeMs;
    }

    /** Whether a reading, laid from cell {@code offset}, has a guard at an end of the strip. */
    boolean sharesGuard(Symbol symbol, int offset) {
        return (symbol.has(End.START) && offset == cells.from())
                || (symbol.has(End.STOP) && offset + symbol.length() == cells.to());
    }

    /**
     * Whether a reading by the reference algorithm shows the strip to be too long: all that lies beyond it was mended out of
     * the quiet zone by one scan, and has not been seen since.
     */
    boolean isOverrun(Reading reading, int offset, long scan) {
        int end = offset + reading.symbol().length();
        return reading.isByReference()
                && scan - grownScan >= Evidence.REFERENCE_SCANS
                && (offset > cells.from() || end < cells.to())
                && (offset <= cells.from() || votes.isStray(offset - 1))
                && (end >= cells.to() || votes.isStray(end));
    }

    /** Characters beyond a guard show that it was only a place where the beam left the label. */
    private void grow(int offset, int end, long scan) {
        for (int cell = offset; cell < end; cell++) {
            if (!cells.has(cell)) {
                votes.empty(cell);
                track.forget(cell);
            }
        }
        if (offset < cells.from()) {
            votes.guard(End.START).clear();
        }
        if (end > cells.to()) {
            votes.guard(End.STOP).clear();
        }
        whole.clear();
        unmended.clear();
        reference.clear();
        grownScan = scan;
    }

    /** Notes, on both sides, the characters in which a reading that belongs to {@code rival} contradicts this strip. */
    void dispute(Reading reading, int offset, Strip rival, int rivalOffset, long scan) {
        Symbol symbol = reading.symbol();
        for (int cell = Math.max(cells.from(), offset); cell < Math.min(cells.to(), offset + symbol.length()); cell++) {
            int index = cell - offset;
            if (cells.value(cell) != symbol.value(index)
                    && cells.isSure(cell)
                    && reading.fit().isSure(index)) {
                votes.dispute(cell, rival.votes, rivalOffset + index);
            }
        }
        if (symbol.isWhole()
                && whole.last() == scan
                && track.compare(reading.trace(), offset, cells, scan) != Track.Place.SAME) {
            reference.noteNeighbour();
            rival.reference.noteNeighbour();
        }
    }

    /** The best fit's characters, with the guards that have been seen. */
    Symbol symbol() {
        return cells.average().symbol();
    }

    /** The scans that showed the guard at an end, given those that count for the reference algorithm's symbol. */
    int guardScans(End end, int referenceScans) {
        return Math.max(votes.guard(end).scans(), referenceScans);
    }

    /** The same, less one for each scan that was sure of data in the place of a guard character which no check covers. */
    int undisputedGuardScans(End end, int referenceScans) {
        boolean exposed = format().layout().hasGuardCharacters() && !format().hasStrongCheck();
        int against = exposed ? votes.dissentFrom(end == End.START ? cells.from() : cells.to() - 1) : 0;
        return Math.max(votes.guard(end).scans() - against, referenceScans);
    }

    /** Whether both guards were seen in most of the scans that saw the characters next to them. */
    boolean hasSteadyGuards(int referenceScans) {
        return 5 * guardScans(End.START, referenceScans) >= 3 * votes.supportOf(cells.from())
                && 5 * guardScans(End.STOP, referenceScans) >= 3 * votes.supportOf(cells.to() - 1);
    }

    /** How many scans the beam took to uncover each further character; 0 if it saw them all at once. */
    int scansPerCharacter() {
        int grown = cells.length() - firstLength;
        return grown == 0 ? 0 : (int) ((grownScan - firstScan + grown - 1) / grown);
    }

    /** Whether every reading was crisp as it stood. */
    boolean isFlawless() {
        return flawless;
    }

    /** Whether this scan has already given the strip a reading in the other direction. */
    boolean wasReadOtherWay(Reading reading, long scan) {
        return lastScan == scan && lastReversed != reading.trace().isReversed();
    }

    long firstScan() {
        return firstScan;
    }

    long grownScan() {
        return grownScan;
    }

    long lastScan() {
        return lastScan;
    }

    long lastTimeMs() {
        return lastTimeMs;
    }

    /** Takes the label as having stayed in view until now. */
    void bridge(long timeMs) {
        lastTimeMs = timeMs;
    }

    @Override
    public Format format() {
        return symbol().format();
    }

    @Override
    public boolean hasPair(int value, int next) {
        return cells.hasPair(value, next);
    }
}
