package org.scanwedge.labels.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanwedge.engine.deblur.BlurredReading;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.finding.Obstacle;
import org.scanwedge.engine.finding.Scan;
import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Part;
import org.scanwedge.engine.weighing.Reading;
import org.scanwedge.engine.weighing.Spelling;

/** What the decoder found and weighed in one stretch of a scan: a copy of its {@link Reading} or {@link BlurredReading}. */
public final class Outline {
    private static final int SHORTEST_FRAGMENT = 2;

    private final Codewords symbol;
    private final boolean valid;
    private final boolean byReference;
    private final boolean mended;
    private final boolean inverse;
    private final double blur;
    private final double pixels;
    private final BitSet legible = new BitSet();
    private final Map<End, Obstacle> obstacles = new EnumMap<>(End.class);

    /** Where the edges lie, from start to stop, and which of them begins each character. */
    private final long[] edges;

    private final int[] firstEdges;

    private Outline(Reading reading, Spelling spelling, Scan scan) {
        Trace trace = reading.trace();
        byReference = reading.isByReference();
        valid = byReference
                || (reading.symbol().isWhole()
                        && reading.fit().isPlausible()
                        && spelling.confidence() >= Spelling.LIKELY);
        symbol = Codewords.of(valid ? spelling.symbol() : reading.symbol());
        mended = trace.isMended();
        blur = 0;
        pixels = 0;
        for (End end : End.values()) {
            obstacles.put(end, Obstacle.at(end, trace, scan));
        }
        Layout layout = symbol.layout();
        firstEdges = new int[symbol.length()];
        List<Long> positions = new ArrayList<>();
        for (int index = 0; index < symbol.length(); index++) {
            legible.set(index, byReference || reading.fit().isLegible(index));
            int first = index == 0 ? -guardElements(End.START) : 1 - layout.elementsBefore(symbol.place() + index);
            int last = layout.alphabet().elements() + (index == symbol.length() - 1 ? guardElements(End.STOP) : 0);
            firstEdges[index] = positions.size() - first;
            for (int edge = first; edge <= last; edge++) {
                positions.add(trace.position(index, edge));
            }
        }
        edges = positions.stream().mapToLong(Long::longValue).toArray();
        boolean firstIsDark = scan.elementAt(Math.min(trace.position(0, 0), trace.position(0, 1))) % 2 == 1;
        inverse = firstIsDark != layout.startsWithBar(symbol.place());
    }

    /** Grey levels give only the outer edges, so the others are put where they would be in perfect print. */
    Outline(BlurredReading reading) {
        symbol = Codewords.of(reading.symbol());
        valid = true;
        byReference = false;
        mended = false;
        inverse = reading.isInverse();
        blur = reading.blur();
        pixels = reading.module();
        legible.set(0, symbol.length());
        Layout layout = symbol.layout();
        Alphabet alphabet = layout.alphabet();
        List<Integer> excesses = new ArrayList<>();
        firstEdges = new int[symbol.length()];
        for (int index = 0; index < symbol.length(); index++) {
            Part.Guard before = index == 0
                    ? layout.guard(End.START)
                    : layout.isGapped() ? new Part.Guard("1") : layout.guardBefore(index);
            IntStream.range(0, before.elements()).forEach(element -> excesses.add(before.excess(element, End.START)));
            firstEdges[index] = excesses.size();
            for (int element = 0; element < alphabet.elements(); element++) {
                excesses.add(alphabet.excess(symbol.value(index), element));
            }
        }
        Part.Guard stop = layout.guard(End.STOP);
        IntStream.range(0, stop.elements()).forEach(element -> excesses.add(stop.excess(element, End.START)));
        double[] modules = new double[excesses.size() + 1];
        Arrays.setAll(
                modules, edge -> edge == 0 ? 0 : modules[edge - 1] + 1 + excesses.get(edge - 1) * alphabet.usualStep());
        double start = reading.position(End.START);
        double scale = (reading.position(End.STOP) - start) / modules[excesses.size()];
        edges = Arrays.stream(modules)
                .mapToLong(x -> Math.round((start + x * scale) * Digitiser.COUNTS_PER_SAMPLE))
                .toArray();
    }

    /** Weighs a trace, with a borrowed reading and spelling. There is no outline of a fragment that is not print. */
    static Optional<Outline> of(Trace trace, Scan scan, Reading reading, Spelling spelling) {
        if (trace.symbol().isWhole()) {
            reading.weighWhole(trace);
            spelling.spell(reading.fit());
            return Optional.of(new Outline(reading, spelling, scan));
        }
        trace.trimUnknown();
        boolean print = trace.symbol().length() >= SHORTEST_FRAGMENT
                && reading.weighFragment(trace)
                && reading.symbol().length() >= SHORTEST_FRAGMENT
                && reading.fit().isPlausible();
        return print ? Optional.of(new Outline(reading, spelling, scan)) : Optional.empty();
    }

    private int guardElements(End end) {
        return symbol.has(end) ? symbol.layout().guard(end).elements() : 0;
    }

    public Codewords symbol() {
        return symbol;
    }

    /** Whether it is whole, valid and likely enough to be taken at its word. */
    public boolean isValid() {
        return valid;
    }

    public boolean isByReference() {
        return byReference;
    }

    public boolean isMended() {
        return mended;
    }

    /** Whether it was made out from grey levels, so that its edges are not measured. */
    public boolean isBlurred() {
        return blur > 0;
    }

    /** The standard deviation of the spot, in X. */
    public double blur() {
        return blur;
    }

    /** The samples in an X, if it is blurred. */
    public double pixels() {
        return pixels;
    }

    /** Whether the bars are light on a dark ground. */
    public boolean isInverse() {
        return inverse;
    }

    /** Whether the beam went from stop to start. */
    public boolean isReversed() {
        return edges[0] > edges[edges.length - 1];
    }

    public boolean isLegible(int index) {
        return legible.get(index);
    }

    public int legibleCharacters() {
        return legible.cardinality();
    }

    /** The legible characters in a row from one end. Beyond one that is not, the rest may be out of step. */
    public int legibleFrom(End end) {
        int length = symbol().length();
        return (int) IntStream.range(0, length)
                .takeWhile(i -> isLegible(end == End.START ? i : length - 1 - i))
                .count();
    }

    public int legibleElements() {
        return legibleCharacters() * symbol.layout().alphabet().elements();
    }

    /** Whether every character is legible. */
    public boolean isClear() {
        return legibleCharacters() == symbol.length();
    }

    public boolean meets(Obstacle obstacle, End end) {
        return obstacles.get(end) == obstacle;
    }

    public boolean meets(Obstacle obstacle) {
        return obstacles.containsValue(obstacle);
    }

    public long[] edges() {
        return edges.clone();
    }

    /** The index in {@link #edges} of the one that begins a character. */
    public int firstEdge(int index) {
        return firstEdges[index];
    }

    public Span span() {
        return Span.between(edges[0], edges[edges.length - 1]);
    }

    public Span character(int index) {
        return Span.between(
                edges[firstEdges[index]],
                edges[firstEdges[index] + symbol.layout().alphabet().elements()]);
    }

    /** The place of the next character beyond an end. */
    public Span beyond(End end) {
        Span last = character(end == End.START ? 0 : symbol.length() - 1);
        long step = meetsFirst(end) ? -last.width() : last.width();
        return new Span(last.from() + step, last.to() + step);
    }

    /** Whether the beam came to this end before the other. */
    boolean meetsFirst(End end) {
        return (end == End.STOP) == isReversed();
    }

    /** Ranks the rival explanations of one stretch of bars: about the elements that this one explains. */
    public int merit() {
        Layout layout = symbol.layout();
        int pitch = layout.alphabet().elements() + (layout.isGapped() ? 1 : 0);
        // A guard character says more than a plain guard: Code 39 with wide gaps is also Interleaved 2 of 5.
        int guards = symbol.guards().size() * (layout.hasGuardCharacters() ? pitch : 3);
        return (valid ? symbol.length() + 1 : legibleCharacters()) * pitch
                + guards
                - (meets(Obstacle.NARROW_ZONE) ? pitch : 0);
    }
}
