package org.scanwedge.labels.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
import org.scanwedge.hal.scans.Picture;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Gives each scan to two decoders. One is the user's scanner, and says what is read and why not. The other has every
 * symbology, both grounds and deblur on, skips nothing, and says what was there. In a frame each lays its own lines, and
 * those of the second are the scans that are explained.
 */
public final class Survey implements ScanConsumer {
    /** The rows that are looked at in a picture with nothing like a label. */
    private static final int ROWS = 16;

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

    /** The lines of a frame all have its number. */
    @Override
    public void frame(long nowMs, byte[] grey, int offset, int width, int height, int stride) {
        next(nowMs);
        scanning = false;
        scanner.onLaid(samples -> scanner.forgetSightings());
        scanner.decoder().scanFrame(nowMs, grey, offset, width, height, stride);
        List<Result> lines = lines(0, () -> allOn.decoder().scanFrame(nowMs, grey, offset, width, height, stride));
        report(lines.isEmpty() ? rows(0, 1, grey, offset, width, height, stride) : lines);
    }

    /** Each line of a picture is a scan. It is explained in the first rendering in which either decoder finds a label. */
    @Override
    public void picture(long nowMs, Picture picture) {
        next(nowMs);
        scanning = false;
        scanner.onLaid(samples -> scanner.forgetSightings());
        int width = picture.width();
        int height = picture.height();
        List<Supplier<byte[]>> renderings = picture.renderings();
        int labels = scanner.decoder().scanPicture(nowMs, renderings.get(0).get(), 0, width, height, width);
        int tried = 1;
        while (labels == 0 && tried < renderings.size()) {
            labels = scanner.decoder().rescanPicture(renderings.get(tried++).get(), 0, width, height, width);
        }
        List<Result> best = List.of();
        for (Supplier<byte[]> rendering : labels == 0 ? renderings : renderings.subList(tried - 1, tried)) {
            byte[] grey = rendering.get();
            List<Result> lines = lines(1, () -> allOn.decoder().scanPicture(nowMs, grey, 0, width, height, width));
            best = best.isEmpty() || (!showsLabel(best) && showsLabel(lines)) ? lines : best;
        }
        best = best.isEmpty()
                ? rows(1, Math.min(ROWS, height), renderings.get(0).get(), 0, width, height, width)
                : best;
        scans += Math.max(0, best.size() - 1);
        report(best);
    }

    private static boolean showsLabel(List<Result> lines) {
        return lines.stream().anyMatch(line -> !line.confirmable().isEmpty());
    }

    /** What the decoder with everything on sees on the lines that it lays. Their numbers go up by {@code step}. */
    private List<Result> lines(int step, Runnable laying) {
        List<Result> lines = new ArrayList<>();
        allOn.begin(scans);
        allOn.onLaid(samples -> {
            addLine(lines);
            allOn.begin(scans + (long) step * lines.size(), samples);
        });
        laying.run();
        addLine(lines);
        return lines;
    }

    /** Where nothing looks like a label, some rows show whether there are bars at all. */
    private List<Result> rows(int step, int count, byte[] grey, int offset, int width, int height, int stride) {
        List<Result> lines = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            int first = offset + (2 * row + 1) * height / (2 * count) * stride;
            int[] samples = IntStream.range(first, first + width)
                    .map(at -> grey[at] & 0xFF)
                    .toArray();
            allOn.begin(scans + (long) step * row, samples);
            allOn.decoder().scanSamples(timeMs, samples, 0, width);
            addLine(lines);
        }
        return lines;
    }

    private void addLine(List<Result> lines) {
        if (!allOn.sweeps().isEmpty()) {
            lines.add(new Result(
                    timeMs,
                    allOn.sweeps().get(0),
                    best(List.of(allOn)),
                    List.of(),
                    List.copyOf(allOn.confirmations())));
        }
    }

    /** Gives each symbol that the scanner confirmed to the first line that shows it, or else to the last. */
    private void report(List<Result> lines) {
        List<Confirmation> left = new ArrayList<>(scanner.confirmations());
        for (int index = 0; index < lines.size(); index++) {
            Result line = lines.get(index);
            boolean last = index == lines.size() - 1;
            List<Confirmation> shown = left.stream()
                    .filter(one -> last
                            || line.sightings().stream()
                                    .anyMatch(seen -> seen.symbol().equals(one.symbol())))
                    .toList();
            left.removeAll(shown);
            results.accept(new Result(timeMs, line.sweep(), line.sightings(), shown, line.confirmable()));
        }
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
                    best(logs),
                    List.copyOf(scanner.confirmations()),
                    List.copyOf(allOn.confirmations())));
        }
    }

    /** What the scanner's own settings would decode comes first, and then whatever explains most. */
    private List<Sighting> best(List<DecoderLog> judges) {
        List<Sighting> kept = new ArrayList<>();
        judges.stream()
                .flatMap(log -> log.sightings().stream())
                .sorted(Comparator.comparing((Sighting one) -> !(one.decodes() && isSought(one)))
                        .thenComparing(one -> -one.outline().merit())
                        .thenComparing(one -> !one.decodes()))
                .forEach(one -> {
                    if (kept.stream().noneMatch(one::overlaps)) {
                        kept.add(asJudged(one, isSought(one) ? judges.get(0) : allOn));
                    }
                });
        kept.sort(Comparator.comparingLong(one -> one.outline().span().from()));
        return kept;
    }

    /** Gives a sighting the objection of the scanner, or of the decoder with everything on if the scanner ignores it. */
    private Sighting asJudged(Sighting sighting, DecoderLog judge) {
        Objection objection = null;
        for (Sighting judged : judge.sightings()) {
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
