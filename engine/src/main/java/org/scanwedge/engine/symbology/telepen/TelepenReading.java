package org.scanwedge.engine.symbology.telepen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.reading.Characters;
import org.scanwedge.engine.reading.Obstacle;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.reading.Snapshot;
import org.scanwedge.engine.reading.Spelling;
import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** The characters that a {@link Walk} has met, in either order; and once it has {@link #finish ended}, their reading. */
final class TelepenReading implements Reading {
    /** Misfits, in steps squared: of flawless print, and beyond which clutter fits as well. */
    private static final float FLAWLESS = 0.1f * 0.1f;

    private static final float RAGGED = 0.2f * 0.2f;

    private final Telepen format;
    private final Scan scan;
    private final Characters characters = new Characters();
    private final Spelling spelling = new Spelling();
    private final Place place = new Place();

    /** By slot. The first character that is met lies in the middle, so that there is room towards either end. */
    private final int[] values = new int[2 * Symbol.MAX_LENGTH];

    private final int[] specks = new int[values.length];
    private final float[] margins = new float[values.length];
    private final float[] misfits = new float[values.length];
    private final int[] firstEdges = new int[values.length + 1];
    private int from;
    private int to;

    private double module;
    private boolean mended;
    private float noise;

    /** A bit for each end whose guard has too little of a quiet zone. */
    private int cramped;

    TelepenReading(Telepen format, Scan scan) {
        this.format = format;
        this.scan = scan;
    }

    void clear() {
        from = Symbol.MAX_LENGTH;
        to = from;
        mended = false;
        cramped = 0;
    }

    void add(End towards, CharacterFit fit, int value) {
        int slot = towards == End.STOP ? to++ : --from;
        values[slot] = value;
        specks[slot] = fit.speck;
        margins[slot] = fit.margin;
        misfits[slot] = fit.misfit;
        firstEdges[slot] = fit.first;
        firstEdges[slot + 1] = fit.last;
        module = fit.module;
        mended |= fit.speck != CharacterFit.NO_SPECK;
    }

    void addGuard(End end, CharacterFit fit, boolean hasZone) {
        add(end, fit, end == End.START ? Telepen.START : Telepen.STOP);
        cramped |= hasZone ? 0 : 1 << end.ordinal();
    }

    int length() {
        return to - from;
    }

    int value(int index) {
        return values[from + index];
    }

    /** The sum of the values after the start. */
    int sum() {
        int sum = 0;
        for (int slot = from + 1; slot < to; slot++) {
            sum += values[slot];
        }
        return sum;
    }

    /** The outermost edge so far, as an index in the scan. */
    int edgeAt(End end) {
        return firstEdges[end == End.START ? from : to];
    }

    boolean isCramped() {
        return cramped != 0;
    }

    /** Whether it is print, and not clutter or another symbology of two widths, most of which decodes. */
    boolean isPlausible() {
        return spelling.isValid() || (noise <= RAGGED && !hasPoorGuard(End.START) && !hasPoorGuard(End.STOP));
    }

    private boolean hasPoorGuard(End end) {
        return symbol().has(end) && !isLegible(symbol().indexAt(end));
    }

    private boolean isLegible(int index) {
        return characters.isSure(index) && misfits[from + index] <= RAGGED;
    }

    /** A defect is local, so a character that fits worse than the rest is judged by its own noise. */
    void finish() {
        noise = 0;
        for (int slot = from; slot < to; slot++) {
            noise += misfits[slot] / length();
        }
        symbol().clear(format, 0);
        for (int slot = from; slot < to; slot++) {
            float confidence = CharacterFit.confidence(margins[slot], Math.max(noise, misfits[slot]));
            characters.add(values[slot], confidence, values[slot]);
        }
        symbol().setGuards(values[from] == Telepen.START, values[to - 1] == Telepen.STOP);
        spelling.spell(characters);
        place.set(position(0), position(length()), module);
    }

    @Override
    public Characters characters() {
        return characters;
    }

    @Override
    public @Nullable Symbol spelled() {
        return spelling.isValid() ? symbol() : null;
    }

    @Override
    public boolean isMended() {
        return mended;
    }

    @Override
    public Quality quality() {
        return noise <= FLAWLESS && !mended ? Quality.FLAWLESS : Quality.FAIR;
    }

    @Override
    public Trust trust(End end) {
        return Trust.SOUND;
    }

    @Override
    public boolean isReversed() {
        return firstEdges[from] < scan.origin;
    }

    @Override
    public long position(int index) {
        return Math.abs(scan.edges[firstEdges[from + index]]);
    }

    @Override
    public long width(int index) {
        return Math.abs(position(index + 1) - position(index));
    }

    @Override
    public Place place() {
        return place;
    }

    @Override
    public Snapshot snapshot() {
        List<Long> edges = new ArrayList<>();
        List<Integer> firsts = new ArrayList<>();
        for (int slot = from; slot < to; slot++) {
            firsts.add(edges.size());
            for (int edge = firstEdges[slot]; edge < firstEdges[slot + 1]; edge++) {
                if (edge != specks[slot] && edge != specks[slot] + 1) {
                    edges.add(Math.abs(scan.edges[edge]));
                }
            }
        }
        edges.add(position(length()));
        return new Snapshot(
                Codewords.of(symbol()),
                spelling.isValid(),
                false,
                mended,
                scan.elementAt(Math.min(edges.get(0), edges.get(1))) % 2 == 0,
                0,
                0,
                IntStream.range(0, length()).mapToObj(this::isLegible).toList(),
                Map.of(End.START, obstacle(End.START), End.STOP, obstacle(End.STOP)),
                List.copyOf(edges),
                List.copyOf(firsts));
    }

    private Obstacle obstacle(End end) {
        if (symbol().has(end)) {
            return (cramped >> end.ordinal() & 1) == 0 ? Obstacle.NONE : Obstacle.NARROW_ZONE;
        }
        if (length() == Symbol.MAX_LENGTH) {
            return Obstacle.TOO_LONG;
        }
        // At least a guard must follow, in which a blot may have swallowed two elements.
        int far = edgeAt(end) + (end == End.STOP ? 1 : -1) * (Telepen.STOP_ELEMENTS - 2);
        int half = firstEdges[from];
        boolean goesOn = far >= scan.first(half)
                && far <= scan.last(half)
                && Math.abs(scan.edges[far] - scan.edges[edgeAt(end)]) < 2 * width(symbol().indexAt(end));
        return goesOn ? Obstacle.BREAKS_OFF : Obstacle.RUNS_OUT;
    }
}
