package org.scanwedge.engine.consensus;

import org.scanwedge.engine.consensus.Aligner.Relation;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.Reading;

/** Keeps a strip for each label that has been glimpsed but not yet sent, and adds each reading to those it belongs to. */
final class Stitcher {
    /** When all are in use, the one that has gone longest without a reading is given up. */
    static final int STRIPS = 12;

    private static final long IDLE_MS = 400;
    private static final int IDLE_SCANS = 32;

    private final Strip[] strips = new Strip[STRIPS];
    private final int[] offsets = new int[STRIPS];
    private final WorkBudget budget;
    private final Aligner aligner;

    /** A bit for each live strip. Sets of strips are passed the same way. */
    private int live;

    Stitcher(WorkBudget budget) {
        this.budget = budget;
        aligner = new Aligner(budget);
        for (int i = 0; i < STRIPS; i++) {
            strips[i] = new Strip();
        }
    }

    int live() {
        return live;
    }

    /** The first strip of a set. */
    Strip first(int set) {
        return strips[Integer.numberOfTrailingZeros(set)];
    }

    private int firstOffset(int set) {
        return offsets[Integer.numberOfTrailingZeros(set)];
    }

    void free(int set) {
        live &= ~set;
    }

    /** Takes every label as having stayed in view until now. */
    void bridge(long timeMs) {
        for (int set = live; set != 0; set &= set - 1) {
            first(set).bridge(timeMs);
        }
    }

    void expire(long scan, long timeMs) {
        for (int set = live; set != 0; set &= set - 1) {
            Strip strip = first(set);
            if (scan - strip.lastScan() > IDLE_SCANS || timeMs - strip.lastTimeMs() > IDLE_MS) {
                free(Integer.lowestOneBit(set));
            }
        }
    }

    /** Adds a reading, and returns the strips that took it. */
    int add(Reading reading, long scan, long timeMs) {
        Symbol symbol = reading.symbol();
        int taken = 0;
        int rivals = 0;
        boolean ambiguous = false;
        boolean mirrored = false;
        for (int set = live; set != 0; set &= set - 1) {
            Strip strip = first(set);
            int bit = Integer.lowestOneBit(set);
            if (strip.format() != symbol.format()) {
                continue;
            }
            Relation relation = aligner.align(strip, reading, scan);
            if (relation == Relation.BELONGS && strip.wasReadOtherWay(reading, scan)) {
                // Read backwards, a stretch gives other characters, which may fit too. Only one of the two is true.
                free(strip.joins.lastWasBlind() ? bit : 0);
                mirrored = true;
                continue;
            }
            if (relation == Relation.BELONGS && strip.isOverrun(reading, aligner.offset(), scan)) {
                free(bit);
                continue;
            }
            offsets[Integer.numberOfTrailingZeros(set)] = aligner.offset();
            budget.spend(strip.cells.length() + symbol.length());
            taken |= relation == Relation.BELONGS ? bit : 0;
            rivals |= relation == Relation.RIVAL ? bit : 0;
            ambiguous |= relation == Relation.AMBIGUOUS;
        }
        for (int set = taken; set != 0; set &= set - 1) {
            first(set).add(reading, firstOffset(set), scan, timeMs);
        }
        if (taken == 0 && (symbol.has(End.START) || symbol.has(End.STOP) || (rivals != 0 && !mirrored))) {
            taken = begin(reading, ambiguous, scan, timeMs);
            rivals &= ~taken;
        }
        for (int set = taken; set != 0; set &= set - 1) {
            budget.spend(WorkBudget.WEIGHING * first(set).cells.length());
            for (int others = rivals; others != 0; others &= others - 1) {
                first(others).dispute(reading, firstOffset(others), first(set), firstOffset(set), scan);
            }
        }
        return taken;
    }

    private int begin(Reading reading, boolean ambiguous, long scan, long timeMs) {
        int spare = spare();
        offsets[spare] = strips[spare].begin(reading, scan, timeMs);
        if (ambiguous) {
            strips[spare].joins.noteUnplaced();
        }
        live |= 1 << spare;
        return 1 << spare;
    }

    private int spare() {
        int oldest = 0;
        for (int i = 0; i < STRIPS; i++) {
            if ((live >> i & 1) == 0) {
                return i;
            }
            oldest = strips[i].lastScan() < strips[oldest].lastScan() ? i : oldest;
        }
        return oldest;
    }

    /**
     * Whether a live strip is so long that a symbol, which some scans showed whole, may be a part of its label.
     *
     * @param unseen the characters that a fragment is taken to have beyond what it shows
     */
    boolean hasLonger(Symbol symbol, ScanCount whole, int unseen) {
        for (int set = live; set != 0; set &= set - 1) {
            Strip strip = first(set);
            Symbol other = strip.symbol();
            // Beside the whole symbol, a fragment is another label or the same bars read from the wrong end.
            boolean mayGoOn = !other.isWhole() && !whole.isRecent(strip.lastScan());
            int beyond = mayGoOn ? unseen * other.layout().alphabet().elements() : 0;
            // Any symbol makes a few poor characters of some other format.
            boolean isPrint = other.format() == symbol.format() || strip.cells.isMostlySure();
            if (other.elements() + beyond > symbol.elements() && isPrint && !whole.isRecent(strip.whole.last())) {
                return true;
            }
        }
        return false;
    }
}
