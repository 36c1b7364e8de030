package org.scanwedge.engine.consensus;

import org.scanwedge.engine.symbology.Reading;

/**
 * Where in the sweep a strip's characters were last seen. While the label keeps its place from scan to scan, the place
 * of a fragment tells where it belongs, even if its characters would fit elsewhere too.
 */
final class Track {
    /** A character that has moved less than this share of its width is in the same place. */
    private static final float SAME_PLACE = 0.25f;

    /** The sweeps in the two directions have no common origin, so each has its own half of the arrays. */
    private final long[] places = new long[2 * Strip.CELLS];

    private final long[] scans = new long[2 * Strip.CELLS];

    /** The scans in a row that found the label where it was. */
    private int stays;

    enum Place {
        SAME,
        MOVED,
        UNKNOWN
    }

    /** Whether the label has kept its place more often in a row than by chance. */
    boolean isStill() {
        return stays >= 2;
    }

    void clear() {
        stays = 0;
    }

    void forget(int cell) {
        scans[Strip.slot(cell)] = Integer.MIN_VALUE;
        scans[Strip.CELLS + Strip.slot(cell)] = Integer.MIN_VALUE;
    }

    private static int slot(Reading reading, int cell) {
        return (reading.isReversed() ? Strip.CELLS : 0) + Strip.slot(cell);
    }

    /** Compares a reading, laid from cell {@code offset}, with recent scans of the cells {@code from} to {@code to}. */
    Place compare(Reading reading, int offset, int from, int to, long scan) {
        for (int cell = Math.max(from, offset); cell < Math.min(to, offset + reading.length()); cell++) {
            int slot = slot(reading, cell);
            if (scan - scans[slot] <= Aligner.FRESH_SCANS) {
                long begin = reading.beginOf(cell - offset);
                long width = Math.abs(reading.endOf(cell - offset) - begin);
                return Math.abs(begin - places[slot]) < SAME_PLACE * width ? Place.SAME : Place.MOVED;
            }
        }
        return Place.UNKNOWN;
    }

    void follow(Reading reading, int offset, Place place, long scan, boolean newScan) {
        if (place == Place.MOVED) {
            stays = 0;
        } else if (place == Place.SAME && newScan) {
            stays++;
        }
        for (int index = 0; index < reading.length(); index++) {
            places[slot(reading, offset + index)] = reading.beginOf(index);
            scans[slot(reading, offset + index)] = scan;
        }
    }
}
