package org.scanwedge.engine.finding;

import java.util.List;
import java.util.function.Consumer;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.Inverse;
import org.scanwedge.engine.symbology.End;

/**
 * Finds the symbols that a {@link SymbolFinder} refuses only for their quiet zones, by tracing from every edge. It serves
 * to say why a label does not read, and is too slow, and too easily deceived, for reading.
 */
public final class CrampedFinder {
    /** Walks may cover each element of a scan this many times over, which bounds the cost of any input. */
    private static final int EFFORT = 16;

    private final Scan scan;
    private final Tracer tracer;
    private final List<Entrance> entrances;
    private final Inverse inverse;

    public CrampedFinder(Scan scan, Configuration configuration) {
        this.scan = scan;
        tracer = new Tracer(scan);
        tracer.acceptNarrowZones();
        entrances = Entrance.soughtBy(configuration);
        inverse = configuration.inverse();
    }

    /** Searches the ended scan. The traces are whole, and borrowed. */
    public void find(Consumer<Trace> listener) {
        int effort = EFFORT * scan.elements();
        for (int outer = scan.origin + 1; outer < scan.origin + scan.elements() && effort > 0; outer++) {
            for (Entrance entrance : entrances) {
                if (inverse.reads((outer - scan.origin) % 2 == 0) && tracer.fromGuard(entrance, outer)) {
                    effort -= tracer.reached() - outer;
                    Trace trace = tracer.trace();
                    if (trace.symbol().isWhole() && (trace.isCramped(End.START) || trace.isCramped(End.STOP))) {
                        listener.accept(trace);
                    }
                }
            }
        }
    }
}
