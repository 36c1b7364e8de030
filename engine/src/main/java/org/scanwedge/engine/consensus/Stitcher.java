package org.scanwedge.engine.consensus;

import org.scanwedge.engine.symbology.BestFit;
import org.scanwedge.engine.symbology.Reading;

/** Keeps a strip for each label that has been glimpsed but not yet sent, and adds each reading to those it belongs to. */
final class Stitcher {
    /** When all are in use, the one that has gone longest without a reading is given up. */
    static final int STRIPS = 12;

    private static final long IDLE_MS = 400;
    private static final int IDLE_SCANS = 32;

    private final Strip[] strips = new Strip[STRIPS];
    private final int[] offsets = new int[STRIPS];
    private final Allowance allowance;
    private final Aligner aligner;

    /** A bit for each live strip. Sets of strips are passed the same way. */
    private int live;

    Stitcher(BestFit bestFit, Allowance allowance) {
        this.allowance = allowance;
        aligner = new Aligner(allowance);
        for (int i = 0; i < STRIPS; i++) {
            strips[i] = new Strip(bestFit);
        }
    }

    int live() {
        return live;
    }

    /** The first strip of a set. */
    Strip first(int set) {
        return strips[Integer.numberOfTrailingZeros(set)];
    }

    void free(int set) {
        live &= ~set;
    }

    void expire(long scan, long timeMs) {
        for (int set = live; set != 0; set &= set - 1) {
            Strip strip = first(set);
            if (scan - strip.lastScan > IDLE_SCANS || timeMs - strip.lastTimeMs > IDLE_MS) {
                free(Integer.lowestOneBit(set));
            }
        }
    }

    /** Adds a weighed reading, and returns the strips that took it. */
    int add(Reading reading, long scan, long timeMs) {
        int taken = 0;
        int rivals = 0;
        boolean ambiguous = false;
        boolean mirrored = false;
        for (int i = 0; i < STRIPS; i++) {
            if ((live >> i & 1) == 0
                    || strips[i].reader().symbology() != reading.reader().symbology()) {
                continue;
            }
            Aligner.Fit fit = aligner.align(strips[i], reading, scan);
            if (fit == Aligner.Fit.BELONGS
                    && strips[i].lastScan == scan
                    && strips[i].lastReversed != reading.isReversed()) {
                // Read backwards, a stretch gives other characters, which may fit too. Only one of the two is true.
                free(strips[i].lastWasBlind ? 1 << i : 0);
                mirrored = true;
                continue;
            }
            offsets[i] = aligner.offset();
            allowance.spend(strips[i].length() + reading.length());
            taken |= fit == Aligner.Fit.BELONGS ? 1 << i : 0;
            rivals |= fit == Aligner.Fit.RIVAL ? 1 << i : 0;
            ambiguous |= fit == Aligner.Fit.AMBIGUOUS;
        }
        for (int set = taken; set != 0; set &= set - 1) {
            first(set).add(reading, offsets[Integer.numberOfTrailingZeros(set)], scan, timeMs);
        }
        if (taken == 0 && (reading.hasStart() || reading.hasStop() || (rivals != 0 && !mirrored))) {
            int spare = spare();
            strips[spare].begin(reading, scan, timeMs);
            strips[spare].suspect = ambiguous;
            offsets[spare] = 0;
            taken = 1 << spare;
            live |= taken;
            rivals &= ~taken;
        }
        for (int set = taken; set != 0; set &= set - 1) {
            allowance.spend(Allowance.WEIGHING * first(set).length());
        }
        for (; rivals != 0; rivals &= rivals - 1) {
            for (int set = taken; set != 0; set &= set - 1) {
                first(rivals)
                        .dispute(
                                reading,
                                offsets[Integer.numberOfTrailingZeros(rivals)],
                                first(set),
                                offsets[Integer.numberOfTrailingZeros(set)]);
            }
        }
        return taken;
    }

    private int spare() {
        int oldest = 0;
        for (int i = 0; i < STRIPS; i++) {
            if ((live >> i & 1) == 0) {
                return i;
            }
            oldest = strips[i].lastScan < strips[oldest].lastScan ? i : oldest;
        }
        return oldest;
    }

    /** Whether another live strip is so long that this one may be a part of its label. */
    boolean hasLonger(Strip strip) {
        for (int set = live; set != 0; set &= set - 1) {
            Strip other = first(set);
            boolean foreign = other.reader().symbology() != strip.reader().symbology();
            // A fragment does not show what lies beyond it, so it counts as a character longer.
            int elements =
                    other.average().elements() + other.reader().alphabet().elements();
            if ((foreign || !other.isClosed())
                    && !strip.wasBeside(other.lastWholeScan)
                    && elements > strip.average().elements()) {
                return true;
            }
        }
        return false;
    }
}
