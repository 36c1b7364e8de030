package org.scanwedge.engine.consensus;

import static org.scanwedge.engine.consensus.Cells.RING;

import org.scanwedge.engine.finding.Trace;

/**
 * When, and where in the sweep, a strip's characters were last seen. While the label keeps its place from scan to scan,
 * the place of a fragment tells where it belongs, even if its characters would fit elsewhere too.
 */
final class Track {
    /**
     * A sweeping beam moves little from one scan to the next. Characters last seen longer ago than this may be those of
     * the label before, so nothing is joined to them.
     */
    private static final int FRESH_SCANS = 6;

    /** A character that has moved less than this share of its width is in the same place. */
    private static final float SAME_PLACE = 0.25f;

    /** The sweeps in the two directions have no common origin, so each has its own half of the arrays. */
    private final long[] places = new long[2 * RING];

    private final long[] scans = new long[2 * RING];

    /** The scans in a row that found the label where it was. */
    private int stays;

    enum Place {
        SAME,
        MOVED,

        /** This same scan has shown the characters in another place. */
        TWICE,
        UNKNOWN
    }

    /** Whether the label has kept its place more often in a row than by chance. */
    boolean isStill() {
        return stays >= 2;
    }

    boolean isFresh(int cell, long scan) {
        return scan - Math.max(scans[Cells.slot(cell)], scans[RING + Cells.slot(cell)]) <= FRESH_SCANS;
    }

    void clear() {
        stays = 0;
    }

    void forget(int cell) {
        scans[Cells.slot(cell)] = Integer.MIN_VALUE;
        scans[RING + Cells.slot(cell)] = Integer.MIN_VALUE;
    }

    private static int slot(Trace trace, int cell) {
        return (trace.isReversed() ? RING : 0) + Cells.slot(cell);
    }

    /** Compares a trace, laid from cell {@code offset}, with recent scans of the cells. */
    Place compare(Trace trace, int offset, Cells cells, long scan) {
        int end = Math.min(cells.to(), offset + trace.symbol().length());
        for (int cell = Math.max(cells.from(), offset); cell < end; cell++) {
            int slot = slot(trace, cell);
            if (scan - scans[slot] <= FRESH_SCANS) {
                long moved = Math.abs(trace.position(cell - offset, 0) - places[slot]);
                Place elsewhere = scans[slot] == scan ? Place.TWICE : Place.MOVED;
                return moved < SAME_PLACE * trace.width(cell - offset) ? Place.SAME : elsewhere;
            }
        }
        return Place.UNKNOWN;
    }

    void follow(Trace trace, int offset, Place place, long scan, boolean newScan) {
        if (place == Place.MOVED || place == Place.TWICE) {
            stays = 0;
        } else if (place == Place.SAME && newScan) {
            stays++;
        }
        for (int index = 0; index < trace.symbol().length(); index++) {
            places[slot(trace, offset + index)] = trace.position(index, 0);
            scans[slot(trace, offset + index)] = scan;
        }
    }
}
