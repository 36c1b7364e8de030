package org.scanwedge.engine.finding;

import org.scanwedge.engine.reading.Landmarks;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Part.Guard;

/**
 * Finds the parts of a known symbol that a scan crossed without touching either end. In an open layout such a part is
 * known by two characters that the symbol has. In a fixed one it needs its place, which only the middle guard gives.
 */
final class MiddleFinder {
    private static final int NONE = -1;

    private final Scan scan;
    private final Tracer tracer;
    private final TraceListener listener;
    private int effort;

    MiddleFinder(Scan scan, TraceListener listener) {
        this.scan = scan;
        this.listener = listener;
        tracer = new Tracer(scan);
    }

    /** Searches both directions of the ended scan, walking at most about so many elements. Returns how many are left. */
    int find(LayoutFormat format, Landmarks known, int ground, int elements) {
        effort = elements;
        search(format, known, scan.origin + ground + 1, scan.origin + scan.elements());
        search(format, known, scan.origin - scan.elements() + ((scan.elements() ^ ground) & 1), scan.origin);
        return effort;
    }

    private void search(LayoutFormat format, Landmarks known, int firstBar, int limit) {
        Layout layout = format.layout();
        if (layout.isFixed() && layout.middlePlace() == NONE) {
            return;
        }
        int place = layout.isFixed() ? layout.middlePlace() - 1 : 0;
        int across = layout.alphabet().elements();
        int pitch = across + layout.elementsBefore(place);
        int toNext = across + layout.elementsBefore(place + 1);
        int behind = firstBar;
        int at = firstBar + (layout.startsWithBar(place) ? 0 : 1);
        while (at + toNext + across <= limit && effort >= 0) {
            int next = at + 2;
            if (areAlike(at, at + toNext, layout) && isLandmark(format, known, at, toNext)) {
                int before = 0;
                while ((before < place || !layout.isFixed())
                        && mayPrecede(format, at - (before + 1) * pitch, pitch, behind)) {
                    before++;
                }
                int first = at - before * pitch;
                boolean found = tracer.fromCharacter(format, first, layout.isFixed() ? place - before : 0);
                effort -= tracer.reached() - first;
                behind = Math.max(tracer.reached(), next);
                next = behind + ((behind ^ at) & 1);
                if (found) {
                    listener.onTrace(tracer.trace());
                }
            }
            at = next;
        }
    }

    private boolean isLandmark(LayoutFormat format, Landmarks known, int at, int toNext) {
        Layout layout = format.layout();
        long[] edges = scan.edges;
        if (layout.isFixed()) {
            Guard middle = layout.guardBefore(layout.middlePlace());
            int far = at + layout.alphabet().elements();
            double module = (edges[far] - edges[at]) / layout.alphabet().modules();
            return middle.fits(edges, far, End.START, module, Tracer.INNER_GUARD_TOLERANCE);
        }
        int value = (byte) format.decode(edges, at, End.START);
        return value != Format.UNKNOWN && known.hasPair(value, (byte) format.decode(edges, at + toNext, End.START));
    }

    private boolean mayPrecede(LayoutFormat format, int at, int pitch, int behind) {
        return at >= behind
                && areAlike(at, at + pitch, format.layout())
                && format.decode(scan.edges, at, End.START) != Format.UNKNOWN;
    }

    /** Whether two characters are within an eighth of each other in width, or a quarter if they may differ in print. */
    private boolean areAlike(int at, int other, Layout layout) {
        int across = layout.alphabet().elements();
        long width = scan.edges[at + across] - scan.edges[at];
        long next = scan.edges[other + across] - scan.edges[other];
        return Math.abs(next - width) * (layout.alphabet().isEven() ? 8 : 4) < width;
    }
}
