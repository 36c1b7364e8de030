package org.scanwedge.engine.symbology.databar;

import org.scanwedge.engine.symbology.Symbol;

/** The bits of DataBar Expanded's data characters, read from the first on. Beyond the last they are 0. Mutable and reused. */
final class Bits {
    static final int PER_CHARACTER = 12;

    @SuppressWarnings("NullAway.Init") // Nothing is read before a symbol is opened.
    private Symbol symbol;

    private int position;

    void open(Symbol valid) {
        symbol = valid;
        position = 0;
    }

    /** Those of the symbol, the check character among them. */
    int characters() {
        return symbol.length() - (symbol.length() + 1) / PairedDataBar.PAIR_VALUES;
    }

    /** Negative if more have been taken than there are. */
    int left() {
        return (characters() - 1) * PER_CHARACTER - position;
    }

    int peek(int count) {
        int value = 0;
        for (int bit = position; bit < position + count; bit++) {
            int character = 1 + bit / PER_CHARACTER;
            int index = character + (character + 1) / 2;
            int bits = index < symbol.length() ? symbol.value(index) : 0;
            value = (value << 1) | ((bits >> (PER_CHARACTER - 1 - bit % PER_CHARACTER)) & 1);
        }
        return value;
    }

    int take(int count) {
        int value = peek(count);
        position += count;
        return value;
    }

    /** Takes a code if it comes next. */
    boolean takeIf(int code, int count) {
        boolean comes = left() >= count && peek(count) == code;
        position += comes ? count : 0;
        return comes;
    }
}
