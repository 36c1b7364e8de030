package org.scanwedge.engine.stitching;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.reading.Landmarks;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** Keeps a strip for each label that has been glimpsed but not yet confirmed, and lays each reading on those it belongs to. */
public final class Stitcher {
    /** When all are in use, the one that has gone longest without a reading is given up. */
    private static final int STRIPS = 12;

    /** A search of the grey levels is worth repeating for so long after it gave a reading. */
    private static final int AWAITED_MS = 100;

    private final Strip[] strips = new Strip[STRIPS];
    private final int[] offsets = new int[STRIPS];
    private final Effort effort;
    private final Aligner aligner;

    /** A bit for each strip that is in use, and for each that took the last reading. */
    private int live;

    private int takers;

    public Stitcher(Line line, Effort effort) {
        this.effort = effort;
        aligner = new Aligner(line, effort);
        for (int i = 0; i < STRIPS; i++) {
            strips[i] = new Strip(line);
        }
    }

    private Strip first(int set) {
        return strips[Integer.numberOfTrailingZeros(set)];
    }

    private int firstOffset(int set) {
        return offsets[Integer.numberOfTrailingZeros(set)];
    }

    public boolean isEmpty() {
        return live == 0;
    }

    public void clear() {
        live = 0;
    }

    public void expire() {
        for (int set = live; set != 0; set &= set - 1) {
            live &= first(set).idleMs() > Line.PATIENCE_MS ? ~Integer.lowestOneBit(set) : live;
        }
    }

    /** Lays a reading on every strip that it belongs to, or begins one. Returns how many took it. */
    public int add(Reading reading) {
        Symbol symbol = reading.symbol();
        takers = 0;
        int rivals = 0;
        boolean ambiguous = false;
        boolean mirrored = false;
        for (int set = live; set != 0; set &= set - 1) {
            Strip strip = first(set);
            int bit = Integer.lowestOneBit(set);
            if (strip.format() != symbol.format() || !strip.isHere()) {
                continue;
            }
            Aligner.Relation relation = aligner.align(strip, reading);
            offsets[Integer.numberOfTrailingZeros(set)] = aligner.offset();
            effort.spend(strip.cells.length() + symbol.length());
            if (relation != Aligner.Relation.BELONGS) {
                rivals |= relation == Aligner.Relation.RIVAL ? bit : 0;
                ambiguous |= relation == Aligner.Relation.AMBIGUOUS;
            } else if (strip.wasReadOtherWay(reading)) {
                // Read backwards, a stretch gives other characters, which may fit too. Only one of the two is true.
                live &= strip.joins.lastWasBlind() ? ~bit : live;
                mirrored = true;
            } else if (strip.isOverrun(reading, aligner.offset())) {
                live &= ~bit;
            } else {
                strip.add(reading, aligner.offset());
                takers |= bit;
            }
        }
        if (takers == 0 && (symbol.has(End.START) || symbol.has(End.STOP) || (rivals != 0 && !mirrored))) {
            takers = begin(reading, ambiguous);
            rivals &= ~takers;
        }
        for (int set = takers; set != 0; set &= set - 1) {
            effort.spend(Effort.WEIGHING * first(set).cells.length());
            for (int others = rivals; others != 0; others &= others - 1) {
                first(others).dispute(reading, firstOffset(others), first(set), firstOffset(set));
            }
        }
        return Integer.bitCount(takers);
    }

    private int begin(Reading reading, boolean ambiguous) {
        int spare = Integer.numberOfTrailingZeros(~live);
        if (spare == STRIPS) {
            spare = 0;
            for (int i = 1; i < STRIPS; i++) {
                spare = strips[i].lastLine() < strips[spare].lastLine() ? i : spare;
            }
        }
        offsets[spare] = strips[spare].begin(reading);
        if (ambiguous) {
            strips[spare].joins.noteUnplaced();
        }
        live |= 1 << spare;
        return 1 << spare;
    }

    /** One of the strips that took the last reading. */
    public Strip taker(int index) {
        int set = takers;
        for (int skipped = 0; skipped < index; skipped++) {
            set &= set - 1;
        }
        return first(set);
    }

    /** Gives those strips up, as their label is known. */
    public void dropTakers() {
        live &= ~takers;
    }

    /** Whether another strip is so long that one which is whole may be a part of its label. */
    public boolean hasLongerThan(Strip whole) {
        LineCount crossings = whole.tally.whole;
        for (int set = live; set != 0; set &= set - 1) {
            Strip strip = first(set);
            Symbol other = strip.symbol();
            // A fragment does not show what lies beyond it, so it counts as a little longer. But beside the whole
            // symbol it is another label, or the same bars read from the wrong end.
            boolean mayGoOn = !other.isWhole() && !crossings.isRecent(strip.lastLine());
            int length = other.length() + (mayGoOn ? 1 : 0);
            if (other.format().elements(length) > whole.symbol().elements()
                    && strip.isHere()
                    && !crossings.isRecent(strip.tally.whole.last())
                    // Any symbol makes a few poor characters of some other format.
                    && (other.format() == whole.format() || strip.cells.isMostlySure())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a strip was lately read from grey levels. */
    public boolean awaitsGreyLevels() {
        for (int set = live; set != 0; set &= set - 1) {
            Strip strip = first(set);
            if (strip.cells.hasReadingsWithoutShapes() && strip.idleMs() <= AWAITED_MS && strip.isHere()) {
                return true;
            }
        }
        return false;
    }

    /** The next strip for which the line is worth searching; the first after null. */
    public @Nullable Landmarks nextPursued(@Nullable Landmarks after) {
        boolean passed = after == null;
        for (int set = live; set != 0; set &= set - 1) {
            Strip strip = first(set);
            if (passed && strip.isPursued() && strip.isHere()) {
                return strip;
            }
            passed |= strip == after;
        }
        return null;
    }
}
