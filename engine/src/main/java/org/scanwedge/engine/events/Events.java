package org.scanwedge.engine.events;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.confirming.Evidence;
import org.scanwedge.engine.confirming.Rule;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.reading.Snapshot;
import org.scanwedge.engine.scan.Corners;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.Symbol;

/** Makes {@link Event events} of what the stages have at hand, if anyone listens. */
public final class Events {
    private final Event.@Nullable Listener listener;

    public Events(DecodeListener decodeListener) {
        listener = decodeListener instanceof Event.Listener hears ? hears : null;
    }

    public boolean areHeard() {
        return listener != null;
    }

    public void sighted(Reading reading, @Nullable Rule unmet, Evidence evidence) {
        if (listener != null) {
            Event.Objection objection = unmet == null
                    ? null
                    : new Event.Objection(unmet, evidence.linesFor(unmet), evidence.linesAskedBy(unmet));
            listener.onEvent(new Event.Sighted(reading.snapshot(), reading.spelled() != null, objection));
        }
    }

    public void sightedCramped(Snapshot reading) {
        if (listener != null) {
            listener.onEvent(new Event.Sighted(reading, false, null));
        }
    }

    public void laid(int[] samples, int length, double x, double y, double stepX, double stepY) {
        if (listener != null) {
            listener.onEvent(
                    new Event.Laid(Arrays.stream(samples, 0, length).boxed().toList(), x, y, stepX, stepY));
        }
    }

    public void located(Symbol symbol, Corners corners) {
        if (listener != null) {
            listener.onEvent(new Event.Located(
                    Codewords.of(symbol),
                    IntStream.range(0, 2 * Corners.COUNT)
                            .mapToObj(corners::coordinate)
                            .toList()));
        }
    }

    public void edges(Scan scan) {
        if (listener != null) {
            listener.onEvent(new Event.Edges(IntStream.rangeClosed(0, scan.elements())
                    .mapToObj(scan::edge)
                    .toList()));
        }
    }

    public void confirmed(Symbol symbol) {
        if (listener != null) {
            listener.onEvent(new Event.Confirmed(Codewords.of(symbol)));
        }
    }

    public void added(Symbol symbol) {
        if (listener != null) {
            listener.onEvent(new Event.Added(Codewords.of(symbol)));
        }
    }

    public void dropped(String cause) {
        if (listener != null) {
            listener.onEvent(new Event.Dropped(cause));
        }
    }

    public void obeyed(Symbol symbol, Set<String> keys) {
        if (listener != null) {
            listener.onEvent(new Event.Obeyed(Codewords.of(symbol), Set.copyOf(keys)));
        }
    }

    public void disobeyed(Symbol symbol, String cause) {
        if (listener != null) {
            listener.onEvent(new Event.Disobeyed(Codewords.of(symbol), cause));
        }
    }
}
