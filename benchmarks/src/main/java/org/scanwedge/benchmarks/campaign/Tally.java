package org.scanwedge.benchmarks.campaign;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanwedge.benchmarks.campaign.Trial.Text;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.scans.DecoderFeed;

/** Decodes trials and counts how they went: one row of the table. Any thread may add to it. */
final class Tally {
    static final String HEADER = "| Scenario | Passes | Labels read | Wrong | Twice | First read, median | 95th |\n"
            + "|---|--:|--:|--:|--:|--:|--:|";

    private static final ThreadLocal<Heard> HEARD = ThreadLocal.withInitial(Heard::new);

    private final List<Long> firstReads = new ArrayList<>();
    private final SortedMap<String, String> failures = new TreeMap<>();
    private long passes;
    private long printed;
    private long read;
    private long wrong;
    private long twice;

    /** What the decoder did with one pass. Holding a part or obeying a label is as wrong as sending one. */
    private static final class Heard implements DecodeListener {
        /** Making a decoder costs more than a pass does, so each thread keeps one. */
        private final Decoder decoder = new Decoder(Settings.defaults(), this);

        private final List<Text> sent = new ArrayList<>();
        private final List<Long> scans = new ArrayList<>();
        private int falseFunctions;

        Decoder restart(Settings settings) {
            decoder.reset();
            if (!settings.equals(decoder.settings())) {
                decoder.configure(settings);
            }
            sent.clear();
            scans.clear();
            falseFunctions = 0;
            return decoder;
        }

        @Override
        public void onMessage(Message message) {
            sent.add(new Text(message.symbology(), message.data().toString()));
            scans.add(message.scan());
        }

        @Override
        public void onSignal(Signal signal) {
            if (signal == Signal.HELD || signal == Signal.PROGRAMMED) {
                falseFunctions++;
            }
        }
    }

    void add(String name, Trial trial) {
        Heard heard = HEARD.get();
        Decoder decoder = heard.restart(trial.settings());
        trial.sendTo(new DecoderFeed(decoder));
        decoder.advanceTo(trial.scans().get(trial.scans().size() - 1).timeMs() + 1000);
        count(name, trial, heard);
    }

    private synchronized void count(String name, Trial trial, Heard heard) {
        long failuresBefore = wrong + twice;
        passes++;
        printed += trial.printed().size();
        wrong += heard.falseFunctions;
        Set<Text> seen = new HashSet<>();
        for (int i = 0; i < heard.sent.size(); i++) {
            Text text = heard.sent.get(i);
            if (!trial.printed().contains(text)) {
                wrong++;
            } else if (!seen.add(text)) {
                twice++;
            } else if (seen.size() == 1) {
                firstReads.add(heard.scans.get(i));
            }
        }
        read += seen.size();
        if (wrong + twice > failuresBefore) {
            failures.put(name, "printed " + trial.printed() + ", sent " + heard.sent + " on scans " + heard.scans);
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
        return failures.entrySet().stream()
                .map(failure -> failure.getKey() + ": " + failure.getValue())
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
                "| %s | %d | %s | %d | %d | %s | %s |",
                title,
                passes,
                rate,
                wrong,
                twice,
                firstRead(0.5),
                firstRead(0.95));
    }
}
