package org.scanwedge.engine.stitching;

import org.scanwedge.engine.reading.Characters;
import org.scanwedge.engine.reading.Landmarks;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;

/** One label as it builds up over several lines: its characters, the tally of lines for them, its track and its joins. */
public final class Strip implements Landmarks {
    /** A label that has not been added to for so long has left the beam. */
    private static final int PURSUIT_MS = 40;

    /** One that has shown no new character for so long is not being swept; it is damaged or blurred. */
    private static final int GROWING_MS = 80;

    /** A speck that was mended into one more character has had so long to be seen again. */
    private static final int STRAY_MS = 30;

    final Cells cells = new Cells();
    final Track track;
    final Joins joins = new Joins();
    final Halves halves = new Halves();
    public final Tally tally = new Tally(cells);

    private final Line line;
    private int site;
    private boolean corrected;
    private boolean seenTwice;
    private boolean grewByMending;
    private long firstLine;
    private long lastLine;
    private boolean lastReversed;
    private long lastMs;
    private long grownMs;

    Strip(Line line) {
        this.line = line;
        track = new Track(line, cells);
    }

    /** Begins again with one reading, and returns the cell of its first character. */
    int begin(Reading reading) {
        Symbol symbol = reading.symbol();
        int offset = symbol.structure().isFixed() ? symbol.place() : 0;
        cells.clear(symbol.format(), offset);
        tally.flawless.clear();
        track.clear();
        joins.clear();
        halves.clear();
        site = line.site();
        corrected = false;
        seenTwice = false;
        firstLine = line.id();
        lastLine = line.id();
        add(reading, offset);
        return offset;
    }

    /** Lays a reading on the strip, its first character in cell {@code offset}. */
    void add(Reading reading, int offset) {
        Symbol symbol = reading.symbol();
        int end = offset + symbol.length();
        boolean lengthens = offset < cells.from() || end > cells.to();
        boolean isNewLine = line.id() != lastLine;
        Track.Shift shift = track.compare(reading, offset);
        joins.noteLaid(shift, cells.length() == 0 || sharesGuard(symbol, offset), lengthens);
        seenTwice |= shift == Track.Shift.MOVED && !isNewLine;
        if (lengthens) {
            tally.grow(offset, end);
            grewByMending = reading.isMended();
            grownMs = line.watchMs();
        }
        track.follow(reading, offset, shift, isNewLine);
        cells.add(reading, offset, tally);
        tally.count(reading, offset, line.id());
        halves.seeOwn(reading.reachesMiddle(), line.id());
        if (halves.belongTogether()) {
            tally.link(symbol.structure().middlePlace(), line.id());
        }
        symbol().setGuards(tally.hasGuard(End.START), tally.hasGuard(End.STOP));
        corrected |= reading.isCorrected();
        lastReversed = reading.isReversed();
        lastLine = line.id();
        lastMs = line.watchMs();
    }

    /** Whether a reading, laid from cell {@code offset}, has a guard at an end of the strip. */
    boolean sharesGuard(Symbol symbol, int offset) {
        return (symbol.has(End.START) && offset == cells.from())
                || (symbol.has(End.STOP) && offset + symbol.length() == cells.to());
    }

    /**
     * Whether a reading by the reference algorithm shows the strip to be too long: all that lies beyond it was mended out
     * of the quiet zone by one line, and has not been seen since.
     */
    boolean isOverrun(Reading reading, int offset) {
        int end = offset + reading.symbol().length();
        return reading.isByReference()
                && grewByMending
                && line.since(grownMs) >= STRAY_MS
                && (offset > cells.from() || end < cells.to())
                && (offset <= cells.from() || tally.supportOf(offset - 1) <= 1)
                && (end >= cells.to() || tally.supportOf(end) <= 1);
    }

    /** Notes, on both sides, the characters in which a reading that belongs to {@code rival} contradicts this strip. */
    void dispute(Reading reading, int offset, Strip rival, int rivalOffset) {
        Symbol symbol = reading.symbol();
        for (int cell = Math.max(cells.from(), offset); cell < Math.min(cells.to(), offset + symbol.length()); cell++) {
            int index = cell - offset;
            if (cells.value(cell) != symbol.value(index)
                    && cells.isSure(cell)
                    && reading.characters().isSure(index)) {
                tally.dispute(cell, rival.tally, rivalOffset + index);
            }
        }
        if (symbol.isWhole() && tally.whole.last() == line.id() && track.compare(reading, offset) != Track.Shift.NONE) {
            tally.reference.noteNeighbour();
            rival.tally.reference.noteNeighbour();
        }
    }

    /** Whether this line has already given the strip a reading in the other direction. */
    boolean wasReadOtherWay(Reading reading) {
        return lastLine == line.id() && lastReversed != reading.isReversed();
    }

    /** Whether it is worth searching the line for more of it, with no guard to begin at. */
    boolean isPursued() {
        int overlap = track.isStill() ? Aligner.SHORT_OVERLAP : Aligner.leastOverlap(format());
        return (tally.whole.lines() == 0 || format().structure().canBeCut())
                && cells.length() >= overlap
                && lastLine != line.id()
                && idleMs() <= PURSUIT_MS
                && line.since(grownMs) <= GROWING_MS;
    }

    /** Whether it is at the site of the line at hand. */
    boolean isHere() {
        return site == line.site();
    }

    long idleMs() {
        return line.since(lastMs);
    }

    long lastLine() {
        return lastLine;
    }

    public long firstLine() {
        return firstLine;
    }

    /** The characters as all its readings together have them. */
    public Characters characters() {
        return cells.best;
    }

    /** The same, with the guards that have been seen. */
    public Symbol symbol() {
        return cells.best.symbol();
    }

    public boolean isPlausible() {
        return cells.isPlausible();
    }

    /** Whether a reader spent the check on choosing the characters that it gave. */
    public boolean isCorrected() {
        return corrected;
    }

    /** Whether a reading that seemed to be of this label could not be placed. */
    public boolean hasUnplaced() {
        return joins.hasUnplaced();
    }

    /** Whether a reading was ever laid by its characters alone, which repeats can deceive. */
    public boolean isJoinedBlind() {
        return joins.isBlind();
    }

    /** Whether one line showed some of the characters in two places, as a label does that has them twice. */
    public boolean wasSeenTwice() {
        return seenTwice;
    }

    /** Whether two neighbouring characters come again; or if {@code singly}, one comes twice in a row. */
    public boolean repeats(boolean singly) {
        return cells.repeats(singly);
    }

    @Override
    public Format format() {
        return symbol().format();
    }

    @Override
    public boolean hasPair(int value, int next) {
        return cells.hasPair(value, next, cells.from());
    }
}
