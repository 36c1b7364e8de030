package org.scanwedge.engine.weighing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.reading.Obstacle;
import org.scanwedge.engine.reading.Snapshot;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/** Copies where a trace lies in its scan, and what stopped it, for people to look at. */
final class TraceSnapshot {
    private TraceSnapshot() {}

    static Snapshot of(
            Trace trace, Scan scan, Codewords symbol, boolean valid, boolean byReference, List<Boolean> legible) {
        Layout layout = trace.symbol().layout();
        List<Long> edges = new ArrayList<>();
        List<Integer> firstEdges = new ArrayList<>();
        int before = symbol.has(End.START) ? layout.guard(End.START).elements() : 0;
        int after = symbol.has(End.STOP) ? layout.guard(End.STOP).elements() : 0;
        for (int index = 0; index < symbol.length(); index++) {
            int first = index == 0 ? -before : 1 - layout.elementsBefore(symbol.place() + index);
            int last = layout.alphabet().elements() + (index == symbol.length() - 1 ? after : 0);
            firstEdges.add(edges.size() - first);
            for (int edge = first; edge <= last; edge++) {
                edges.add(trace.position(index, edge));
            }
        }
        boolean firstIsDark = scan.elementAt(Math.min(trace.position(0, 0), trace.position(0, 1))) % 2 == 1;
        return new Snapshot(
                symbol,
                valid,
                byReference,
                trace.isMended(),
                firstIsDark != layout.startsWithBar(symbol.place()),
                0,
                0,
                legible,
                Map.of(End.START, obstacle(End.START, trace, scan), End.STOP, obstacle(End.STOP, trace, scan)),
                List.copyOf(edges),
                List.copyOf(firstEdges));
    }

    private static Obstacle obstacle(End end, Trace trace, Scan scan) {
        Symbol symbol = trace.symbol();
        if (symbol.has(end)) {
            return trace.isCramped(end) || (trace.isDoubtful(end) && !trace.isMended())
                    ? Obstacle.NARROW_ZONE
                    : Obstacle.NONE;
        }
        if (symbol.length() == Symbol.MAX_LENGTH) {
            return Obstacle.TOO_LONG;
        }
        // A blot may have swallowed two elements of the next character.
        int elements = symbol.layout().alphabet().elements() - 2;
        long outer = trace.position(end);
        int far = scan.elementAt(outer) + ((end == End.STOP) == trace.isReversed() ? -elements : elements);
        boolean goesOn = far > 0
                && far < scan.elements()
                && Math.abs(scan.edge(far) - outer) < 2 * trace.width(symbol.indexAt(end));
        return goesOn ? Obstacle.BREAKS_OFF : Obstacle.RUNS_OUT;
    }
}
