package org.scanwedge.engine.consensus;

import org.scanwedge.engine.deblur.BlurredReading;
import org.scanwedge.engine.deblur.GuardErrors;
import org.scanwedge.engine.symbology.Symbol;

/**
 * The whole symbols that recent lines of a sensor have shown, through blur or by their edges, and that are not confirmed
 * yet. Two that differ count against each other, unless one line has shown them side by side.
 */
final class Ballot {
    private static final int CAPACITY = 6;

    /** A symbol that so many lines have not shown is forgotten. */
    private static final int FRESH_SCANS = 10;

    /** One symbol, and what speaks for it. */
    static final class Entry {
        final Symbol symbol = new Symbol();
        final ScanCount lines = new ScanCount();
        final GuardErrors guardErrors = new GuardErrors();
        long firstScan;

        /** Of the lines that were read through blur: how many, how many were flawless, and their mean confidence. */
        int blurred;

        int flawless;
        float confidence;
        boolean corrected;

        /** Where it lay in its last line, in counts, and a bit for each entry that has lain beside it. */
        private long from;

        private long to;
        private int neighbours;

        void add(BlurredReading reading) {
            blurred++;
            flawless += reading.isFlawless() ? 1 : 0;
            confidence += (reading.confidence() - confidence) / blurred;
            corrected |= reading.isCorrected();
        }
    }

    private final Entry[] entries = new Entry[CAPACITY];

    /** A bit for each entry that is in use. */
    private int live;

    Ballot() {
        for (int i = 0; i < CAPACITY; i++) {
            entries[i] = new Entry();
        }
    }

    void clear() {
        live = 0;
    }

    void expire(long scan) {
        for (int set = live; set != 0; set &= set - 1) {
            int slot = Integer.numberOfTrailingZeros(set);
            live &= scan - entries[slot].lines.last() > FRESH_SCANS ? ~(1 << slot) : live;
        }
    }

    /** Counts a line that showed a symbol between two positions. */
    Entry count(Symbol symbol, long start, long stop, long scan) {
        int found = slotOf(symbol);
        int slot = found < 0 ? admit(symbol, scan) : found;
        Entry entry = entries[slot];
        entry.lines.count(scan);
        entry.from = Math.min(start, stop);
        entry.to = Math.max(start, stop);
        for (int set = live; set != 0; set &= set - 1) {
            int other = Integer.numberOfTrailingZeros(set);
            if (entries[other].lines.last() == scan
                    && (entries[other].to < entry.from || entries[other].from > entry.to)) {
                entry.neighbours |= 1 << other;
                entries[other].neighbours |= 1 << slot;
            }
        }
        return entry;
    }

    private int admit(Symbol symbol, long scan) {
        int slot = Integer.numberOfTrailingZeros(~live);
        if (slot == CAPACITY) {
            slot = 0;
            for (int other = 1; other < CAPACITY; other++) {
                slot = entries[other].lines.last() < entries[slot].lines.last() ? other : slot;
            }
        }
        for (Entry other : entries) {
            other.neighbours &= ~(1 << slot);
        }
        Entry entry = entries[slot];
        entry.symbol.copyFrom(symbol);
        entry.lines.clear();
        entry.firstScan = scan;
        entry.guardErrors.clear();
        entry.blurred = 0;
        entry.flawless = 0;
        entry.confidence = 0;
        entry.corrected = false;
        entry.neighbours = 0;
        live |= 1 << slot;
        return slot;
    }

    private int slotOf(Symbol symbol) {
        for (int set = live; set != 0; set &= set - 1) {
            if (entries[Integer.numberOfTrailingZeros(set)].symbol.sameAs(symbol)) {
                return Integer.numberOfTrailingZeros(set);
            }
        }
        return -1;
    }

    /** Takes how a line's grey levels differ from the guards of a symbol that has been counted. */
    void measureGuards(BlurredReading reading) {
        int slot = slotOf(reading.symbol());
        if (slot >= 0) {
            entries[slot].guardErrors.add(reading.guardErrors());
        }
    }

    boolean showsSliverBeside(Symbol symbol) {
        int slot = slotOf(symbol);
        return slot >= 0 && entries[slot].guardErrors.showSliver();
    }

    /** Takes out a symbol that has been confirmed. */
    void remove(Symbol symbol) {
        int slot = slotOf(symbol);
        live &= slot < 0 ? live : ~(1 << slot);
    }

    /** The lines that showed something else instead of a symbol: all, or only those that were read through blur. */
    int against(Symbol symbol, boolean onlyBlurred) {
        int slot = slotOf(symbol);
        int lines = 0;
        for (int set = slot < 0 ? live : live & ~(1 << slot | entries[slot].neighbours); set != 0; set &= set - 1) {
            Entry other = entries[Integer.numberOfTrailingZeros(set)];
            // Edges find short symbols inside long ones, which is nothing against those.
            boolean edgesCount = !onlyBlurred && 4 * other.symbol.elements() > 3 * symbol.elements();
            lines += edgesCount ? other.lines.scans() : other.blurred;
        }
        return lines;
    }

    /** Whether something that was read through blur awaits more lines. */
    boolean hasBlurred() {
        int lines = 0;
        for (int set = live; set != 0; set &= set - 1) {
            lines += entries[Integer.numberOfTrailingZeros(set)].blurred;
        }
        return lines > 0;
    }
}
