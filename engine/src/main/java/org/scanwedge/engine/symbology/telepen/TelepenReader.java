package org.scanwedge.engine.symbology.telepen;

import static org.scanwedge.engine.scan.Scan.width;

import java.util.function.Consumer;
import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.reading.Landmarks;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.reading.Reader;
import org.scanwedge.engine.reading.ReadingListener;
import org.scanwedge.engine.reading.Snapshot;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.Inverse;
import org.scanwedge.engine.symbology.End;

/**
 * Finds Telepen in a scan that has ended, and in its mirror image: symbols and fragments from each guard at a quiet zone,
 * and failing those, the middle of a label that is partly known.
 */
final class TelepenReader implements Reader {
    /** The fewest elements in anything worth reading: the stop and one character. */
    private static final int SHORTEST = Telepen.STOP_ELEMENTS + Patterns.FEWEST_ELEMENTS;

    private final Telepen format;
    private final Scan scan;
    private final Effort effort;
    private final Outlook outlook;
    private final ReadingListener listener;
    private final TelepenReading reading;
    private final Walk walk;
    private Inverse inverse = Inverse.OFF;
    private boolean foundWhole;

    TelepenReader(Telepen format, Scan scan, Effort effort, Outlook outlook, ReadingListener listener) {
        this.format = format;
        this.scan = scan;
        this.effort = effort;
        this.outlook = outlook;
        this.listener = listener;
        reading = new TelepenReading(format, scan);
        walk = new Walk(scan, reading);
    }

    @Override
    public void configure(Configuration settings) {
        inverse = settings.inverse();
    }

    @Override
    public boolean end() {
        foundWhole = false;
        findGuards(scan.origin, scan.origin + scan.elements());
        findGuards(scan.origin - scan.elements(), scan.origin);
        Landmarks known = null;
        while (!foundWhole && effort.stitches() && effort.isSolvent() && (known = outlook.nextPursued(known)) != null) {
            if (known.format() == format) {
                findMiddle(known);
            }
        }
        return foundWhole;
    }

    /** Whether an element, of the scan or its image, has the colour of the bars that are sought. */
    private boolean isBar(int element) {
        return inverse.reads(!scan.isDark(element));
    }

    private void findGuards(int lowest, int highest) {
        long[] edges = scan.edges;
        int bar = lowest;
        while (bar < highest) {
            // A quiet zone is about half as wide as the eight narrow elements beside it, at the least.
            boolean mayStart = bar + SHORTEST <= highest
                    && (bar <= lowest + 1 || 2 * width(edges, bar - 1) > edges[bar + 8] - edges[bar]);
            boolean mayStop = bar + 1 - SHORTEST >= lowest
                    && (bar + 2 >= highest || 2 * width(edges, bar + 1) > edges[bar + 1] - edges[bar - 7]);
            if (mayStart && isBar(bar) && readFrom(End.START, bar)) {
                bar = reading.edgeAt(End.STOP);
            } else {
                if (mayStop && isBar(bar)) {
                    readFrom(End.STOP, bar + 1);
                }
                bar++;
            }
        }
    }

    /** Returns whether it found a whole symbol. */
    private boolean readFrom(End end, int outer) {
        if (!walk.fromGuard(end, outer) || reading.isCramped()) {
            return false;
        }
        walk.follow(end.opposite(), false);
        report();
        return reading.symbol().isWhole();
    }

    private void report() {
        reading.finish();
        foundWhole |= reading.spelled() != null;
        boolean useful =
                reading.symbol().isWhole() || (reading.length() > 1 && (effort.stitches() || effort.isSurvey()));
        if (useful && reading.isPlausible()) {
            listener.onReading(reading);
        }
    }

    private void findMiddle(Landmarks known) {
        effort.spend(Effort.WEIGHING * scan.elements());
        for (int bar = scan.origin - scan.elements(); bar < scan.origin + scan.elements(); bar++) {
            if (isBar(bar)
                    && walk.fromCharacter(bar)
                    && walk.goOn(End.STOP, false)
                    && known.hasPair(reading.value(0), reading.value(1))) {
                walk.follow(End.STOP, false);
                report();
                return;
            }
        }
    }

    @Override
    public void findCramped(Consumer<Snapshot> found) {
        int bar = scan.origin - scan.elements();
        while (effort.isSurvey() && bar < scan.origin + scan.elements()) {
            if (isBar(bar) && walk.fromGuard(End.START, bar)) {
                walk.follow(End.STOP, true);
                reading.finish();
                if (reading.isCramped() && reading.spelled() != null) {
                    found.accept(reading.snapshot());
                }
                bar = reading.edgeAt(End.STOP);
            } else {
                bar++;
            }
        }
    }
}
