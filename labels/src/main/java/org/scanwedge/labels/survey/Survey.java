package org.scanwedge.labels.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Formats;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Gives each scan to the decoder four times over: as the scanner and from that scan alone, each with the user's settings
 * and with every symbology, both grounds and deblur on. The first says what is read; the others what else was there.
 */
public final class Survey implements ScanConsumer {
    private final DecoderLog scanner;
    private final DecoderLog alone;
    private final DecoderLog allOn;
    private final DecoderLog allOnAlone;
    private final List<DecoderLog> logs;
    private final Consumer<Result> results;

    private Configuration settings;
    private long scans;
    private long timeMs;
    private boolean scanning;

    /**
     * What one scan showed.
     *
     * @param sweep its edges, as the scanner first found them
     * @param sightings the best explanation of each stretch that has one
     * @param confirmed what the scanner confirmed
     * @param confirmable what it would confirm with everything on
     */
    public record Result(
            long timeMs,
            Sweep sweep,
            List<Sighting> sightings,
            List<Confirmation> confirmed,
            List<Confirmation> confirmable) {}

    /** {@code listener} hears the scanner's messages and warnings. */
    public Survey(Settings first, DecodeListener listener, Consumer<Result> results) {
        this.results = results;
        settings = new Configuration(first);
        scanner = new DecoderLog(first, false, listener);
        alone = new DecoderLog(first, true, message -> {});
        allOn = new DecoderLog(first, false, message -> {});
        allOnAlone = new DecoderLog(first, true, message -> {});
        follow(first);
        logs = List.of(scanner, alone, allOn, allOnAlone);
    }

    private void follow(Settings changed) {
        settings = new Configuration(changed);
        Settings all = changed.with(General.PROGRAMMING.key(), "false").with(General.DEBLUR.key(), "true");
        for (Format format : Formats.ALL) {
            for (Map.Entry<String, String> needed :
                    format.switchesNeeded(settings).entrySet()) {
                all = all.with(needed.getKey(), needed.getValue());
            }
        }
        alone.decoder().configure(changed);
        allOn.decoder().configure(all.with(General.INVERSE.key(), "auto"));
        allOnAlone.decoder().configure(allOn.decoder().settings());
        allOnAlone.seekCramped(all);
    }

    /** The scanner's settings as the last scan began. */
    public Configuration settings() {
        return settings;
    }

    public long scans() {
        return scans;
    }

    /** Whether the scanner holds data for a symbol that is still to come. */
    public boolean isHolding() {
        return scanner.isHolding();
    }

    @Override
    public void begin(long nowMs) {
        next(nowMs);
        logs.forEach(log -> log.decoder().beginScan(nowMs));
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        logs.forEach(log -> log.decoder().push(counts, offset, length));
    }

    @Override
    public void end() {
        close(Decoder::endScan);
    }

    @Override
    public void abandon() {
        close(Decoder::abandonScan);
    }

    @Override
    public void samples(long nowMs, int[] samples, int offset, int length) {
        next(nowMs, Arrays.copyOfRange(samples, offset, offset + length));
        close(decoder -> decoder.scanSamples(nowMs, samples, offset, length));
    }

    /** Ends the input, so that what waits is sent or dropped. */
    public void finish() {
        abandon();
        logs.forEach(log -> log.decoder().reset());
    }

    private void next(long nowMs, int... samples) {
        abandon();
        if (!scanner.decoder().settings().equals(settings.settings())) {
            follow(scanner.decoder().settings());
        }
        timeMs = nowMs;
        scans++;
        scanning = true;
        logs.forEach(log -> log.begin(scans, samples));
    }

    private void close(Consumer<Decoder> ending) {
        if (!scanning) {
            return;
        }
        scanning = false;
        logs.forEach(log -> ending.accept(log.decoder()));
        if (!scanner.sweeps().isEmpty()) {
            results.accept(new Result(
                    timeMs,
                    scanner.sweeps().get(0),
                    best(),
                    List.copyOf(scanner.confirmations()),
                    List.copyOf(allOn.confirmations())));
        }
    }

    /** Whatever decodes alone is kept, so that the count is that of {@code replay --each-scan}. */
    private List<Sighting> best() {
        List<Sighting> rivals =
                logs.stream().flatMap(log -> log.sightings().stream()).toList();
        List<Sighting> kept = new ArrayList<>();
        alone.sightings().stream().filter(Sighting::decodes).forEach(one -> kept.add(asJudged(one, true)));
        rivals.stream()
                .sorted(Comparator.comparingInt((Sighting one) -> -one.outline().merit())
                        .thenComparing(one -> !one.decodes()))
                .forEach(one -> {
                    if (kept.stream().noneMatch(one::overlaps)) {
                        kept.add(asJudged(one, one.decodes() && !isSought(one)));
                    }
                });
        kept.sort(Comparator.comparingLong(one -> one.outline().span().from()));
        return kept;
    }

    /** Gives a sighting the objection of the scanner, or of the decoder with everything on if the scanner ignores it. */
    private Sighting asJudged(Sighting sighting, boolean decodes) {
        Objection objection = null;
        for (Sighting judged : (isSought(sighting) ? scanner : allOn).sightings()) {
            boolean same = judged.symbol().format() == sighting.symbol().format() && judged.overlaps(sighting);
            objection = same && judged.objection() != null ? judged.objection() : objection;
        }
        return new Sighting(sighting.sweep(), sighting.outline(), decodes, objection);
    }

    private boolean isSought(Sighting sighting) {
        return sighting.symbol().format().isSought(settings)
                && settings.inverse().reads(sighting.outline().isInverse())
                && (settings.isOn(General.DEBLUR) || !sighting.outline().isBlurred());
    }
}
