package org.scanwedge.engine.symbology.databar;

import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.reading.Reader;
import org.scanwedge.engine.reading.ReadingListener;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.Symbol;

/**
 * A DataBar made of pairs: a left character, a finder and a right character, both read towards the finder. Every other
 * pair is turned: it begins with a bar, and its finder runs leftwards. A finder's value is twice its number, and one more
 * if it is turned.
 */
abstract class PairedDataBar extends DataBar {
    /** The values of a pair, by their index in it. */
    static final int LEFT = 0;

    static final int FINDER = 1;
    static final int RIGHT = 2;
    static final int PAIR_VALUES = 3;

    static final int CHARACTER_ELEMENTS = 8;
    static final int FINDER_ELEMENTS = 5;
    static final int FINDER_MODULES = 15;
    static final int PAIR_ELEMENTS = 2 * CHARACTER_ELEMENTS + FINDER_ELEMENTS;

    final ListedSet finders;

    /** The least height of a row of the stacked form that is looked for, in X. */
    final int rowHeight;

    PairedDataBar(Symbology symbology, int checkOdds, String finderWidths, int rowHeight) {
        super(symbology, checkOdds);
        finders = new ListedSet(FINDER_ELEMENTS, FINDER_MODULES, finderWidths);
        this.rowHeight = rowHeight;
    }

    static boolean isTurned(int finder) {
        return finder % 2 == 1;
    }

    /** The set of a character at a finder's first element, which is on the left unless it is turned; or at its last. */
    abstract CharacterSet characters(boolean atFirstElement);

    /** What tells a pair from the others of its symbol; 0 for the first. */
    abstract int slotOf(int finder);

    /** The number of values in a symbol that begins with this character, or 0 if none does. */
    abstract int lengthFrom(int first);

    /** Whether the last pair may have no right character. */
    boolean mayLackRight() {
        return false;
    }

    /** The slot of a pair in a symbol of so many values. */
    abstract int slotAt(int pair, int length);

    @Override
    final CharacterSet setAt(Symbol symbol, int index) {
        int place = index % PAIR_VALUES;
        return place == FINDER
                ? finders
                : characters((place == RIGHT) == isTurned(symbol.value(index - place + FINDER)));
    }

    @Override
    final boolean beginsSymbol(Symbol fragment) {
        return slotOf(fragment.value(FINDER)) == 0;
    }

    @Override
    final int elementsBefore(int index) {
        int place = index % PAIR_VALUES;
        return index / PAIR_VALUES * PAIR_ELEMENTS
                + (place > LEFT ? CHARACTER_ELEMENTS : 0)
                + (place > FINDER ? FINDER_ELEMENTS : 0);
    }

    @Override
    final long widthsAt(Symbol symbol, int index) {
        return index % PAIR_VALUES == FINDER
                ? finders.patternOf(symbol.value(index) / 2)
                : super.widthsAt(symbol, index);
    }

    @Override
    final boolean runsLeftwards(Symbol symbol, int index) {
        return index % PAIR_VALUES == RIGHT || (index % PAIR_VALUES == FINDER && isTurned(symbol.value(index)));
    }

    @Override
    public final boolean startsWithBar(Symbol symbol, int index) {
        return isTurned(symbol.value(FINDER)) == (elementsBefore(index) % 2 == 0);
    }

    /** Whether it has the length and the finders that its first character calls for. */
    final boolean isInOrder(Symbol symbol) {
        int length = symbol.length();
        boolean inOrder = length == lengthFrom(symbol.value(0));
        for (int index = FINDER; inOrder && index < length; index += PAIR_VALUES) {
            inOrder = slotOf(symbol.value(index)) == slotAt(index / PAIR_VALUES, length);
        }
        return inOrder;
    }

    @Override
    public final Reader newReader(Scan scan, Line line, Effort effort, Outlook outlook, ReadingListener listener) {
        return new PairReader(this, scan, line, effort, outlook, listener);
    }
}
