package org.scanwedge.engine.finding;

import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Symbol;

/** A whole symbol or a fragment as one scan shows it: the characters as they decode, and where they lie. Reused. */
public final class Trace {
    private final Symbol symbol = new Symbol();
    private final Place place = new Place();

    /** For each character, the index in {@link #edges} at which the walk entered it. */
    private final int[] firstEdges = new int[Symbol.MAX_LENGTH];

    private long[] edges = new long[0];
    private int characterElements;
    private End from = End.START;
    private boolean mirrored;
    private boolean lenient;
    private boolean mended;
    private boolean reachesMiddle;
    private QuietZone startZone = QuietZone.ABSENT;
    private QuietZone stopZone = QuietZone.ABSENT;

    /** Takes the characters of a finished walk, which are in the order in which it met them. */
    void record(Walk walk, boolean withSpecksRemoved) {
        int count = walk.count;
        from = walk.from;
        edges = walk.edges;
        mirrored = walk.mirrored;
        mended = withSpecksRemoved;
        reachesMiddle = walk.reachesMiddle;
        characterElements = walk.layout.alphabet().elements();
        symbol.clear(walk.format, walk.place(from == End.START ? 0 : count - 1));
        int flags = 0;
        for (int index = 0; index < count; index++) {
            int walked = from == End.START ? index : count - 1 - index;
            symbol.add((byte) walk.decoded[walked]);
            firstEdges[index] = walk.firstEdges[walked];
            flags |= walk.decoded[walked];
        }
        lenient = (flags & LayoutFormat.LENIENT) != 0;
    }

    /** Takes the zones at which the walk began and ended. */
    void setZones(QuietZone near, QuietZone far) {
        startZone = from == End.START ? near : far;
        stopZone = from == End.START ? far : near;
        symbol.setGuards(startZone != QuietZone.ABSENT, stopZone != QuietZone.ABSENT);
    }

    public Symbol symbol() {
        return symbol;
    }

    /** Keeps only the characters from {@code first} to before {@code end}. */
    public void keep(int first, int end) {
        if (end - first < symbol.length()) {
            System.arraycopy(firstEdges, first, firstEdges, 0, end - first);
            symbol.keep(first, end);
        }
    }

    /** Drops the characters that did not decode from the ends that have no guard. */
    public void trimUnknown() {
        int first = 0;
        int end = symbol.length();
        while (first < end && !symbol.has(End.START) && symbol.value(first) == Format.UNKNOWN) {
            first++;
        }
        while (first < end && !symbol.has(End.STOP) && symbol.value(end - 1) == Format.UNKNOWN) {
            end--;
        }
        keep(first, end);
    }

    /** Whether the symbol is whole, between its zones, and the reference algorithm decoded each character as it stood. */
    public boolean isStrict() {
        return !lenient && !mended && isCertain(startZone) && isCertain(stopZone);
    }

    private static boolean isCertain(QuietZone zone) {
        return zone == QuietZone.CLEAR || zone == QuietZone.UNSEEN;
    }

    private QuietZone zone(End end) {
        return end == End.START ? startZone : stopZone;
    }

    /** The quiet zone beyond a guard, in counts; 0 where the scan itself begins or ends there. */
    public long zoneWidth(End end) {
        int guard = symbol.layout().guard(end).elements();
        return zone(end) == QuietZone.UNSEEN
                ? 0
                : element(symbol.indexAt(end), end == End.START ? -guard - 1 : characterElements + guard);
    }

    /** Whether a guard may have been made by mending or by a lost bar, with no check to vouch for it. */
    public boolean isDoubtful(End end) {
        return zone(end) == QuietZone.DOUBTFUL;
    }

    /** Whether a guard was found although its quiet zone is too narrow. */
    public boolean isCramped(End end) {
        return zone(end) == QuietZone.NARROW;
    }

    /** Whether a speck was taken out, which may have moved an edge. */
    public boolean isMended() {
        return mended;
    }

    /** Whether the walk met the guard in the middle of the symbol, even if no character beyond it. */
    public boolean reachesMiddle() {
        return reachesMiddle;
    }

    /** Whether the beam went from stop to start. */
    public boolean isReversed() {
        return mirrored == (from == End.START);
    }

    /**
     * How far an edge lies from a character's first, in counts. Edges are numbered in reading order from that one, and may
     * lie beyond the character, as far as the quiet zone.
     */
    public long offset(int index, int edge) {
        int at = firstEdges[index];
        return from == End.START
                ? edges[at + edge] - edges[at]
                : edges[at + characterElements] - edges[at + characterElements - edge];
    }

    /** The width of an element, numbered in the same way. */
    public long element(int index, int element) {
        return offset(index, element + 1) - offset(index, element);
    }

    public long width(int index) {
        return edges[firstEdges[index] + characterElements] - edges[firstEdges[index]];
    }

    /** Where in the scan an edge lies, numbered in the same way, in counts. */
    public long position(int index, int edge) {
        return Math.abs(edges[firstEdges[index] + (from == End.START ? edge : characterElements - edge)]);
    }

    /** Where in the scan the symbol's outermost edge at an end lies, in counts. */
    public long position(End end) {
        int guard = symbol.has(end) ? symbol.layout().guard(end).elements() : 0;
        return position(symbol.indexAt(end), end == End.START ? -guard : characterElements + guard);
    }

    /** Borrowed. X is taken from the last character, as if the ratio were the usual one. */
    public Place place() {
        double module = width(symbol.length() - 1) / symbol.layout().alphabet().modules();
        return place.set(position(End.START), position(End.STOP), module);
    }
}
