package org.scanwedge.engine.weighing;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.finding.CrampedFinder;
import org.scanwedge.engine.finding.SymbolFinder;
import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.finding.TraceListener;
import org.scanwedge.engine.reading.Landmarks;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.reading.Reader;
import org.scanwedge.engine.reading.ReadingListener;
import org.scanwedge.engine.reading.Snapshot;
import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Symbol;

/** The reader of every {@link LayoutFormat}. It finds traces, passes over those of labels in view, and weighs the rest. */
public final class LayoutReader implements Reader, TraceListener {
    private final Scan scan;
    private final Effort effort;
    private final Outlook outlook;
    private final ReadingListener listener;
    private final SymbolFinder finder;
    private final EdgeReading reading;
    private @Nullable CrampedFinder crampedFinder;
    private Outlook.@Nullable Label traced;

    /** Whether the scan has shown anything of a label in view. */
    private boolean showedLabel;

    public LayoutReader(Scan scan, Effort effort, Outlook outlook, ReadingListener listener) {
        this.scan = scan;
        this.effort = effort;
        this.outlook = outlook;
        this.listener = listener;
        finder = new SymbolFinder(scan, this);
        reading = new EdgeReading(scan);
    }

    @Override
    public void configure(Configuration settings) {
        finder.configure(settings);
        crampedFinder = effort.isSurvey() ? new CrampedFinder(scan, settings) : null;
    }

    @Override
    public void reset() {
        finder.reset();
    }

    @Override
    public void begin() {
        finder.begin();
        showedLabel = false;
    }

    @Override
    public void catchUp() {
        finder.catchUp();
    }

    @Override
    public boolean end() {
        finder.end(effort.isThorough());
        if (!finder.foundWhole() && !showedLabel && effort.stitches() && effort.isSolvent()) {
            pursue();
        }
        return finder.foundWhole();
    }

    /** Looks for more of the labels that are partly known: behind thin zones, and then with no zone at all. */
    private void pursue() {
        if (outlook.nextPursued(null) != null) {
            finder.findBehindThinZones();
        }
        for (Landmarks known = outlook.nextPursued(null);
                known != null && !finder.foundWhole();
                known = outlook.nextPursued(known)) {
            if (known.format() instanceof LayoutFormat format) {
                finder.findMiddles(format, known);
            }
        }
    }

    @Override
    public boolean onTrace(Trace trace) {
        if (trace.symbol().isWhole()) {
            return takeWhole(trace);
        }
        takeFragment(trace);
        return false;
    }

    private boolean takeWhole(Trace trace) {
        Symbol seen = trace.symbol();
        traced = effort.isExhaustive() ? null : outlook.find(seen);
        if (traced != null) {
            listener.onSeenAgain(traced, trace.place());
            return true;
        }
        if (isPoorView(seen)) {
            return true;
        }
        // Without a strong check, one scan is never enough, so there is no use in weighing what cannot be stitched.
        if ((!effort.isSolvent() && !seen.format().hasStrongCheck())
                || (!effort.isThorough() && !seen.format().isValid(seen))) {
            return false;
        }
        reading.weighWhole(trace);
        effort.spend(Effort.WEIGHING * seen.length());
        if (reading.isClutter()) {
            return false;
        }
        listener.onReading(reading);
        Symbol spelled = reading.spelled();
        traced = spelled == null ? null : outlook.find(spelled);
        return traced != null || (effort.isExhaustive() ? spelled != null : reading.isConvincing());
    }

    private void takeFragment(Trace trace) {
        if (!(effort.stitches() || effort.isSurvey()) || !EdgeReading.trim(trace)) {
            return;
        }
        Symbol seen = trace.symbol();
        // Only a guard can begin a strip.
        boolean mayHavePlace = outlook.isStitching() || seen.showsGuard(End.START) || seen.showsGuard(End.STOP);
        if (mayHavePlace
                && !isPoorView(seen)
                && effort.isSolvent()
                && effort.isThorough()
                && reading.weighFragment(trace)) {
            effort.spend(Effort.WEIGHING * seen.length());
            listener.onReading(reading);
        }
    }

    /** Whether a trace is only a part or a poor view of a label that has stayed in view. */
    private boolean isPoorView(Symbol seen) {
        Outlook.Label label = effort.isExhaustive() ? null : outlook.explaining(seen);
        if (label == null || !(label.hasStayed() || seen.structure().canBeCut())) {
            return false;
        }
        listener.onSeenAgain(label, null);
        showedLabel = true;
        return true;
    }

    @Override
    public @Nullable Symbol labelTraced() {
        return traced == null || effort.isSolitary() || effort.isExhaustive() ? null : traced.symbol();
    }

    @Override
    public boolean onSameAgain(Symbol symbol, Place place) {
        Outlook.Label label = outlook.find(symbol);
        if (label != null) {
            listener.onSeenAgain(label, place);
        }
        return label != null;
    }

    @Override
    public void findCramped(Consumer<Snapshot> found) {
        if (crampedFinder != null) {
            crampedFinder.find(trace -> {
                reading.weighWhole(trace);
                if (reading.spelled() != null) {
                    found.accept(reading.snapshot());
                }
            });
        }
    }
}
