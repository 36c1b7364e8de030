package org.scanwedge.engine.symbology;

import org.scanwedge.engine.Symbology;

/**
 * Finds symbols and fragments in a scan. Whenever a quiet zone arrives, it reads backwards from there, whichever guard it
 * meets. At the scan's end it reads forwards from the quiet zones that no whole symbol accounts for.
 */
public final class SymbolFinder {
    /** The fewest elements in anything worth reading: the shortest Interleaved 2 of 5 symbol. */
    private static final int SHORTEST = 17;

    /** The most whole symbols in one scan whose places are remembered; further ones are only read twice. */
    private static final int MOST_SYMBOLS = 256;

    /** Clutter may look like a whole symbol of up to this many characters. */
    private static final int SHORT_SYMBOL = 3;

    /** A quiet zone is at least this many 64ths of the six elements next to it, whatever the guard. */
    private static final int LEAST_ZONE = 20;

    /** Many spaces inside a symbol are as wide as that. Only a zone of about 5X is worth acting on at once. */
    private static final int PROMPT_ZONE = 27;

    /** Zones are sought this many elements at a time, so that one bit of a long stands for each space. */
    private static final int BLOCK = 2 * Long.SIZE;

    /** Walks may cover each element of a scan this many times over, which bounds the cost of any input. */
    private static final int EFFORT = 2;

    private final Scan scan;
    private final Reading reading;
    private final Tracer tracer;
    private final ReadingListener listener;

    /** The first and last edge of each whole symbol, in the order of the scan. */
    private final int[] taken = new int[2 * MOST_SYMBOLS];

    private int takenEdges;
    private long enabledOpenings;
    private boolean lightGround = true;
    private boolean darkGround;
    private int examined;
    private int walked;
    private boolean foundWhole;

    public SymbolFinder(Scan scan, BestFit bestFit, ReadingListener listener) {
        this.scan = scan;
        this.listener = listener;
        reading = new Reading(bestFit);
        tracer = new Tracer(scan, reading);
    }

    public void enable(Symbology symbology, boolean enabled) {
        long openings = GuardSieve.openings(Readers.of(symbology));
        enabledOpenings = enabled ? enabledOpenings | openings : enabledOpenings & ~openings;
    }

    /** Chooses the colours that a quiet zone may have. */
    public void setGrounds(boolean light, boolean dark) {
        lightGround = light;
        darkGround = dark;
    }

    /** Empties the scan. */
    public void begin() {
        scan.clear();
        examined = SHORTEST;
        takenEdges = 0;
        walked = 0;
        foundWhole = false;
    }

    /** Whether the listener accepted a whole symbol from this scan. */
    public boolean foundWhole() {
        return foundWhole;
    }

    /** Looks at the elements that were added to the scan since the last call. */
    public void catchUp() {
        if (examined >= scan.elements()) {
            return;
        }
        readBackwards(examined, false);
        examined = scan.elements();
    }

    /** Ends the scan, and reads forwards from the zones that are left if {@code thoroughly}. */
    public void end(boolean thoroughly) {
        scan.end();
        catchUp();
        if (!thoroughly) {
            return;
        }
        if (lightGround) {
            readForwards(0);
        }
        if (darkGround) {
            readForwards(1);
        }
    }

    /** Reads backwards again in the ended scan, from thin zones too. Behind one, only a fragment can be left. */
    public void findBehindThinZones() {
        readBackwards(SHORTEST, true);
    }

    private long sift(int outer) {
        return GuardSieve.sift(scan.edges, outer, Reader.width(scan.edges, outer - 1)) & enabledOpenings;
    }

    private void readBackwards(int from, boolean again) {
        if (lightGround) {
            readBackwardsOnGround(from + (from & 1), again);
        }
        if (darkGround) {
            readBackwardsOnGround(from | 1, again);
        }
    }

    private void readBackwardsOnGround(int from, boolean again) {
        long[] edges = scan.edges;
        int origin = scan.origin;
        int end = origin + scan.elements();
        for (int block = origin + from; block < end; block += BLOCK) {
            long zones = wideSpaces(edges, block, end, -6, PROMPT_ZONE);
            if (again) {
                // The last few zones could not be judged until it was known that no more would come.
                int judged = Math.max((end - QuietZone.OUTSIDE - block) / 2, 0);
                long tried = judged >= Long.SIZE ? zones : zones & ((1L << judged) - 1);
                zones = wideSpaces(edges, block, end, -6, LEAST_ZONE) & ~tried;
            }
            for (; zones != 0; zones &= zones - 1) {
                int zone = block - origin + 2 * Long.numberOfTrailingZeros(zones);
                long openings = sift(origin - zone);
                if (openings != 0 && read(openings, origin - zone, zone) && takenEdges < taken.length) {
                    taken[takenEdges++] = origin - tracer.reached();
                    taken[takenEdges++] = zone;
                }
            }
        }
    }

    private void readForwards(int ground) {
        int from = ground;
        for (int i = 0; i < takenEdges; i += 2) {
            readForwards(from, taken[i]);
            from = Math.max(from, taken[i + 1] + ((taken[i + 1] ^ ground) & 1));
        }
        readForwards(from, scan.elements());
    }

    private void readForwards(int from, int to) {
        long[] edges = scan.edges;
        int origin = scan.origin;
        int end = origin + to - SHORTEST;
        int resume = 0;
        for (int block = origin + from; block < end; block += BLOCK) {
            // The scan's first element may be a zone that began unseen, so its width does not count against it.
            long zones = wideSpaces(edges, block, end, 1, LEAST_ZONE) | (block == origin ? 1 : 0);
            for (; zones != 0; zones &= zones - 1) {
                int outer = block + 1 + 2 * Long.numberOfTrailingZeros(zones);
                long quiet = outer == origin + 1 ? edges[origin + to] : Reader.width(edges, outer - 1);
                long openings = GuardSieve.sift(edges, outer, quiet) & enabledOpenings;
                if (openings != 0 && outer >= resume && read(openings, outer, scan.elements())) {
                    resume = tracer.reached();
                }
            }
        }
    }

    /**
     * A bit for each space of a block that is wide beside the six elements that begin {@code beside} from it. Noise makes
     * that unpredictable, so there is no branch.
     */
    private static long wideSpaces(long[] edges, int block, int end, int beside, int sixtyFourths) {
        int last = (Math.min(block + BLOCK, end) - 1 - block) & ~1;
        long spaces = 0;
        for (int space = block + last; space >= block; space -= 2) {
            long six = edges[space + beside + 6] - edges[space + beside];
            spaces = 2 * spaces + ((six * sixtyFourths - Reader.width(edges, space) * 64) >>> 63);
        }
        return spaces;
    }

    /** Tries each guard that has one of the openings. The effort is bounded by the elements {@code seen} so far. */
    private boolean read(long openings, int outer, int seen) {
        for (long left = openings; left != 0 && walked <= EFFORT * seen; left = GuardSieve.withoutFirstGuard(left)) {
            boolean traced = tracer.fromGuard(GuardSieve.firstReader(left), GuardSieve.firstGuard(left), outer);
            walked += traced ? tracer.reached() - outer : 0;
            if (traced && listener.onReading(reading)) {
                foundWhole = true;
                return true;
            }
            // From its other end, a symbol that needed no mending would only read the same again.
            if (traced && reading.isWhole() && !reading.isMended() && reading.length() > SHORT_SYMBOL) {
                return true;
            }
        }
        return false;
    }

    /** Reads the parts of a known symbol that the ended scan crossed without touching a guard. */
    public void findMiddles(Landmarks known) {
        for (int ground = lightGround ? 0 : 1; ground <= (darkGround ? 1 : 0); ground++) {
            findMiddles(known, scan.origin + ground + 1, scan.origin + scan.elements());
            findMiddles(known, scan.origin - scan.elements() + ((scan.elements() ^ ground) & 1), scan.origin);
        }
    }

    private void findMiddles(Landmarks known, int from, int limit) {
        Reader reader = known.reader();
        long[] edges = scan.edges;
        int pitch = reader.alphabet.elements() + reader.layout.gapElements();
        int behind = from;
        for (int at = from; at + 2 * pitch <= limit && walked <= EFFORT * scan.elements(); at += 2) {
            if (!areAlike(at, pitch)) {
                continue;
            }
            int value = reader.decode(edges, at, Guard.START);
            if (value == Reader.UNKNOWN || !known.hasPair(value, reader.decode(edges, at + pitch, Guard.START))) {
                continue;
            }
            int first = at;
            while (first - pitch >= behind
                    && areAlike(first - pitch, pitch)
                    && reader.decode(edges, first - pitch, Guard.START) != Reader.UNKNOWN) {
                first -= pitch;
            }
            tracer.fromCharacter(reader, first);
            walked += tracer.reached() - first;
            behind = Math.max(tracer.reached(), at + 2);
            at = behind - 2;
            listener.onReading(reading);
        }
    }

    /** Whether two neighbouring characters are within an eighth of each other in width. */
    private boolean areAlike(int at, int pitch) {
        long width = scan.edges[at + pitch] - scan.edges[at];
        long next = scan.edges[at + 2 * pitch] - scan.edges[at + pitch];
        return Math.abs(next - width) * 8 < width;
    }
}
