package org.scanwedge.engine.finding;

import org.scanwedge.engine.catalogue.Formats;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Part.Guard;
import org.scanwedge.engine.symbology.Symbol;

/** How far a {@link Tracer} has come along one symbol. Characters are numbered in the order in which it met them. */
final class Walk {
    final int[] decoded = new int[Symbol.MAX_LENGTH];
    final int[] firstEdges = new int[Symbol.MAX_LENGTH];

    LayoutFormat format = Formats.LAID_OUT.get(0);
    Layout layout = format.layout();
    End from = End.START;

    /** Whether it is in the scan's mirror image. */
    boolean mirrored;

    /** The scan's edges, or a mended copy of them, and the last that may be touched. */
    long[] edges = new long[0];

    int limit;
    int count;
    boolean reachesMiddle;
    private int firstPlace;

    void begin(Scan scan, LayoutFormat newFormat, End entrance, int at, int place) {
        format = newFormat;
        layout = newFormat.layout();
        from = entrance;
        mirrored = at < scan.origin;
        edges = scan.edges;
        limit = scan.last(at);
        count = 0;
        reachesMiddle = false;
        firstPlace = place;
        firstEdges[0] = at;
    }

    /** The place in the symbol of the character that is met after {@code before} others. */
    int place(int before) {
        return from == End.START ? firstPlace + before : firstPlace - before;
    }

    /** The place that a guard before that same character belongs to. */
    int jointPlace(int before) {
        return from == End.START ? firstPlace + before : firstPlace - before + 1;
    }

    Guard guardAhead() {
        return layout.guardBefore(jointPlace(count));
    }

    /** The elements between the last character and the next. */
    int elementsAhead() {
        return layout.elementsBefore(jointPlace(count));
    }

    /** The most characters that this walk can meet. */
    int room() {
        return layout.mostCharacters() - (from == End.START ? firstPlace : 0);
    }

    int lastEdge() {
        return firstEdges[count - 1];
    }

    /** The edge at which the next character would begin. */
    int nextEdge() {
        return count == 0 ? firstEdges[0] : lastEdge() + layout.alphabet().elements() + elementsAhead();
    }

    /** The width of a character, in counts. */
    long width(int before) {
        return edges[firstEdges[before] + layout.alphabet().elements()] - edges[firstEdges[before]];
    }

    long lastWidth() {
        return width(count - 1);
    }
}
