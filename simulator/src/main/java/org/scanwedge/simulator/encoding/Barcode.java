package org.scanwedge.simulator.encoding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;
import uk.org.okapibarcode.backend.DataBarExpanded;
import uk.org.okapibarcode.backend.OkapiException;
import uk.org.okapibarcode.backend.Symbol;
import uk.org.okapibarcode.graphics.Rectangle;

/** A perfect symbol as element widths, from Okapi Barcode, and its readable line. {@link Encoding} makes them. */
public final class Barcode {
    static final String ROOM_IN_EXPANDED = "74 digits or 41 letters";

    private final double[] widths;
    private final String text;

    /** The elements from one gap between characters to the next; 0 where there are no gaps. */
    private final int gapPeriod;

    private final Face face;

    private Barcode(double[] widths, String text, int gapPeriod, Face face) {
        this.face = face;
        this.gapPeriod = gapPeriod;
        this.widths = widths;
        this.text = text;
    }

    /** A label of plain data. */
    public static Barcode of(Symbology symbology, String data) {
        return of(symbology, data, Encoders.of(symbology).usualRatio());
    }

    public static Barcode of(Symbology symbology, String data, double ratio) {
        return new Encoding(symbology, ratio, Set.of()).encode(data);
    }

    static Barcode encode(Symbol symbol, String content) {
        fill(symbol, content);
        return ofBars(symbol.getRectangles()).withText(symbol.getHumanReadableText());
    }

    /** A row of a stacked symbol, or a separator between two, with its height in modules. */
    public record Row(Barcode bars, double height) {}

    /** From the top down. */
    static List<Row> encodeRows(Symbol symbol, String content) {
        fill(symbol, content);
        return symbol.getRectangles().stream()
                .collect(Collectors.groupingBy(bar -> bar.y, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(bars -> new Row(ofBars(bars), bars.get(0).height))
                .toList();
    }

    private static void fill(Symbol symbol, String content) {
        try {
            symbol.setContent(content);
        } catch (OkapiException e) {
            String cause = String.valueOf(e.getMessage());
            if (cause.contains("too long")) {
                throw tooLong(
                        symbol instanceof DataBarExpanded ? ROOM_IN_EXPANDED : "79 characters or pairs of digits", e);
            }
            throw new IllegalArgumentException("cannot encode the label: " + cause, e);
        }
    }

    static IllegalArgumentException tooLong(String room, @Nullable Exception cause) {
        return new IllegalArgumentException("the data is too long for one symbol, which holds about " + room, cause);
    }

    private static Barcode ofBars(List<Rectangle> anyOrder) {
        List<Rectangle> bars = anyOrder.stream()
                .sorted(Comparator.comparingDouble(bar -> bar.x))
                .toList();
        double[] widths = new double[2 * bars.size() - 1];
        for (int i = 0; i < bars.size(); i++) {
            Rectangle bar = bars.get(i);
            widths[2 * i] = bar.width;
            if (i + 1 < bars.size()) {
                widths[2 * i + 1] = bars.get(i + 1).x - bar.x - bar.width;
            }
        }
        return ofWidths(widths);
    }

    /** Any bars, as their widths in modules from the first bar to the last. */
    public static Barcode ofWidths(double[] widths) {
        return new Barcode(widths.clone(), "", 0, Face.PLAIN);
    }

    Barcode withText(String changed) {
        return new Barcode(widths, changed, gapPeriod, face);
    }

    Barcode withFace(Face changed) {
        return new Barcode(widths, text, gapPeriod, changed);
    }

    /** The bars of both, so many modules apart. */
    Barcode followedBy(double gap, Barcode next) {
        return ofWidths(Stream.of(widths, new double[] {gap}, next.widths)
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }

    /** For a discrete symbology, whose characters have this many elements and stand apart. */
    Barcode withGapsAfter(int elements) {
        return new Barcode(widths, text, elements + 1, face);
    }

    /** The places in {@link #widths} of the gaps between characters. */
    public IntStream gaps() {
        return gapPeriod == 0
                ? IntStream.empty()
                : IntStream.iterate(gapPeriod - 1, i -> i < widths.length, i -> i + gapPeriod);
    }

    public Barcode upsideDown() {
        double[] reversed = new double[widths.length];
        Arrays.setAll(reversed, i -> widths[widths.length - 1 - i]);
        return new Barcode(reversed, text, gapPeriod, Face.PLAIN);
    }

    /** The widths in modules (X), from the first bar to the last. */
    public double[] widths() {
        return widths.clone();
    }

    /** The length in modules, without quiet zones. */
    public double length() {
        return Arrays.stream(widths).sum();
    }

    public Face face() {
        return face;
    }

    /** The data as it was typed, and any check character that is printed with it. */
    public String text() {
        return text;
    }
}
