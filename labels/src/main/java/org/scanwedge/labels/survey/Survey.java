package org.scanwedge.labels.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.catalogue.Formats;
import org.scanwedge.engine.effort.Mode;
import org.scanwedge.engine.events.Event.Objection;
import org.scanwedge.engine.pipeline.Pipeline;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Gives each scan to two decoders. One is the user's scanner, and says what is read and why not. The other has every
 * symbology, both grounds and deblur on, skips nothing, and says what was there.
 */
public final class Survey implements ScanConsumer {
    private final DecoderLog scanner;
    private final DecoderLog allOn;
    private final List<DecoderLog> logs;
    private final Consumer<Result> results;

    private Settings followed;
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
        scanner = new DecoderLog(first, Mode.SCANNER, listener);
        allOn = new DecoderLog(first, Mode.SURVEY, message -> {});
        follow(first);
        logs = List.of(scanner, allOn);
    }

    private void follow(Settings changed) {
        followed = changed;
        settings = Catalogue.parse(changed::get);
        Settings all = changed.with(General.PROGRAMMING.key(), "false").with(General.DEBLUR.key(), "true");
        for (Format format : Formats.ALL) {
            for (Map.Entry<String, String> needed :
                    format.switchesNeeded(settings).entrySet()) {
                all = all.with(needed.getKey(), needed.getValue());
            }
        }
        allOn.decoder().configure(all.with(General.INVERSE.key(), "auto"));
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
        logs.forEach(log -> log.decoder().add(counts, offset, length));
        logs.forEach(log -> log.decoder().catchUp());
    }

    @Override
    public void end() {
        close(Pipeline::endScan);
    }

    @Override
    public void abandon() {
        close(Pipeline::abandonScan);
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
        if (!scanner.decoder().settings().equals(followed)) {
            follow(scanner.decoder().settings());
        }
        timeMs = nowMs;
        scans++;
        scanning = true;
        logs.forEach(log -> log.begin(scans, samples));
    }

    private void close(Consumer<Pipeline> ending) {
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

    /** What the scanner's own settings would decode comes first, and then whatever explains most. */
    private List<Sighting> best() {
        List<Sighting> kept = new ArrayList<>();
        logs.stream()
                .flatMap(log -> log.sightings().stream())
                .sorted(Comparator.comparing((Sighting one) -> !(one.decodes() && isSought(one)))
                        .thenComparing(one -> -one.outline().merit())
                        .thenComparing(one -> !one.decodes()))
                .forEach(one -> {
                    if (kept.stream().noneMatch(one::overlaps)) {
                        kept.add(asJudged(one));
                    }
                });
        kept.sort(Comparator.comparingLong(one -> one.outline().span().from()));
        return kept;
    }

    /** Gives a sighting the objection of the scanner, or of the decoder with everything on if the scanner ignores it. */
    private Sighting asJudged(Sighting sighting) {
        Objection objection = null;
        for (Sighting judged : (isSought(sighting) ? scanner : allOn).sightings()) {
            boolean same = judged.symbol().format() == sighting.symbol().format() && judged.overlaps(sighting);
            objection = same && judged.objection() != null ? judged.objection() : objection;
        }
        return new Sighting(sighting.sweep(), sighting.outline(), sighting.decodes(), objection);
    }

    private boolean isSought(Sighting sighting) {
        return sighting.symbol().format().isSought(settings)
                && settings.inverse().reads(sighting.outline().isInverse())
                && (settings.isOn(General.DEBLUR) || !sighting.outline().isBlurred());
    }
}
