package org.scanwedge.engine.finding;

import static org.scanwedge.engine.scan.Scan.width;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.reading.Landmarks;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.Inverse;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Finds symbols and fragments in a scan. Whenever a quiet zone arrives, it reads backwards from there, whichever guard it
 * meets. At the scan's end it reads forwards from the quiet zones that no whole symbol accounts for.
 */
public final class SymbolFinder {
    /** The fewest elements in anything worth reading: an add-on of two digits. */
    private static final int SHORTEST = 13;

    /** The most whole symbols in one scan whose places are remembered; further ones are only read twice. */
    private static final int MOST_SYMBOLS = 256;

    /** Clutter, or a part of another symbol, may look like a whole one of up to this many elements. */
    private static final int SHORT_SYMBOL = 37;

    /** A quiet zone that is wide enough to act on as it arrives is so many 64ths of the six elements next to it. */
    private static final int PROMPT_ZONE = 27;

    /** Zones are sought this many elements at a time, so that one bit of a long stands for each space. */
    private static final int BLOCK = 2 * Long.SIZE;

    /** Walks may cover each element of a scan this many times over, which bounds the cost of any input. */
    private static final int EFFORT = 2;

    /** And so many elements more, as several formats may each be walked in vain before the right one. */
    private static final int SPARE_EFFORT = 256;

    private static final int NONE = -1;

    private final Scan scan;
    private final TraceListener listener;
    private final MiddleFinder middles;

    /** The one that walks next, and one that holds the best fragment found at a zone meanwhile. */
    private Tracer tracer;

    private Tracer holder;

    /** The first and last edge of each whole symbol, in the order of the scan. */
    private final int[] taken = new int[2 * MOST_SYMBOLS];

    private int takenEdges;

    /** Of the label that was last seen again, as a walk backwards meets it at either end. */
    private final Imprint fromStart = new Imprint(End.START);

    private final Imprint fromStop = new Imprint(End.STOP);

    private GuardSieve sieve = new GuardSieve(List.of());
    private boolean lightGround;
    private boolean darkGround;

    /** The openings of the format that was last found whole, which is tried first, as labels stay in view. */
    private long favoured;

    private int examined;

    /** The zones from this element on were examined while more could still come, and so may have been misjudged. */
    private int provisional;

    private int walked;

    /** The edge at which the last whole symbol ended. */
    private int reached;

    private boolean foundWhole;

    /** Makes a finder that finds nothing until it is configured. */
    public SymbolFinder(Scan scan, TraceListener listener) {
        this.scan = scan;
        this.listener = listener;
        tracer = new Tracer(scan);
        holder = new Tracer(scan);
        middles = new MiddleFinder(scan, listener);
    }

    /** Chooses the formats that are sought, and the colours that a quiet zone may have. */
    public void configure(Configuration configuration) {
        sieve = new GuardSieve(Entrance.soughtBy(configuration));
        lightGround = configuration.inverse() != Inverse.ON;
        darkGround = configuration.inverse() != Inverse.OFF;
        reset();
    }

    /** Forgets what earlier scans have shown. */
    public void reset() {
        favoured = 0;
        fromStart.clear();
        fromStop.clear();
    }

    /** Begins with the scan, which has been emptied. */
    public void begin() {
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

    /** Finishes the scan, which has ended, and reads forwards from the zones that are left if {@code thoroughly}. */
    public void end(boolean thoroughly) {
        provisional = examined > SHORTEST ? examined - QuietZone.OUTSIDE : Integer.MAX_VALUE;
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

    private void readBackwards(int from, boolean again) {
        if (lightGround) {
            readBackwardsOnGround(from + (from & 1), again);
        }
        if (darkGround) {
            readBackwardsOnGround(from | 1, again);
        }
    }

    private void readBackwardsOnGround(int from, boolean again) {
        int resume = from;
        for (int zone = again ? NONE : findSameAgain(from); zone != NONE; zone = findSameAgain(resume)) {
            int first = scan.origin - reached;
            readBackwards(resume, first, false);
            take(first, zone);
            resume = zone + 2;
        }
        readBackwards(resume, scan.elements(), again);
    }

    private void readBackwards(int from, int to, boolean again) {
        long[] edges = scan.edges;
        int origin = scan.origin;
        int end = origin + to;
        for (int block = origin + from; block < end; block += BLOCK) {
            for (long zones = wideSpaces(edges, block, end, -6, again ? sieve.leastZone() : PROMPT_ZONE);
                    zones != 0;
                    zones &= zones - 1) {
                int zone = block - origin + 2 * Long.numberOfTrailingZeros(zones);
                int outer = origin - zone;
                long quiet = width(edges, outer - 1);
                if (read(again ? siftAgain(zone, quiet) : sieve.siftPromptly(edges, outer, quiet, zone), outer, zone)) {
                    take(origin - reached, zone);
                }
            }
        }
    }

    private void take(int firstEdge, int lastEdge) {
        if (takenEdges < taken.length) {
            taken[takenEdges++] = firstEdge;
            taken[takenEdges++] = lastEdge;
        }
    }

    /** The first zone at which a label in view ends, as it did before. No zone within that label need be looked at. */
    private int findSameAgain(int from) {
        int shortest = Math.min(fromStart.elements(), fromStop.elements());
        int end = scan.origin + scan.elements();
        if (shortest > scan.elements()) {
            return NONE;
        }
        for (int block = scan.origin + Math.max(from, shortest + ((shortest ^ from) & 1));
                block < end;
                block += BLOCK) {
            for (long zones = wideSpaces(scan.edges, block, end, -6, PROMPT_ZONE); zones != 0; zones &= zones - 1) {
                int zone = block - scan.origin + 2 * Long.numberOfTrailingZeros(zones);
                if (isSameAgain(fromStop, scan.origin - zone) || isSameAgain(fromStart, scan.origin - zone)) {
                    return zone;
                }
            }
        }
        return NONE;
    }

    private boolean isSameAgain(Imprint imprint, int outer) {
        if (!imprint.matches(scan.edges, outer, scan.origin)) {
            return false;
        }
        if (!listener.onSameAgain(imprint.label(), imprint.placeAt(scan.edges, outer))) {
            imprint.clear();
            return false;
        }
        reached = outer + imprint.elements();
        foundWhole = true;
        return true;
    }

    /** The openings at a zone that have not had their chance yet. */
    private long siftAgain(int zone, long quiet) {
        int outer = scan.origin - zone;
        long openings = sieve.sift(scan.edges, outer, quiet, zone);
        boolean wasPrompt = 64 * quiet > PROMPT_ZONE * (scan.edges[outer + 6] - scan.edges[outer]);
        return openings == 0 || !wasPrompt || zone >= provisional
                ? openings
                : openings & ~sieve.siftPromptly(scan.edges, outer, quiet, zone);
    }

    private void readForwards(int ground) {
        // The first zone began before the scan did, if the scan shows any of it, so its width does not count against
        // it.
        int firstBar = ground == 0 ? 1 : scan.edge(1) == 0 ? 2 : 0;
        int resume = firstBar;
        if ((takenEdges == 0 ? scan.elements() : taken[0]) >= firstBar + SHORTEST) {
            int outer = scan.origin + firstBar;
            if (readForwardsFrom(outer, scan.edge(scan.elements()))) {
                resume = reached - scan.origin - 1;
            }
        }
        for (int i = 0; i < takenEdges; i += 2) {
            readForwards(resume + ((resume ^ ground) & 1), taken[i]);
            resume = Math.max(resume, taken[i + 1]);
        }
        readForwards(resume + ((resume ^ ground) & 1), scan.elements());
    }

    private void readForwards(int from, int to) {
        long[] edges = scan.edges;
        int end = scan.origin + to - SHORTEST;
        int resume = 0;
        for (int block = scan.origin + from; block < end; block += BLOCK) {
            for (long zones = wideSpaces(edges, block, end, 1, sieve.leastZone()); zones != 0; zones &= zones - 1) {
                int outer = block + 1 + 2 * Long.numberOfTrailingZeros(zones);
                if (outer >= resume && readForwardsFrom(outer, width(edges, outer - 1))) {
                    resume = reached;
                }
            }
        }
    }

    /** {@code quiet} is the width that the zone may have, with what the scan does not show of it. */
    private boolean readForwardsFrom(int outer, long quiet) {
        long openings = sieve.sift(scan.edges, outer, quiet, scan.last(outer) - outer);
        int walkedBefore = walked;
        if (openings != 0 && read(openings, outer, scan.elements())) {
            return true;
        }
        if (walked - walkedBefore >= SHORTEST || outer == scan.origin) {
            return false;
        }
        long unsifted = sieve.unsifted(scan.edges, outer, width(scan.edges, outer - 1)) & ~openings;
        return unsifted != 0 && read(unsifted, outer, scan.elements());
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
            spaces = 2 * spaces + ((six * sixtyFourths - width(edges, space) * 64) >>> 63);
        }
        return spaces;
    }

    /**
     * Tries each entrance that has one of the openings. One zone belongs to one symbol, so if no valid symbol is found
     * there, only the best fragment is reported. The effort is bounded by the elements {@code seen} so far.
     *
     * @return whether a whole symbol accounts for the scan as far as {@link #reached}
     */
    private boolean read(long openings, int outer, int seen) {
        // A programming label may bring in another sieve, to which these openings mean nothing.
        GuardSieve source = sieve;
        int best = 0;
        int farthest = outer;
        Entrance leader = null;
        boolean anyValid = false;
        boolean settled = false;
        long left = openings;
        while (left != 0 && walked <= EFFORT * seen + SPARE_EFFORT) {
            long next = (left & favoured) != 0 ? left & favoured : left;
            Entrance entrance = source.first(next);
            left &= ~source.likeFirst(next);
            if (isOutrun(entrance, leader, farthest - outer) || !tracer.fromGuard(entrance, outer)) {
                continue;
            }
            walked += tracer.reached() - outer;
            leader = tracer.reached() > farthest ? entrance : leader;
            farthest = Math.max(farthest, tracer.reached());
            Trace trace = tracer.trace();
            if (!trace.symbol().isWhole()) {
                best = holdIfBetter(best);
            } else if (listener.onTrace(trace)) {
                favoured = source.ofFirstFormat(next);
                accept(entrance, outer);
                return true;
            } else if (trace.symbol().elements() > SHORT_SYMBOL) {
                anyValid |= trace.symbol().format().isValid(trace.symbol());
                // From its other end, a symbol that needed no mending and ended clearly would only read the same again.
                if (!trace.isMended() && !trace.isDoubtful(entrance.end().opposite())) {
                    settled = true;
                    reached = tracer.reached();
                }
            }
        }
        if (best > 0 && !anyValid) {
            listener.onTrace(holder.trace());
        }
        return settled;
    }

    /** Whether a longer layout of the same characters was followed for more than one beyond where this one would end. */
    private static boolean isOutrun(Entrance entrance, @Nullable Entrance leader, int elements) {
        Alphabet alphabet = entrance.format().alphabet();
        return leader != null
                && leader.format().alphabet() == alphabet
                && elements > entrance.mostElements() + 2 * alphabet.elements();
    }

    private int holdIfBetter(int best) {
        int merit = tracer.merit();
        if (merit <= best) {
            return best;
        }
        Tracer spare = holder;
        holder = tracer;
        tracer = spare;
        return merit;
    }

    private void accept(Entrance entrance, int outer) {
        foundWhole = true;
        reached = tracer.reached();
        Symbol label = listener.labelTraced();
        if (label != null && outer < scan.origin) {
            (entrance.end() == End.START ? fromStart : fromStop).take(label, scan.edges, outer, tracer.specks());
        }
    }

    /** Reads the parts of a known symbol that the ended scan crossed without touching either end. */
    public void findMiddles(LayoutFormat format, Landmarks known) {
        int most = EFFORT * scan.elements() + SPARE_EFFORT;
        for (int ground = lightGround ? 0 : 1; ground <= (darkGround ? 1 : 0); ground++) {
            walked = most - middles.find(format, known, ground, most - walked);
        }
    }
}
