package org.scanwedge.engine.finding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scanwedge.engine.symbology.TwoWidths;

/**
 * Tells, nearly without a branch, which guards could begin at an edge, from the quiet zone and the nine elements after it.
 * Most of a scanner's life is spent on scans with no symbol, and this is nearly all that they cost. Immutable.
 *
 * <p>Each opening of each entrance has a bit. Each measure, two neighbouring elements as a share of the first six, looks
 * up the openings that it allows; those that all allow remain. A format that is not sought has no bit, so it costs nothing.
 */
final class GuardSieve {
    static final int SHARES = 64;
    static final int MEASURES = 8;

    private static final int ANY_ZONE = MEASURES * SHARES;
    private static final int PROMPT_ZONE = ANY_ZONE + SHARES;

    /** A zone of 10X is at least this part of the six elements that follow it. */
    private static final double FULL_ZONE = 0.7;

    /** A zone of fewer shares is under 6X, and a fixed layout is then sought only if all of it can follow. */
    private static final int THIN_ZONE = 36;

    private static final int MOST_ROOM = 64;

    private final long[] allowed = new long[PROMPT_ZONE + SHARES];

    /** For each opening: whose it is, and all the openings of that entrance and of that format. */
    private final Entrance[] entrances = new Entrance[Long.SIZE];

    private final long[] siblings = new long[Long.SIZE];
    private final long[] relatives = new long[Long.SIZE];
    /** By the elements that are left in the scan, the openings of all but the fixed layouts that are longer. */
    private final long[] fitting = new long[MOST_ROOM + 1];

    private final long twoWidthOpenings;
    private final int leastZone;

    GuardSieve(List<Entrance> sought) {
        List<List<Opening>> openings = new ArrayList<>();
        for (Entrance entrance : sought) {
            openings.add(Opening.of(entrance));
        }
        mergeToFit(openings);
        int bit = 0;
        long ofTwoWidths = 0;
        for (int i = 0; i < sought.size(); i++) {
            int first = bit;
            for (Opening opening : openings.get(i)) {
                entrances[bit] = sought.get(i);
                allow(opening, 1L << bit++);
            }
            Arrays.fill(siblings, first, bit, -1L >>> (first - bit) << first);
            ofTwoWidths |= sought.get(i).format().alphabet().hasTwoWidths() ? 1L << first : 0;
        }
        twoWidthOpenings = ofTwoWidths;
        int least = 0;
        while (least < SHARES && allowed[ANY_ZONE + least] == 0) {
            least++;
        }
        leastZone = least;
        for (int one = 0; one < bit; one++) {
            int elements = entrances[one].format().structure().isFixed() ? entrances[one].mostElements() : 0;
            for (int room = Math.min(elements, MOST_ROOM); room <= MOST_ROOM; room++) {
                fitting[room] |= 1L << one;
            }
        }
        for (int one = 0; one < bit; one++) {
            for (int other = 0; other < bit; other++) {
                relatives[one] |= entrances[one].format() == entrances[other].format() ? 1L << other : 0;
            }
        }
    }

    /** While there are more openings than bits, makes one of the two that are most alike. */
    private static void mergeToFit(List<List<Opening>> openings) {
        int count = 0;
        Merger[] cheapest = new Merger[openings.size()];
        for (List<Opening> ofEntrance : openings) {
            count += ofEntrance.size();
        }
        for (int i = 0; count > Long.SIZE && i < cheapest.length; i++) {
            cheapest[i] = Merger.cheapestOf(openings.get(i));
        }
        for (; count > Long.SIZE; count--) {
            int best = 0;
            for (int i = 1; i < cheapest.length; i++) {
                best = cheapest[i].cost < cheapest[best].cost ? i : best;
            }
            List<Opening> ofEntrance = openings.get(best);
            ofEntrance.get(cheapest[best].kept).merge(ofEntrance.remove(cheapest[best].removed));
            cheapest[best] = Merger.cheapestOf(ofEntrance);
        }
    }

    private record Merger(int kept, int removed, double cost) {
        static Merger cheapestOf(List<Opening> openings) {
            Merger cheapest = new Merger(0, 0, Double.MAX_VALUE);
            for (int removed = 1; removed < openings.size(); removed++) {
                for (int kept = 0; kept < removed; kept++) {
                    double cost = openings.get(kept).costOfMerging(openings.get(removed));
                    cheapest = cost < cheapest.cost ? new Merger(kept, removed, cost) : cheapest;
                }
            }
            return cheapest;
        }
    }

    private void allow(Opening opening, long bit) {
        for (int measure = 0; measure < MEASURES + 2; measure++) {
            for (long shares = opening.shares(measure); shares != 0; shares &= shares - 1) {
                allowed[measure * SHARES + Long.numberOfTrailingZeros(shares)] |= bit;
            }
        }
    }

    /** No quiet zone is less than this many 64ths of the six elements next to it, whatever the guard. */
    int leastZone() {
        return leastZone;
    }

    Entrance first(long openings) {
        return entrances[Long.numberOfTrailingZeros(openings)];
    }

    /** All the openings of the same entrance as the first of these. */
    long likeFirst(long openings) {
        return siblings[Long.numberOfTrailingZeros(openings)];
    }

    /** All the openings of the same format, at either end. */
    long ofFirstFormat(long openings) {
        return relatives[Long.numberOfTrailingZeros(openings)];
    }

    /** The openings that could begin at edge {@code outer}, behind a quiet zone of the given width, and have room to. */
    long sift(long[] edges, int outer, long quiet, int room) {
        return sift(edges, outer, quiet, room, ANY_ZONE);
    }

    /** The same, if the zone is wide enough to act on as it arrives. */
    long siftPromptly(long[] edges, int outer, long quiet, int room) {
        return sift(edges, outer, quiet, room, PROMPT_ZONE);
    }

    private long sift(long[] edges, int outer, long quiet, int room, int zoneTable) {
        long six = (edges[outer + 6] - edges[outer]) | 1;
        long toShares = (long) ((SHARES - 1) * 0x1p56 / (double) six);
        int zone = share(TwoWidths.min(quiet, six) * toShares);
        long openings = allowed[zoneTable + zone] & (zone < THIN_ZONE ? fitting[Math.min(room, MOST_ROOM)] : -1);
        if (openings == 0) {
            return 0;
        }
        for (int measure = 0; measure < MEASURES; measure++) {
            openings &=
                    allowed[measure * SHARES + share((edges[outer + measure + 2] - edges[outer + measure]) * toShares)];
        }
        return openings;
    }

    /**
     * What the sieve must not be trusted to refuse: behind a full quiet zone, every entrance of two widths. Their reference
     * algorithms put no bound on how wide a wide element is, or how thin a narrow one.
     */
    long unsifted(long[] edges, int outer, long quiet) {
        return quiet > FULL_ZONE * (edges[outer + 6] - edges[outer]) ? twoWidthOpenings : 0;
    }

    private static int share(long fixedPoint) {
        return (int) (fixedPoint >>> 56) & (SHARES - 1);
    }
}
