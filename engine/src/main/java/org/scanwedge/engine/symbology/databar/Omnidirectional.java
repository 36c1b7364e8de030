package org.scanwedge.engine.symbology.databar;

import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Symbol;

/** DataBar Omnidirectional, and its truncated and stacked forms: a GTIN in two pairs, whose finders carry the checksum. */
public final class Omnidirectional extends PairedDataBar {
    private static final CharacterSet OUTSIDE =
            new RankedSet(CHARACTER_ELEMENTS, 16, CharacterSet.EVEN, CharacterSet.ODD, new int[][] {
                {12, 8, 1, 161, 1}, {10, 6, 3, 80, 10}, {8, 4, 5, 31, 34}, {6, 3, 6, 10, 70}, {4, 1, 8, 1, 126}
            });
    private static final CharacterSet INSIDE =
            new RankedSet(CHARACTER_ELEMENTS, 15, CharacterSet.ODD, CharacterSet.EVEN, new int[][] {
                {5, 2, 7, 4, 84}, {7, 4, 5, 20, 35}, {9, 6, 3, 48, 10}, {11, 8, 1, 81, 1}
            });

    private static final int INSIDE_VALUES = 1597;
    private static final long PAIR_RANGE = 2841L * INSIDE_VALUES;
    private static final long LINKAGE = 10_000_000_000_000L;
    private static final int MODULUS = 79;
    private static final int LENGTH = 2 * PAIR_VALUES;

    /** Where characters 1 to 4 stand among the values. */
    private static final int[] INDICES = {0, 2, 5, 3};

    /** The two pairs of finders that one misplaced edge would turn into each other are not used. */
    private static final int UNUSED_LOW = 8;

    private static final int UNUSED_HIGH = 72;

    public Omnidirectional() {
        super(Symbology.DATABAR, MODULUS, "382 355 337 319 274 256 238 157 139", 5);
    }

    @Override
    public boolean hasLowRows() {
        return true;
    }

    @Override
    CharacterSet characters(boolean atFirstElement) {
        return atFirstElement ? OUTSIDE : INSIDE;
    }

    @Override
    int slotOf(int finder) {
        return finder % 2;
    }

    @Override
    int lengthFrom(int first) {
        return LENGTH;
    }

    @Override
    int slotAt(int pair, int length) {
        return pair;
    }

    @Override
    public boolean isValid(Symbol symbol) {
        if (!isInOrder(symbol) || number(symbol) >= 2 * LINKAGE) {
            return false;
        }
        int sum = 0;
        for (int i = 0; i < INDICES.length; i++) {
            sum += setAt(symbol, INDICES[i]).weigh(symbol.value(INDICES[i]), i * CHARACTER_ELEMENTS, MODULUS);
        }
        int pairing = sum % MODULUS;
        pairing += pairing >= UNUSED_LOW ? 1 : 0;
        pairing += pairing >= UNUSED_HIGH ? 1 : 0;
        return pairing == finders.size() * (symbol.value(FINDER) / 2) + symbol.value(PAIR_VALUES + FINDER) / 2;
    }

    private static long number(Symbol symbol) {
        return PAIR_RANGE * (INSIDE_VALUES * symbol.value(INDICES[0]) + symbol.value(INDICES[1]))
                + (long) INSIDE_VALUES * symbol.value(INDICES[2])
                + symbol.value(INDICES[3]);
    }

    @Override
    Speller newSpeller() {
        return (symbol, data) -> {
            addGtin(number(symbol) % LINKAGE, data);
            return true;
        };
    }

    @Override
    String caption(Symbol symbol, int index) {
        return index % PAIR_VALUES == FINDER ? "finder " + symbol.value(index) / 2 : super.caption(symbol, index);
    }
}
