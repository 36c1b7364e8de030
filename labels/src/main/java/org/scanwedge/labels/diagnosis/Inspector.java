package org.scanwedge.labels.diagnosis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.hal.output.Progress;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.labels.survey.Sighting;
import org.scanwedge.labels.survey.Surveyor;
import org.scanwedge.labels.survey.Sweep;
import org.scanwedge.simulator.replay.Batch;
import org.scanwedge.simulator.replay.Contents;
import org.scanwedge.simulator.replay.Hints;

/**
 * Inspects one recording as it streams by. Two ordinary decoders say what is read: one as the scanner would, and one
 * from each scan alone. A survey of the same scans says what else was there.
 */
public final class Inspector implements ScanConsumer {
    /** The most messages that are listed. */
    private static final int MAX_MESSAGES = 1000;

    /** A pass ends when nothing has been in view for this long. */
    private static final long PAUSE_MS = 500;

    private final Witness witness;
    private final Decoder decoder;
    private final Decoder eachScan;
    private final Surveyor surveyor = new Surveyor();
    private final Examiner examiner = new Examiner();
    private final Findings findings = new Findings();
    private final List<Act> messages = new ArrayList<>();
    private final List<Said> saidByScan = new ArrayList<>();
    private final List<Row> samples = new ArrayList<>();
    private final int[] counts = new int[Decoder.MAX_COUNTS];
    private Rules rules;
    private Pass pass = new Pass();
    private int length;
    private boolean scanning;
    private long scans;
    private long sent;
    private long timeMs;
    private long lastSeenMs;

    private record Said(Symbology symbology, String data, boolean pair) {}

    private Inspector(Settings settings, Consumer<String> warnings) {
        witness = new Witness(warnings);
        decoder = new Decoder(settings, witness);
        eachScan = Decoder.eachScan(
                settings,
                message -> saidByScan.add(new Said(
                        message.symbology(), message.data().toString(), "]C4".contentEquals(message.identifier()))));
        rules = new Rules(settings);
    }

    /** Inspects a file, or standard input for {@code -}. Exceptions and warnings are for users, and begin with its name. */
    public static Report inspect(String file, Hints hints, Settings settings, Consumer<String> warnings)
            throws IOException {
        try (Progress progress = Progress.onStandardError("Inspecting", Batch.size(List.of(file)))) {
            Consumer<String> report = warning -> {
                progress.erase();
                warnings.accept(warning);
            };
            Inspector inspector = new Inspector(settings, warning -> report.accept(file + ": " + warning));
            Contents contents = new Batch(hints, progress::update).read(file, inspector, report);
            if (inspector.sent == 0) {
                contents.flaw().ifPresent(flaw -> report.accept(file + ": " + flaw));
            }
            return inspector.finish(file);
        }
    }

    @Override
    public void begin(long nowMs) {
        next(nowMs);
        decoder.beginScan(nowMs);
        eachScan.beginScan(nowMs);
        length = 0;
        scanning = true;
    }

    @Override
    public void counts(int[] more, int offset, int count) {
        decoder.push(more, offset, count);
        eachScan.push(more, offset, count);
        int taken = Math.min(count, counts.length - length);
        System.arraycopy(more, offset, counts, length, taken);
        length += taken;
    }

    @Override
    public void end() {
        decoder.endScan();
        eachScan.endScan();
        surveyCounts();
    }

    @Override
    public void abandon() {
        decoder.abandonScan();
        eachScan.abandonScan();
        surveyCounts();
    }

    @Override
    public void samples(long nowMs, int[] levels, int offset, int count) {
        next(nowMs);
        decoder.scanSamples(nowMs, levels, offset, count);
        eachScan.scanSamples(nowMs, levels, offset, count);
        note(surveyor.survey(scans, levels, offset, count, this::wasDecoded));
    }

    private void next(long nowMs) {
        surveyCounts();
        timeMs = nowMs;
        witness.beginScan(++scans);
        saidByScan.clear();
    }

    private void surveyCounts() {
        if (scanning) {
            scanning = false;
            note(surveyor.survey(new Sweep(scans, counts, length), this::wasDecoded));
        }
    }

    private boolean wasDecoded(Sighting seen) {
        Symbol symbol = seen.symbol();
        if (symbol == null || saidByScan.isEmpty() || !seen.cramped().isEmpty()) {
            return false;
        }
        String data = rules.meaning(symbol).data();
        return saidByScan.stream()
                .anyMatch(said -> said.symbology() == seen.symbology()
                        && (said.pair()
                                ? said.data().contains(data)
                                : said.data().equals(data)));
    }

    private void note(Surveyor.Survey survey) {
        List<Act> acts = witness.take();
        // An act can come late, as when half an ISBT pair has waited in vain.
        acts.stream().filter(act -> act.scan() < scans).forEach(this::note);
        boolean paused = Math.abs(timeMs - lastSeenMs) > PAUSE_MS
                || rules.configuration().wand();
        if ((paused && !witness.isHolding() && acts.stream().noneMatch(act -> act.kind() == Act.Kind.JOINED))
                || pass.isFull()) {
            closePass();
        }
        acts.stream().filter(act -> act.scan() >= scans).forEach(this::note);
        pass.add(survey.sightings().stream().map(this::observe).toList());
        if (!survey.sightings().isEmpty()) {
            lastSeenMs = timeMs;
        }
        sample(survey.sweep());
        if (!decoder.settings().equals(eachScan.settings())) {
            eachScan.configure(decoder.settings());
            rules = new Rules(decoder.settings());
        }
    }

    private Observation observe(Sighting seen) {
        Symbol symbol = seen.symbol();
        return new Observation(seen, rules, symbol == null ? null : rules.meaning(symbol), wasDecoded(seen));
    }

    private void note(Act act) {
        pass.add(act);
        if (act.kind() == Act.Kind.SENT && sent++ < MAX_MESSAGES) {
            messages.add(act);
        }
    }

    /** Keeps the scans with the most elements, which are the likeliest to show what the user aimed at. */
    private void sample(Sweep sweep) {
        samples.add(new Row(sweep, false, false, List.of(), List.of(), List.of()));
        if (samples.size() > Examiner.ROWS) {
            samples.remove(Collections.min(
                    samples, Comparator.comparingInt(row -> row.sweep().elements())));
        }
    }

    private void closePass() {
        examiner.examine(pass).forEach(findings::add);
        pass = new Pass();
    }

    private Report finish(String source) {
        surveyCounts();
        decoder.reset();
        witness.take().forEach(this::note);
        closePass();
        return new Report(source, scans, messages, sent, findings.list(), findings.isTruncated(), samples);
    }
}
