package org.scanwedge.engine.symbology;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The character values of a symbol, or of a fragment of one, in reading order, start and stop characters included. Some
 * may be {@link Format#UNKNOWN}. Mutable and reused.
 */
public final class Symbol {
    /** Room for 128 characters of Code 128 that each need an FNC4 or a Shift, with start, check and stop. */
    public static final int MAX_LENGTH = 273;

    /** Those of a UPC-E, and a few more than a Code 128 with two data characters has. */
    private static final int SHORT_ELEMENTS = 33;

    private final int[] values = new int[MAX_LENGTH];

    @SuppressWarnings("NullAway.Init") // A symbol is cleared before it is used.
    private Format format;

    private int length;
    private int place;
    private boolean hasStart;
    private boolean hasStop;

    public Format format() {
        return format;
    }

    public Structure structure() {
        return format.structure();
    }

    /** Only for the readers of a {@link LayoutFormat}. */
    public Layout layout() {
        return ((LayoutFormat) format).layout();
    }

    public int length() {
        return length;
    }

    public int value(int index) {
        return values[index];
    }

    /** In a fixed layout, the place of the first character. */
    public int place() {
        return place;
    }

    /** Whether the guard at an end was seen, with its quiet zone. */
    public boolean has(End end) {
        return end == End.START ? hasStart : hasStop;
    }

    /** Whether it has the guard at an end, and that did not decode as data. */
    public boolean showsGuard(End end) {
        int value = values[indexAt(end)];
        return has(end)
                && (!(format instanceof LayoutFormat)
                        || !layout().hasGuardCharacters()
                        || value == Format.UNKNOWN
                        || layout().isGuardCharacter(value));
    }

    public boolean isWhole() {
        return hasStart && hasStop;
    }

    /** The index of the outermost character at an end. */
    public int indexAt(End end) {
        return end == End.START ? 0 : length - 1;
    }

    /** The bars and spaces, by which symbols of different symbologies are compared in length. */
    public int elements() {
        return format.elements(length);
    }

    /** Whether it is so short that clutter, or a part of another symbol, often looks like it. */
    public boolean isShort() {
        return elements() <= SHORT_ELEMENTS;
    }

    /** Empties the symbol, and takes its guards away. */
    public void clear(Format newFormat, int firstPlace) {
        format = newFormat;
        place = firstPlace;
        length = 0;
        setGuards(false, false);
    }

    public void add(int value) {
        values[length++] = value;
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void setGuards(boolean withStart, boolean withStop) {
        hasStart = withStart;
        hasStop = withStop;
    }

    /** Keeps only the characters from {@code from} to before {@code to}. */
    public void keep(int from, int to) {
        System.arraycopy(values, from, values, 0, to - from);
        place += from;
        length = to - from;
    }

    public void copyFrom(Symbol other) {
        clear(other.format, other.place);
        setGuards(other.hasStart, other.hasStop);
        length = other.length;
        System.arraycopy(other.values, 0, values, 0, length);
    }

    /** A new list of what a function makes of each value. */
    public <T> List<T> map(IntFunction<T> ofValue) {
        return IntStream.range(0, length).map(this::value).mapToObj(ofValue).toList();
    }

    /** A number that symbols with the same characters share, and that others as good as never do. */
    public long fingerprint() {
        long mixed = format.hashCode();
        for (int i = 0; i < length; i++) {
            mixed = (mixed ^ mixed >>> 29) * 0x9E3779B97F4A7C15L + values[i];
        }
        return mixed;
    }

    /** In how many characters it differs from another; more than any has, if the format or the length differs. */
    public int differences(Symbol other) {
        if (other.format != format || other.length != length) {
            return Integer.MAX_VALUE;
        }
        int differences = 0;
        for (int i = 0; i < length; i++) {
            differences += other.values[i] == values[i] ? 0 : 1;
        }
        return differences;
    }

    /** Whether the format and the characters are the same. */
    public boolean sameAs(Symbol other) {
        return format == other.format && Arrays.equals(values, 0, length, other.values, 0, other.length);
    }
}
