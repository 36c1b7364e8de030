package org.scanwedge.engine.stitching;

import static org.scanwedge.engine.stitching.Cells.RING;
import static org.scanwedge.engine.stitching.Cells.slot;

import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** How many distinct lines spoke for and against a strip's characters and guards, by their edges or their grey levels. */
public final class Tally {
    /** Each line that contradicts a character cancels this many that support it. */
    public static final int DISSENT = 3;

    /** The lines that crossed the label from end to end, and those of them that had no speck taken out. */
    public final LineCount whole = new LineCount();

    public final LineCount unmended = new LineCount();

    /** The lines, whole or not, that showed flawless print. */
    public final LineCount flawless = new LineCount();

    public final ReferenceVotes reference = new ReferenceVotes();

    private final Cells cells;
    private final int[] support = new int[RING];
    private final int[] dissent = new int[RING];

    /** The lines that showed a cell and the one before it together. */
    private final int[] links = new int[RING];

    private final long[] lastSupported = new long[RING];
    private final long[] lastLinked = new long[RING];
    private final GuardVotes start = new GuardVotes(End.START);
    private final GuardVotes stop = new GuardVotes(End.STOP);

    Tally(Cells cells) {
        this.cells = cells;
    }

    private GuardVotes guard(End end) {
        return end == End.START ? start : stop;
    }

    /** Makes room for cells that the row is about to gain. Characters beyond a guard show that it was none. */
    void grow(int offset, int end) {
        for (int cell = offset; cell < end; cell++) {
            if (!cells.has(cell)) {
                support[slot(cell)] = 0;
                dissent[slot(cell)] = 0;
                links[slot(cell)] = 0;
                lastSupported[slot(cell)] = Line.NEVER;
                lastLinked[slot(cell)] = Line.NEVER;
            }
        }
        if (offset < cells.from() || cells.length() == 0) {
            start.clear();
        }
        if (end > cells.to()) {
            stop.clear();
        }
        whole.clear();
        unmended.clear();
        reference.clear();
    }

    /** Forgets what spoke for a cell whose value has changed, and for a guard beside it that no check vouches for. */
    void withdraw(int cell) {
        support[slot(cell)] = 0;
        links[slot(cell)] = 0;
        links[slot(cell + 1)] = 0;
        lastSupported[slot(cell)] = Line.NEVER;
        if (!cells.best.symbol().format().hasStrongCheck() && (cell == cells.from() || cell == cells.to() - 1)) {
            guard(cell == cells.from() ? End.START : End.STOP).clear();
        }
    }

    /** Counts a reading, laid from cell {@code offset}, for what it has right. */
    void count(Reading reading, int offset, long line) {
        Symbol symbol = reading.symbol();
        boolean agreedBefore = false;
        for (int index = 0; index < symbol.length(); index++) {
            int cell = offset + index;
            boolean agrees = cells.value(cell) == symbol.value(index);
            if (agrees && line > lastSupported[slot(cell)]) {
                support[slot(cell)]++;
                lastSupported[slot(cell)] = line;
            }
            if (agrees && agreedBefore) {
                link(cell, line);
            }
            agreedBefore = agrees;
        }
        countGuard(End.START, reading, offset, line);
        countGuard(End.STOP, reading, offset, line);
        flawless.countIf(reading.quality() == Reading.Quality.FLAWLESS, line);
        if (symbol.isWhole() && symbol.length() == cells.length()) {
            whole.countIf(true, line);
            unmended.countIf(!reading.isMended(), line);
            reference.count(reading, line);
        }
    }

    private void countGuard(End end, Reading reading, int offset, long line) {
        Symbol symbol = reading.symbol();
        int cell = offset + symbol.indexAt(end);
        if (symbol.has(end) && cell == cells.at(end) && cells.value(cell) == symbol.value(cell - offset)) {
            guard(end).count(reading, line);
        }
    }

    void link(int cell, long line) {
        if (line > lastLinked[slot(cell)]) {
            links[slot(cell)]++;
            lastLinked[slot(cell)] = line;
        }
    }

    /** Sets a cell against one of another strip that says otherwise. */
    void dispute(int cell, Tally rival, int rivalCell) {
        dissent[slot(cell)] = Math.max(dissent[slot(cell)], rival.supportOf(rivalCell));
        rival.dissent[slot(rivalCell)] = Math.max(rival.dissent[slot(rivalCell)], supportOf(cell));
        reference.dispute(rival.unmended.lines());
        rival.reference.dispute(unmended.lines());
    }

    int supportOf(int cell) {
        return support[slot(cell)];
    }

    /** The lines that showed the outermost character at an end. */
    public int supportAt(End end) {
        return supportOf(cells.at(end));
    }

    /** The fewest lines that agreed on any character, less {@code penalty} for each that was sure of another. */
    public int leastSupport(int penalty) {
        int least = Integer.MAX_VALUE;
        for (int cell = cells.from(); cell < cells.to(); cell++) {
            least = Math.min(least, support[slot(cell)] - penalty * dissent[slot(cell)]);
        }
        return least;
    }

    /** The fewest lines that showed any two neighbouring characters together. */
    public int leastLinks() {
        int least = Integer.MAX_VALUE;
        for (int cell = cells.from() + 1; cell < cells.to(); cell++) {
            least = Math.min(least, links[slot(cell)]);
        }
        return least;
    }

    boolean hasGuard(End end) {
        return guard(end).lines(false) > 0 || reference.lines() > 0;
    }

    /**
     * The lines that speak for the guard at an end.
     *
     * @param byReference whether the reference algorithm has settled the symbol, so that a flaw in the guard is excused
     * @param mayBeCut whether the symbol may be a part of a longer one, so that no more than one flaw is
     */
    public int guardLines(End end, boolean byReference, boolean mayBeCut) {
        int lines = guard(end).lines(byReference);
        if (mayBeCut) {
            return guard(end).isContradicted() ? 0 : lines;
        }
        return byReference ? Math.max(lines, reference.lines()) : lines;
    }

    /** The lines on which the reference algorithm read its symbol, less those that dissent cancels. */
    public int netReferenceLines() {
        int against = reference.dissent();
        for (int index = 0; reference.lines() > 0 && index < cells.length(); index++) {
            int cell = cells.from() + index;
            if (cells.value(cell) != reference.symbol().value(index) && cells.isSure(cell)) {
                against = Math.max(against, supportOf(cell));
            }
        }
        return reference.lines() - DISSENT * against;
    }
}
