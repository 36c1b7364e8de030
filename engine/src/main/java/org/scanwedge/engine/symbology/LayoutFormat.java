package org.scanwedge.engine.symbology;

import java.util.Arrays;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.Group;

/**
 * A format that the common finder, best fit and search through blur can read: characters of one {@link Alphabet} in a
 * {@link Layout}, between two quiet zones.
 *
 * <p>Methods that take edge positions and an index look only upwards from there. A symbol that was entered at its stop
 * shows its characters flipped.
 */
public abstract class LayoutFormat extends Format {
    /** Set, above the value's byte, in what {@link #decode} gives for a character that the reference algorithm refuses. */
    public static final int LENIENT = 0x100;

    private final Layout layout;

    protected LayoutFormat(Symbology symbology, Layout layout, int checkOdds, Group settings) {
        super(
                symbology,
                new Structure(layout.isFixed(), layout.hasGuardCharacters(), layout.canBeCut(), layout.middlePlace()),
                checkOdds,
                settings);
        this.layout = layout;
    }

    public final Layout layout() {
        return layout;
    }

    public final Alphabet alphabet() {
        return layout.alphabet();
    }

    /**
     * Decodes the character that begins at edge {@code at}, as seen from the given end.
     *
     * @return the value by the standard's reference algorithm; else a likely value with {@link #LENIENT} set; else {@link
     *     #UNKNOWN}
     */
    public abstract int decode(long[] edges, int at, End from);

    /** The same for the character at the guard whose outer edge is {@code outer}. */
    public int decodeOutermost(long[] edges, int outer, End end) {
        return decode(edges, outer + layout.guard(end).elements(), end);
    }

    /**
     * Tests for a guard whose outer edge is {@code outer}. The guard and the character at it are within the array.
     *
     * @param decoded what {@link #decodeOutermost} makes of that character
     * @return the narrow width there, in counts, or 0 if this is not that guard
     */
    public abstract double guardModule(long[] edges, int outer, End end, int decoded);

    /** Whether the scan's own beginning or end will do for a quiet zone, as nothing but a whole symbol ends like that. */
    public boolean readsWithoutMargins(Configuration configuration) {
        return layout.hasGuardCharacters();
    }

    /**
     * The widest space, in X, that lost bars can make where what is left looks like this end of a whole symbol. A guard
     * character is imitated only if two narrow bars are lost, as they are in thin print. A strong check exposes that, but
     * passes one in a hundred of the guards that a speck makes beside a space of 4X.
     */
    public double widestFalseZone(End end) {
        return hasStrongCheck() ? 4.8 : 5.5;
    }

    /** Whether the check that every symbol has, if any, holds for a well-formed one. */
    protected boolean checkHolds(Symbol symbol) {
        return true;
    }

    @Override
    public final boolean isValid(Symbol symbol) {
        return layout.isWellFormed(symbol) && checkHolds(symbol);
    }

    @Override
    public final int elements(int characters) {
        return layout.elements(characters);
    }

    @Override
    public final int[] pattern(Symbol symbol, int index) {
        int[] pattern = new int[alphabet().elements()];
        Arrays.setAll(pattern, element -> alphabet().excess(symbol.value(index), element));
        return pattern;
    }

    @Override
    public final boolean startsWithBar(Symbol symbol, int index) {
        return layout.startsWithBar(symbol.place() + index);
    }

    @Override
    public final boolean hasTwoWidths() {
        return alphabet().hasTwoWidths();
    }

    @Override
    public final boolean isGapped() {
        return layout.isGapped();
    }

    @Override
    public final int stopElements() {
        return layout.guard(End.STOP).elements();
    }

    @Override
    public final boolean isWellFormed(Symbol symbol) {
        return layout.isWellFormed(symbol);
    }

    @Override
    public final int checkValues() {
        return alphabet().values();
    }

    protected static long width(long[] edges, int element) {
        return edges[element + 1] - edges[element];
    }
}
