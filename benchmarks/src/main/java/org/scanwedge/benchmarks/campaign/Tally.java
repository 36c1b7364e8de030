package org.scanwedge.benchmarks.campaign;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanwedge.benchmarks.readrate.ZxingRows;
import org.scanwedge.simulator.optics.Scan;

/** Decodes trials and counts how they went: one row of the table. Any thread may add to it. */
final class Tally {
    static final String HEADER =
            "| Scenario | Passes | Labels read | Unread, ZXing reads | Wrong | Twice | First read, median | 95th |\n"
                    + "|---|--:|--:|--:|--:|--:|--:|--:|";

    /** In a module. Rounding then moves no edge by more than 0.02X. */
    private static final int ZXING_PIXELS = 32;

    private final List<Long> firstReads = new ArrayList<>();
    private final SortedMap<String, String> failures = new TreeMap<>();
    private final SortedMap<String, String> readablePasses = new TreeMap<>();
    private final boolean asksZxing;
    private long passes;
    private long printed;
    private long read;
    private long readable;
    private long wrong;
    private long twice;

    Tally() {
        this(true);
    }

    Tally(boolean asksZxing) {
        this.asksZxing = asksZxing;
    }

    void add(String name, Trial trial) {
        add(name, trial, Outcome.of(trial));
    }

    void add(String name, Trial trial, Outcome outcome) {
        List<Text> missed = trial.printed().stream()
                .filter(text -> asksZxing
                        && !outcome.sent().contains(text)
                        && trial.shots().isEmpty()
                        && ZxingRows.knows(text.symbology())
                        && zxingReadsHalf(trial, text))
                .toList();
        count(name, trial, outcome, missed);
    }

    private static boolean zxingReadsHalf(Trial trial, Text text) {
        ZxingRows zxing = new ZxingRows(List.of(text.symbology()));
        int left = trial.scans().size();
        int wanted = (left / trial.turns() + 1) / 2;
        for (Scan scan : trial.scans()) {
            wanted -= zxing.reads(ZxingRows.Row.of(scan, ZXING_PIXELS), text.data()) ? 1 : 0;
            left--;
            if (wanted == 0 || wanted > left) {
                break;
            }
        }
        return wanted == 0;
    }

    private synchronized void count(String name, Trial trial, Outcome outcome, List<Text> missed) {
        long failuresBefore = wrong + twice;
        passes++;
        printed += trial.printed().size();
        wrong += outcome.falseFunctions();
        Set<Text> seen = new HashSet<>();
        long readBefore = read;
        for (int i = 0; i < outcome.sent().size(); i++) {
            Text text = outcome.sent().get(i);
            boolean right = trial.printed().contains(text);
            if (!right && !trial.allowed().contains(text)) {
                wrong++;
            } else if (!seen.add(text) || seen.size() > trial.printed().size()) {
                twice++;
            } else if (right && read++ == readBefore) {
                firstReads.add(outcome.scans().get(i));
            }
        }
        if (wrong + twice > failuresBefore) {
            String functions = outcome.falseFunctions() > 0 ? ", and held or obeyed a label" : "";
            failures.put(
                    name,
                    "printed " + trial.printed() + ", sent " + outcome.sent() + " on scans " + outcome.scans()
                            + functions);
        }
        readable += missed.size();
        if (!missed.isEmpty()) {
            readablePasses.put(name, "unread " + missed);
        }
    }

    synchronized long passes() {
        return passes;
    }

    synchronized double readShare() {
        return (double) read / printed;
    }

    /** One line for each pass with a wrong or repeated message. */
    synchronized List<String> failures() {
        return lines(failures);
    }

    /** One line for each pass with an unread label that ZXing reads on half the scans. */
    synchronized List<String> readable() {
        return lines(readablePasses);
    }

    private static List<String> lines(SortedMap<String, String> passes) {
        return passes.entrySet().stream()
                .map(pass -> pass.getKey() + ": " + pass.getValue())
                .toList();
    }

    /** The scan by which this share of the passes that read had read. */
    synchronized String firstRead(double share) {
        firstReads.sort(null);
        return firstReads.isEmpty()
                ? "-"
                : String.valueOf(firstReads.get((int) Math.ceil(share * firstReads.size()) - 1));
    }

    synchronized String row(String title) {
        String rate = printed == 0 ? "-" : String.format(Locale.ROOT, "%.1f%%", 100 * readShare());
        return String.format(
                Locale.ROOT,
                "| %s | %d | %s | %d | %d | %d | %s | %s |",
                title,
                passes,
                rate,
                readable,
                wrong,
                twice,
                firstRead(0.5),
                firstRead(0.95));
    }
}
