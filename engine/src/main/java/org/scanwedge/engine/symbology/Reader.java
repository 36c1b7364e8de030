package org.scanwedge.engine.symbology;

import java.util.List;
import org.scanwedge.engine.Symbology;

/**
 * What is particular to one symbology. Finding, following, mending and weighing a symbol are common to all. Stateless.
 *
 * <p>Methods take an array of edge positions and an index into it, and look only upwards from there. A symbol that was
 * entered at its stop shows its characters flipped.
 */
public abstract class Reader {
    /** The value of a character that did not decode. */
    public static final int UNKNOWN = -1;

    final Symbology symbology;
    final Alphabet alphabet;
    final Layout layout;
    private final boolean guardCharacters;

    /**
     * How a symbol is put together.
     *
     * @param gapElements elements between one character and the next
     * @param startElements elements between the quiet zone and the first character
     * @param stopElements elements between the last character and the quiet zone
     * @param firstGuardValue values from this one up are start and stop characters
     * @param modules a typical character's width, in X
     * @param quietZone the least quiet zone that is read, in X
     */
    public record Layout(
            int gapElements,
            int startElements,
            int stopElements,
            int firstGuardValue,
            double modules,
            double quietZone) {
        public int guardElements(Guard guard) {
            return guard == Guard.START ? startElements : stopElements;
        }
    }

    protected Reader(Symbology symbology, Alphabet alphabet, Layout layout) {
        this.symbology = symbology;
        this.alphabet = alphabet;
        this.layout = layout;
        guardCharacters = layout.firstGuardValue < alphabet.size();
    }

    public final Symbology symbology() {
        return symbology;
    }

    public final Alphabet alphabet() {
        return alphabet;
    }

    public final Layout layout() {
        return layout;
    }

    /** Whether the guards are characters that data cannot imitate. If not, a cut symbol may look whole. */
    public final boolean hasGuardCharacters() {
        return guardCharacters;
    }

    /** Whether every symbol has a check character. */
    public boolean isChecked() {
        return false;
    }

    /** The widths, in X, that a beam may meet first when it comes in from the quiet zone: six or more in each. */
    protected abstract List<double[]> openings(Guard guard);

    /** The value of the character that begins at edge {@code at}, as seen from the given end, or {@link #UNKNOWN}. */
    protected abstract int decode(long[] edges, int at, Guard from);

    /**
     * Tests for a guard whose outer edge is {@code outer}. The guard and the character at it are within the array.
     *
     * @param value what {@link #decode} makes of that character
     * @return the narrow width there, in counts, or 0 if this is not that guard
     */
    protected abstract double guardModule(long[] edges, int outer, Guard guard, int value);

    /**
     * Settles a whole, weighed reading and writes out its values.
     *
     * @return the log-odds that the symbol is right; 0 or less if it is not a valid symbol
     */
    public abstract float spell(Reading reading, Symbol symbol);

    protected static long width(long[] edges, int element) {
        return edges[element + 1] - edges[element];
    }
}
