package org.scanwedge.view.watch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Inspector;
import org.scanwedge.labels.diagnosis.Problem;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.view.history.History;
import org.scanwedge.view.history.KeptScan;

/**
 * Inspects stretches of the history, and lists the labels that were seen and not sent. A stretch may hold only the first or
 * last scans of a label that did read, so a doubt is dropped if such a label was read about then. One
 * whose data is not certain waits a round for that.
 */
final class Explainer {
    /** An inspection ends after so long, if it has had so many scans. */
    private static final int BUDGET_MS = 250;

    private static final int FEWEST_SCANS = 8;

    /** By the scans' times: a label that is read this near to a doubt may be the same. */
    private static final int NEAR_MS = 500;

    /** A reason is listed again once it has not been found for so long. */
    private static final int REPEAT_MS = 5000;

    private final History history;
    private final Consumer<Read> list;
    private final KeptScan scan = new KeptScan();
    private final Recent<Known> known = new Recent<>(64);
    private final Map<Object, Long> lastFoundMs = new HashMap<>();
    private final List<Doubt> doubts = new ArrayList<>();

    /** The first scan that is yet to be inspected. */
    private long cursor;

    /** A label that the scanner or an inspection has read, at a scan's time. */
    private record Known(Symbology symbology, String data, long timeMs) {}

    /** {@code beside} is the data of the labels that the same inspection read, which are therefore others. */
    private record Doubt(Finding finding, long fromMs, long toMs, List<String> beside) {
        boolean mayBe(Known label) {
            return (finding.certain()
                            ? label.data.startsWith(finding.data())
                            : label.symbology == finding.symbology() && !beside.contains(label.data))
                    && label.timeMs >= fromMs - NEAR_MS
                    && label.timeMs <= toMs + NEAR_MS;
        }
    }

    Explainer(History history, Consumer<Read> list) {
        this.history = history;
        this.list = list;
    }

    /** For the decoding thread. */
    void noteSent(Message message) {
        known.add(new Known(message.symbology(), message.data().toString(), message.timeMs()));
    }

    /** One round. {@code seenAt} is the first scan since the last in which a label was noticed, or -1. */
    void explain(long seenAt, Settings settings) {
        List<Doubt> earlier = List.copyOf(doubts);
        doubts.clear();
        cursor = Math.max(cursor, Math.max(history.oldest(), seenAt - FEWEST_SCANS / 4));
        // Most lines are never measured, so a short pass may go unnoticed. A frame is too costly to inspect on chance.
        if (history.read(history.next() - 1, scan)
                && cursor < history.next()
                && (seenAt >= 0 || scan.kind() != KeptScan.Kind.FRAME)) {
            List<Long> timesMs = new ArrayList<>();
            consider(Inspector.inspect(inspector -> play(inspector, timesMs), settings), timesMs, seenAt >= 0);
        }
        earlier.forEach(this::settle);
        doubts.stream().filter(doubt -> doubt.finding().certain()).forEach(this::settle);
        doubts.removeIf(doubt -> doubt.finding().certain());
    }

    private void settle(Doubt doubt) {
        if (known.newestFirst().stream().noneMatch(doubt::mayBe)) {
            Finding finding = doubt.finding();
            List<?> key = List.of(
                    finding.symbology(),
                    finding.certain() ? finding.data() : "",
                    finding.problems().stream().map(Problem::reason).toList());
            listOnce(key, Read.of(finding));
        }
    }

    private void play(ScanConsumer inspector, List<Long> timesMs) {
        long end = history.next();
        long untilMs = Watch.nowMs() + BUDGET_MS;
        for (; cursor < end && (timesMs.size() < FEWEST_SCANS || Watch.nowMs() < untilMs); cursor++) {
            if (history.read(cursor, scan)) {
                timesMs.add(scan.timeMs());
                scan.sendTo(inspector);
            }
        }
        cursor = end;
    }

    private void consider(Report report, List<Long> timesMs, boolean noticed) {
        List<String> read = new ArrayList<>();
        for (Finding finding : report.findings()) {
            long fromMs = timeOf(finding.scans().first(), timesMs);
            long toMs = timeOf(finding.scans().last(), timesMs);
            if (finding.status() == Finding.Status.NOT_READ) {
                doubts.add(new Doubt(finding, fromMs, toMs, read));
            } else {
                // The scanner tells of programming and held parts itself. Here they meet other settings, or no next
                // part.
                read.add(finding.data());
                known.add(new Known(finding.symbology(), finding.data(), toMs));
            }
        }
        if (noticed && timesMs.size() >= FEWEST_SCANS && !wasReadAbout(timesMs.get(0))) {
            report.problems()
                    .forEach(problem -> listOnce(problem.reason(), Read.of(Read.Outcome.UNSENT, Read.worded(problem))));
        }
    }

    private boolean wasReadAbout(long timeMs) {
        return known.newestFirst().stream().anyMatch(label -> label.timeMs >= timeMs - History.SPAN_MS);
    }

    private static long timeOf(long scanNumber, List<Long> timesMs) {
        return timesMs.get((int) Math.max(1, Math.min(scanNumber, timesMs.size())) - 1);
    }

    private void listOnce(Object key, Read read) {
        lastFoundMs.values().removeIf(foundMs -> read.atMs() - foundMs > REPEAT_MS);
        if (lastFoundMs.put(key, read.atMs()) == null) {
            list.accept(read);
        }
    }
}
