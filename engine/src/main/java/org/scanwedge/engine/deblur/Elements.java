package org.scanwedge.engine.deblur;

import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Part.Guard;
import org.scanwedge.engine.symbology.Symbol;

/** A row of bars and spaces as designed. Edge 0 is where the first begins, and edge n is where the nth ends. Reused. */
final class Elements {
    /** What lies before each edge: narrow widths, steps of excess, and gaps between characters. */
    private final int[] narrows;

    private final int[] steps;
    private final int[] gaps;
    private int count;
    private boolean barFirst;

    Elements(int capacity) {
        narrows = new int[capacity + 1];
        steps = new int[capacity + 1];
        gaps = new int[capacity + 1];
    }

    void clear(boolean startsWithBar) {
        count = 0;
        barFirst = startsWithBar;
    }

    private void add(int narrow, int excess, int gap) {
        narrows[count + 1] = narrows[count] + narrow;
        steps[count + 1] = steps[count] + excess;
        gaps[count + 1] = gaps[count] + gap;
        count++;
    }

    void addQuietZone(int modules) {
        add(modules, 0, 0);
    }

    void addGap() {
        add(0, 0, 1);
    }

    void addGuard(Guard guard) {
        for (int element = 0; element < guard.elements(); element++) {
            add(1, guard.excess(element, End.START), 0);
        }
    }

    void addCharacter(Alphabet alphabet, int value) {
        for (int element = 0; element < alphabet.elements(); element++) {
            add(1, alphabet.excess(value, element), 0);
        }
    }

    /** Becomes a whole symbol, and notes the edge before each character, or before the guard that it has, and after the last. */
    void lay(Symbol symbol, int[] firstEdges) {
        Layout layout = symbol.layout();
        clear(true);
        addGuard(layout.guard(End.START));
        for (int place = 0; place < symbol.length(); place++) {
            if (place > 0 && layout.isGapped()) {
                addGap();
            }
            firstEdges[place] = count;
            addGuard(layout.guardBefore(place));
            addCharacter(layout.alphabet(), symbol.value(place));
        }
        firstEdges[symbol.length()] = count;
        addGuard(layout.guard(End.STOP));
    }

    int count() {
        return count;
    }

    /** The change of darkness at an edge: 1 where a bar begins, and -1 where one ends. */
    int sign(int edge) {
        return (edge % 2 == 0) == barFirst ? 1 : -1;
    }

    int stepsBefore(int edge) {
        return steps[edge];
    }

    int gapsBefore(int edge) {
        return gaps[edge];
    }

    /** Where an edge should be, in X. */
    float nominal(int edge, Print print) {
        return narrows[edge] + steps[edge] * print.step + gaps[edge] * print.gap;
    }

    /** Where ink spread has put it. */
    float printed(int edge, Print print) {
        return nominal(edge, print) - sign(edge) * print.spread / 2;
    }

    float width(Print print) {
        return nominal(count, print);
    }
}
