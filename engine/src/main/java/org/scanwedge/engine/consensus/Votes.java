package org.scanwedge.engine.consensus;

import static org.scanwedge.engine.consensus.Cells.RING;
import static org.scanwedge.engine.consensus.Cells.slot;

import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.GuardWidth;
import org.scanwedge.engine.weighing.Reading;

/** How many scans spoke for and against each cell of a strip, and its guards. A scan counts once, however often it was read. */
final class Votes {
    /** Each scan that contradicts a character cancels this many that support it. */
    static final int DISSENT = 3;

    /** Without a check, a scan that can hardly choose between two characters supports neither, or one scan could decide. */
    private static final float LEANING = 1;

    /** The log-odds that the character at a guard needs, in one reading, for that guard to count. */
    private static final float VOUCHING = 4;

    private final int[] support = new int[RING];
    private final int[] dissent = new int[RING];

    /** The same from the scans that had no speck taken out. */
    private final int[] unmendedSupport = new int[RING];

    private final int[] unmendedDissent = new int[RING];

    /** The scans that showed a cell and the one before it together, both sound. */
    private final int[] links = new int[RING];

    private final long[] lastSupported = new long[RING];
    private final long[] lastLinked = new long[RING];
    private final ScanCount start = new ScanCount();
    private final ScanCount stop = new ScanCount();

    void empty(int cell) {
        support[slot(cell)] = 0;
        dissent[slot(cell)] = 0;
        unmendedSupport[slot(cell)] = 0;
        unmendedDissent[slot(cell)] = 0;
        links[slot(cell)] = 0;
        lastSupported[slot(cell)] = -1;
        lastLinked[slot(cell)] = -1;
    }

    /** The scans that showed the guard at an end, with its quiet zone. */
    ScanCount guard(End end) {
        return end == End.START ? start : stop;
    }

    /** Forgets what spoke for a cell whose value has changed, and for a guard beside it that no check vouches for. */
    void withdraw(int cell, Cells cells) {
        support[slot(cell)] = 0;
        unmendedSupport[slot(cell)] = 0;
        links[slot(cell)] = 0;
        links[slot(cell + 1)] = 0;
        if (!cells.average().symbol().format().hasStrongCheck() && cell == cells.from()) {
            start.clear();
        }
        if (!cells.average().symbol().format().hasStrongCheck() && cell == cells.to() - 1) {
            stop.clear();
        }
    }

    /** Counts a reading for what it has right. A guard, like a link, needs the character beside it right and sound. */
    void count(Reading reading, int offset, Cells cells, long scan) {
        Symbol symbol = reading.symbol();
        boolean before = false;
        for (int index = 0; index < symbol.length(); index++) {
            int cell = offset + index;
            boolean agrees = cells.value(cell) == symbol.value(index);
            if (agrees
                    && (reading.fit().confidence(index) >= LEANING
                            || symbol.format().checkOdds() > 1)) {
                int fresh = lastSupported[slot(cell)] == scan ? 0 : 1;
                support[slot(cell)] += fresh;
                unmendedSupport[slot(cell)] += reading.trace().isMended() ? 0 : fresh;
                lastSupported[slot(cell)] = scan;
            }
            boolean sound = agrees && reading.isSound(index);
            if (sound && before) {
                link(cell, scan);
            }
            before = sound;
            if (index == 0 && cell == cells.from() && vouchesFor(End.START, reading, sound)) {
                start.count(scan);
            }
            if (index == symbol.length() - 1 && cell == cells.to() - 1 && vouchesFor(End.STOP, reading, sound)) {
                stop.count(scan);
            }
        }
    }

    /** A strong check exposes a false guard but one time in a hundred, which is too often where the guard looks cut. */
    private static boolean vouchesFor(End end, Reading reading, boolean sound) {
        Symbol symbol = reading.symbol();
        return symbol.has(end)
                && (symbol.format().hasStrongCheck()
                        ? reading.guardWidth(end) != GuardWidth.CUT
                        : sound && reading.fit().confidence(symbol.indexAt(end)) >= VOUCHING);
    }

    void link(int cell, long scan) {
        links[slot(cell)] += lastLinked[slot(cell)] == scan ? 0 : 1;
        lastLinked[slot(cell)] = scan;
    }

    /** Sets a cell against one of another strip that says otherwise. */
    void dispute(int cell, Votes rival, int rivalCell) {
        hear(slot(cell), rival, slot(rivalCell));
        rival.hear(slot(rivalCell), this, slot(cell));
    }

    private void hear(int slot, Votes rival, int rivalSlot) {
        dissent[slot] = Math.max(dissent[slot], rival.support[rivalSlot]);
        unmendedDissent[slot] = Math.max(unmendedDissent[slot], rival.unmendedSupport[rivalSlot]);
    }

    int supportOf(int cell) {
        return support[slot(cell)];
    }

    /** Whether no more than one scan has shown a cell, and only with a speck taken out. */
    boolean isStray(int cell) {
        return support[slot(cell)] <= 1 && unmendedSupport[slot(cell)] == 0;
    }

    int dissentFrom(int cell) {
        return dissent[slot(cell)];
    }

    int unmendedDissentFrom(int cell) {
        return unmendedDissent[slot(cell)];
    }

    /** The fewest scans that agreed on any character, less {@code penalty} for each scan that said otherwise. */
    int leastSupport(Cells cells, int penalty) {
        int least = Integer.MAX_VALUE;
        for (int cell = cells.from(); cell < cells.to(); cell++) {
            least = Math.min(least, support[slot(cell)] - penalty * dissent[slot(cell)]);
        }
        return least;
    }

    /** The fewest scans that showed any two neighbouring characters together. */
    int leastLinks(Cells cells) {
        int least = Integer.MAX_VALUE;
        for (int cell = cells.from() + 1; cell < cells.to(); cell++) {
            least = Math.min(least, links[slot(cell)]);
        }
        return least;
    }
}
