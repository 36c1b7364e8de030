package org.scanwedge.engine.symbology;

import java.util.Arrays;

/**
 * Tells, without a branch, which guards could begin at an edge, from the quiet zone and the nine elements after it.
 * Most of a scanner's life is spent on scans with no symbol, and this is nearly all that they cost.
 *
 * <p>Each opening of each guard has a bit. Each measurement, as a share of the first six elements, looks up the openings
 * that it allows; those that all allow remain.
 */
final class GuardSieve {

    private static final int SHARES = 64;
    private static final int MEASURES = 8;
    private static final int QUIET = MEASURES * SHARES;

    /** How far, in X, two neighbouring elements together may be off. */
    private static final double TOLERANCE = 0.75;

    /** The same beyond the six elements that give the scale. */
    private static final double FAR_TOLERANCE = 1.2;

    private static final long[] ALLOWED = new long[QUIET + SHARES];

    /** For each opening: whose it is, and all the openings of that guard. */
    private static final Reader[] READERS = new Reader[Long.SIZE];

    private static final Guard[] GUARDS = new Guard[Long.SIZE];
    private static final long[] SIBLINGS = new long[Long.SIZE];

    static {
        int bit = 0;
        for (Reader reader : Readers.ALL) {
            for (Guard guard : Guard.values()) {
                int first = bit;
                for (double[] widths : reader.openings(guard)) {
                    READERS[bit] = reader;
                    GUARDS[bit] = guard;
                    allow(widths, reader.layout.quietZone(), 1L << bit++);
                }
                Arrays.fill(SIBLINGS, first, bit, -1L >>> (first - bit) << first);
            }
        }
    }

    private GuardSieve() {}

    private static void allow(double[] widths, double quietZone, long opening) {
        double six = widths[0] + widths[1] + widths[2] + widths[3] + widths[4] + widths[5];
        for (int share = 0; share < SHARES; share++) {
            double modules = (share + 0.5) * six / (SHARES - 1);
            for (int measure = 0; measure < MEASURES; measure++) {
                if (measure + 1 >= widths.length
                        || Math.abs(modules - widths[measure] - widths[measure + 1])
                                < (measure < 5 ? TOLERANCE : FAR_TOLERANCE)) {
                    ALLOWED[measure * SHARES + share] |= opening;
                }
            }
            if (modules > 0.9 * quietZone) {
                ALLOWED[QUIET + share] |= opening;
            }
        }
    }

    /** The bits of one symbology's openings. */
    static long openings(Reader reader) {
        long openings = 0;
        for (int bit = 0; bit < Long.SIZE; bit++) {
            openings |= reader.equals(READERS[bit]) ? 1L << bit : 0;
        }
        return openings;
    }

    static Reader firstReader(long openings) {
        return READERS[Long.numberOfTrailingZeros(openings)];
    }

    static Guard firstGuard(long openings) {
        return GUARDS[Long.numberOfTrailingZeros(openings)];
    }

    static long withoutFirstGuard(long openings) {
        return openings & ~SIBLINGS[Long.numberOfTrailingZeros(openings)];
    }

    /** The openings that could begin at edge {@code outer}, behind a quiet zone of the given width. */
    static long sift(long[] edges, int outer, long quiet) {
        long six = (edges[outer + 6] - edges[outer]) | 1;
        long toShares = (long) ((SHARES - 1) * 0x1p56 / (double) six);
        long openings = ALLOWED[QUIET + share(TwoWidths.min(quiet, six) * toShares)];
        for (int measure = 0; measure < MEASURES; measure++) {
            openings &=
                    ALLOWED[measure * SHARES + share((edges[outer + measure + 2] - edges[outer + measure]) * toShares)];
        }
        return openings;
    }

    private static int share(long fixedPoint) {
        return (int) (fixedPoint >>> 56) & (SHARES - 1);
    }
}
