package org.scanwedge.engine.symbology.databar;

import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Symbol;

/** DataBar Expanded, in one row or stacked: a check character and 3 to 21 data characters of 12 bits each. */
public final class Expanded extends PairedDataBar {
    private static final CharacterSet CHARACTERS =
            new RankedSet(CHARACTER_ELEMENTS, 17, CharacterSet.ODD, CharacterSet.ODD, new int[][] {
                {12, 7, 2, 87, 4}, {10, 5, 4, 52, 20}, {8, 4, 5, 30, 52}, {6, 3, 6, 10, 104}, {4, 1, 8, 1, 204}
            });

    /** The finders of a symbol of two pairs, of three and so on. Every other one is turned. */
    private static final String[] SEQUENCES = {
        "AA", "ABB", "ACBD", "AEBDC", "AEBDDF", "AEBDEFF", "AABBCCDD", "AABBCCDEE", "AABBCCDEFF", "AABBCDDEEFF"
    };

    private static final int MODULUS = 211;
    private static final int FEWEST_CHARACTERS = 4;
    private static final int MOST_CHARACTERS = 22;

    /** Rows should be 34X high, and on coupons often are not. */
    private static final int ROW_HEIGHT = 12;

    public Expanded() {
        super(Symbology.DATABAR_EXPANDED, MODULUS, "184 364 346 328 265 229", ROW_HEIGHT);
    }

    @Override
    CharacterSet characters(boolean atFirstElement) {
        return CHARACTERS;
    }

    /** No finder comes twice in a symbol. */
    @Override
    int slotOf(int finder) {
        return finder;
    }

    /** The check character tells the number of characters too. If that is odd, the last pair has no right one. */
    @Override
    int lengthFrom(int first) {
        int characters = FEWEST_CHARACTERS + first / MODULUS;
        return characters > MOST_CHARACTERS ? 0 : characters + (characters + 1) / 2;
    }

    @Override
    boolean mayLackRight() {
        return true;
    }

    @Override
    int slotAt(int pair, int length) {
        return 2 * (SEQUENCES[(length + 1) / PAIR_VALUES - 2].charAt(pair) - 'A') + pair % 2;
    }

    @Override
    public boolean isValid(Symbol symbol) {
        boolean valid = isInOrder(symbol);
        for (int index = RIGHT; valid && index < symbol.length(); index++) {
            valid = symbol.value(index) < 1 << Bits.PER_CHARACTER;
        }
        return valid && checksum(symbol) == symbol.value(0) % MODULUS;
    }

    /** A character's weights go by its finder, and not by its place. */
    private static int checksum(Symbol symbol) {
        int sum = 0;
        for (int index = RIGHT; index < symbol.length(); index++) {
            int place = index % PAIR_VALUES;
            if (place != FINDER) {
                int row = 2 * symbol.value(index - place + FINDER) - (place == LEFT ? 1 : 0);
                sum += CHARACTERS.weigh(symbol.value(index), row * CHARACTER_ELEMENTS, MODULUS);
            }
        }
        return sum % MODULUS;
    }

    /** The symbol that has these 3 to 21 data characters, for printing. */
    public Symbol symbolOf(int[] data) {
        Symbol symbol = new Symbol();
        symbol.clear(this, 0);
        symbol.add(MODULUS * (data.length + 1 - FEWEST_CHARACTERS));
        int length = lengthFrom(symbol.value(0));
        for (int index = 1, next = 0; index < length; index++) {
            symbol.add(index % PAIR_VALUES == FINDER ? slotAt(index / PAIR_VALUES, length) : data[next++]);
        }
        symbol.set(0, symbol.value(0) + checksum(symbol));
        return symbol;
    }

    @Override
    Speller newSpeller() {
        return new ExpandedSpeller();
    }

    @Override
    String caption(Symbol symbol, int index) {
        int value = symbol.value(index);
        if (index % PAIR_VALUES == FINDER) {
            return "finder " + (char) ('A' + value / 2) + (1 + value % 2);
        }
        return index == 0 && symbol.value(FINDER) == 0 ? "check" : super.caption(symbol, index);
    }
}
