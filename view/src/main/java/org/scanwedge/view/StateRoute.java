package org.scanwedge.view;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.monitor.Internals;
import org.scanwedge.hal.output.QueuedOutput;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.labels.gs1.Gs1Titles;
import org.scanwedge.view.http.Exchange;
import org.scanwedge.view.http.JsonText;
import org.scanwedge.view.optics.Advice;
import org.scanwedge.view.optics.Figures;
import org.scanwedge.view.optics.Optics;
import org.scanwedge.view.watch.Observer;
import org.scanwedge.view.watch.Read;
import org.scanwedge.view.watch.Recent;
import org.scanwedge.view.watch.Watch;

/** Tells the page the figures, the reads, and the state of the scanner. The page asks a few times a second. */
final class StateRoute {
    private final Internals scanner;
    private final Observer observer;
    private final Recent<String> logged;

    /** Begins each version, so that none is the same after a restart. */
    private final String start = Long.toHexString(System.nanoTime()) + "-";

    StateRoute(Internals scanner, Observer observer, Recent<String> logged) {
        this.scanner = scanner;
        this.observer = observer;
        this.logged = logged;
    }

    /** The reads are left out if the query's {@code reads} is still their version. */
    void answer(Exchange exchange) throws IOException {
        Watch watch = observer.watch();
        String readsVersion = start + observer.reads().added();
        List<Read> reads = observer.reads().newestFirst();
        Advice advice = advice(watch, reads);
        JsonText state = new JsonText()
                .put("figures", figures(watch, reads))
                .put("advice", new JsonText().put("key", advice).put("sentence", advice.sentence()))
                .put("source", source())
                .put(
                        "outputs",
                        scanner.outputs().entrySet().stream()
                                .map(StateRoute::output)
                                .toList())
                .put("reading", scanner.core().isReading())
                .put("log", logged.newestFirst())
                .put("settingsVersion", start + observer.settingsChanges())
                .put("readsVersion", readsVersion);
        if (!exchange.query("reads").equals(readsVersion)) {
            state.put("reads", reads.stream().map(StateRoute::read).toList());
        }
        exchange.answer(state);
    }

    private Advice advice(Watch watch, List<Read> reads) {
        Settings settings = scanner.core().settings();
        // A wand is silent between its swipes, and the last one is what there is to advise on.
        boolean blind = watch.shown() == null
                || (watch.isSilent() && !settings.get("scanner").equals("wand"));
        Advice advice = blind ? Advice.NO_SCANS : Advice.on(watch.figures());
        if (!observer.isConnected()) {
            return Advice.NO_SOURCE;
        }
        if (advice == Advice.UNREAD && !reads.isEmpty() && reads.get(0).outcome() == Read.Outcome.UNSENT) {
            return Advice.UNSENT;
        }
        return !scanner.core().isReading() && (blind || advice == Advice.GOOD) ? Advice.PULL : advice;
    }

    /** A label that rests in view is sent once, so what counts is the scans that read it. One that was stitched has none. */
    private static JsonText figures(Watch watch, List<Read> reads) {
        Figures figures = watch.figures();
        Optics optics = figures.optics();
        double sent = reads.stream()
                .filter(read -> read.outcome() == Read.Outcome.SENT && Watch.nowMs() - read.atMs() < 1000)
                .count();
        return new JsonText()
                .put("module", optics.module())
                .put("blur", optics.blur())
                .put("contrast", optics.contrast())
                .put("clipping", optics.white() + optics.black())
                .put("reads", Math.max(sent, figures.readShare() * watch.scansPerSecond()))
                .put("scans", watch.scansPerSecond());
    }

    private JsonText source() {
        Counters counters = scanner.counters();
        return new JsonText()
                .put("name", scanner.source())
                .put("connected", observer.isConnected())
                .put("droppedScans", counters.droppedScans)
                .put("badFrames", counters.badFrames)
                .put("reconnects", counters.reconnects);
    }

    private static JsonText output(Map.Entry<String, QueuedOutput> output) {
        return new JsonText()
                .put("name", output.getKey())
                .put("trouble", output.getValue().trouble());
    }

    /** Its time is an age, since a Pi with no network does not know the date. */
    private static JsonText read(Read read) {
        return new JsonText()
                .put("ageMs", Watch.nowMs() - read.atMs())
                .put("outcome", read.outcome())
                .put("symbology", read.symbology())
                .put("data", read.data())
                .put(
                        "fields",
                        read.fields().entrySet().stream().map(StateRoute::field).toList())
                .put("reasons", read.reasons());
    }

    private static JsonText field(Map.Entry<String, String> field) {
        return new JsonText()
                .put("identifier", field.getKey())
                .put("title", Gs1Titles.of(field.getKey()))
                .put("value", field.getValue());
    }
}
