package org.scanwedge.engine.deblur;

import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.reading.Characters;
import org.scanwedge.engine.reading.Obstacle;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.reading.Snapshot;
import org.scanwedge.engine.reading.Spelling;
import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/** The whole symbol that best explains a stretch of one line's grey levels, and how well it does. Mutable and reused. */
public final class BlurredReading implements Reading {
    /** The right symbol mostly leaves 1 or 2% of the variance unexplained, and the best of the wrong ones over 10%. */
    private static final float MOST_MISFIT = 0.07f;

    private static final float CLOSE_MISFIT = 0.025f;
    private static final float HEAVY_BLUR = 1;

    /** With enough blur anything looks like a symbol. */
    private static final float MOST_BLUR = 1.6f;

    /** Every line tries thousands of modules, directions and shapes, and a scanner sees millions of lines. */
    private static final float LEAST_SIGNIFICANCE = 25;

    final Symbol symbol = new Symbol();
    private final GuardErrors atStart = new GuardErrors();
    private final GuardErrors atStop = new GuardErrors();

    /** Whether the bars are light on a dark ground. */
    boolean inverse;

    boolean valid;

    /** Whether a symbol that fails the check fits better. */
    boolean corrected;

    /** The natural log-odds against the next best valid symbol of its format. */
    float confidence;

    /** The natural log-odds against a stretch that is as busy and as blurred, but is no symbol. */
    float significance;

    /** The share of the grey levels' variance that it leaves unexplained. */
    float misfit;

    /** The standard deviation of the spot, in X. */
    float blur;

    /** Where in the line its outermost edges lie, and X, in samples. */
    float start;

    float stop;
    float module;

    private final Characters characters = new Characters();
    private final Place place = new Place();

    /** Whether it fits better than the best of so many patterns would fit clutter or another symbology. */
    boolean isPlausible() {
        return misfit <= MOST_MISFIT && blur <= MOST_BLUR && significance >= LEAST_SIGNIFICANCE;
    }

    /** Whether it fits as good print does. */
    boolean isClose() {
        return misfit <= CLOSE_MISFIT;
    }

    public GuardErrors guardErrors(End end) {
        return end == End.START ? atStart : atStop;
    }

    /** The search knows the odds of the whole symbol only, so each character gets its share of them. */
    BlurredReading withCharacters() {
        characters.symbol().clear(symbol.format(), 0);
        for (int index = 0; index < symbol.length(); index++) {
            characters.add(symbol.value(index), Spelling.shareOf(confidence, symbol, index), symbol.value(index));
        }
        characters.symbol().setGuards(true, true);
        return this;
    }

    void copyFrom(BlurredReading other) {
        symbol.copyFrom(other.symbol);
        atStart.clear();
        atStart.add(other.atStart);
        atStop.clear();
        atStop.add(other.atStop);
        inverse = other.inverse;
        valid = other.valid;
        corrected = other.corrected;
        confidence = other.confidence;
        significance = other.significance;
        misfit = other.misfit;
        blur = other.blur;
        start = other.start;
        stop = other.stop;
        module = other.module;
    }

    @Override
    public Characters characters() {
        return characters;
    }

    @Override
    public @Nullable Symbol spelled() {
        return confidence >= Spelling.SURE ? characters.symbol() : null;
    }

    @Override
    public boolean isConclusive() {
        return isClose()
                && confidence >= 2 * Spelling.CERTAIN
                && symbol.format().checkOdds() > 1
                && !corrected
                && !symbol.isShort();
    }

    @Override
    public boolean isCorrected() {
        return corrected;
    }

    /** Under heavy blur a false guard fits closely too, and only a check would tell. */
    @Override
    public Quality quality() {
        boolean sharp = blur <= HEAVY_BLUR || symbol.format().checkOdds() > 1;
        return isClose() && sharp && confidence >= Spelling.CERTAIN ? Quality.FLAWLESS : Quality.FAIR;
    }

    @Override
    public Trust trust(End end) {
        return guardErrors(end).trust(symbol);
    }

    @Override
    public boolean isReversed() {
        return stop < start;
    }

    @Override
    public long position(int index) {
        Layout layout = symbol.layout();
        int before = layout.elements(index + 1)
                - layout.guard(End.STOP).elements()
                - layout.alphabet().elements();
        return counts(start + (stop - start) * before / symbol.elements());
    }

    @Override
    public long width(int index) {
        return counts(Math.abs(stop - start) * symbol.layout().alphabet().elements() / symbol.elements());
    }

    @Override
    public Place place() {
        return place.set(counts(start), counts(stop), (double) module * Digitiser.COUNTS_PER_SAMPLE);
    }

    private static long counts(float samples) {
        return Math.round((double) samples * Digitiser.COUNTS_PER_SAMPLE);
    }

    /** Grey levels give only the outer edges, so the others are put where they would be in perfect print. */
    @Override
    public Snapshot snapshot() {
        Elements elements = new Elements(symbol.elements());
        int[] firstEdges = new int[symbol.length() + 1];
        elements.lay(symbol, firstEdges);
        Print usual = new Print((float) symbol.layout().alphabet().usualStep(), 1);
        float scale = (stop - start) / elements.width(usual);
        return new Snapshot(
                Codewords.of(characters.symbol()),
                true,
                false,
                false,
                inverse,
                blur,
                module,
                Collections.nCopies(symbol.length(), true),
                Map.of(End.START, Obstacle.NONE, End.STOP, Obstacle.NONE),
                IntStream.rangeClosed(0, elements.count())
                        .mapToObj(edge -> counts(start + scale * elements.nominal(edge, usual)))
                        .toList(),
                IntStream.range(0, symbol.length())
                        .mapToObj(index -> firstEdges[index]
                                + symbol.layout().guardBefore(index).elements())
                        .toList());
    }
}
