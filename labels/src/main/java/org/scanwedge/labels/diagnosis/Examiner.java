package org.scanwedge.labels.diagnosis;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.labels.quality.Grade;
import org.scanwedge.labels.quality.Quality;
import org.scanwedge.labels.survey.Confirmation.Outcome;
import org.scanwedge.labels.survey.Hindrance;
import org.scanwedge.labels.survey.Outline;
import org.scanwedge.labels.survey.Sighting;
import org.scanwedge.simulator.encoding.Gs1Field;

/** Turns what was seen of a label, and what the decoder decided, into a finding. */
final class Examiner {
    /** The most scans of a label that are kept to be drawn. */
    static final int ROWS = 8;

    /** From this grade on, the print is not what keeps a label from being read. */
    private static final Grade GOOD_GRADE = Grade.C;

    /** Under so many pixels to an X, they are what leaves the data in doubt. */
    private static final double FEWEST_PIXELS = 1.4;

    private static final Set<String> GS1_IDENTIFIERS = Set.of("]C1", "]e0");

    private final Track label;
    private final Configuration settings;
    private final @Nullable Codewords whole;
    private final List<Sighting> crossings;
    private final @Nullable Content content;
    private final @Nullable Quality quality;

    Examiner(Track label, Configuration settings) {
        this.label = label;
        this.settings = settings;
        whole = label.whole().filter(symbol -> !label.isGuessed(symbol)).orElse(null);
        crossings = whole == null ? List.of() : label.crossings(whole);
        boolean valid = whole != null
                && (label.isConfirmable()
                        || label.sightingsOf(whole).stream()
                                .anyMatch(one -> one.outline().isValid()));
        content = valid && whole != null ? whole.content(settings) : null;
        List<Sighting> sharp =
                crossings.stream().filter(one -> !one.outline().isBlurred()).toList();
        if (whole != null && crossings.isEmpty()) {
            quality = Quality.ofRows(whole, label.sightings()).orElse(null);
        } else {
            quality = whole == null || sharp.isEmpty() ? null : Quality.of(whole, sharp);
        }
    }

    Finding finding() {
        List<Fault> faults = label.confirmed()
                .filter(one -> one.outcome() != Outcome.NONE)
                .map(MessageFaults::of)
                .orElseGet(() -> faults().stream().map(this::blameOptics).toList());

        List<Problem> problems = faults.stream().map(Fault::problem).distinct().toList();
        boolean certain = content != null
                && (label.isConfirmable() || quality == null || quality.decodability() > 0)
                && problems.stream().noneMatch(problem -> problem.reason().isDoubt());
        return new Finding(
                status(),
                content == null ? label.format().symbology() : content.symbology(),
                label.format().isAddOn(),
                content == null ? legible() : String.valueOf(content.data()),
                certain,
                certain ? fields() : List.of(),
                label.position(),
                scans(),
                Finding.Blur.of(crossings),
                problems,
                quality,
                rows(faults));
    }

    private List<Gs1Field> fields() {
        boolean gs1 =
                content != null && GS1_IDENTIFIERS.contains(content.identifier().toString());
        return gs1 && content != null ? Gs1Field.split(String.valueOf(content.data())) : List.of();
    }

    /** More scans can settle a doubt, but not if the pixels are too few, nor in a still picture that is blurred. */
    private Fault blameOptics(Fault fault) {
        Reason reason = fault.problem().reason();
        if (!reason.isDoubt() || label.sightings().isEmpty()) {
            return fault;
        }
        if (Quality.median(label.sightings(), Sighting::pixels) < FEWEST_PIXELS) {
            return Fault.of(Problem.of(reason, Hindrance.TOO_FEW_PIXELS));
        }
        boolean blurred = label.isInPicture() && whole != null && label.isMostlyBlurred();
        return blurred ? Fault.of(Problem.of(reason, Hindrance.BLUR)) : fault;
    }

    private Finding.Status status() {
        return switch (label.outcome()) {
            case NONE, DROPPED -> Finding.Status.NOT_READ;
            case SENT -> Finding.Status.READ;
            case HELD, JOINED, HELD_AND_DROPPED -> Finding.Status.HELD;
            case OBEYED, DISOBEYED -> Finding.Status.PROGRAMMING;
        };
    }

    private List<Fault> faults() {
        List<Fault> faults = MessageFaults.of(label, content, settings);
        if (label.isConfirmable() && !faults.isEmpty()) {
            return faults;
        }
        if (whole == null || crossings.isEmpty()) {
            faults.add(FinderFaults.ofParts(label, settings));
            return faults;
        }
        EvidenceFaults evidence = new EvidenceFaults(whole, crossings, label.isInPicture());
        int ofSettings = faults.size();
        FinderFaults.narrowZones(whole, crossings).ifPresent(faults::add);
        evidence.misprint().ifPresent(faults::add);
        if (faults.isEmpty() || (content == null && faults.size() == ofSettings)) {
            faults.addAll(evidence.doubts(quality != null && quality.grade().isAtLeast(GOOD_GRADE), settings));
        }
        return faults;
    }

    private String legible() {
        if (whole == null) {
            return Captions.ofEnds(label);
        }
        return label.sightingsOf(whole).stream()
                .map(Sighting::outline)
                .max(Comparator.comparingInt(Outline::legibleCharacters))
                .map(best -> Captions.text(best, 0, best.symbol().length()))
                .orElse("");
    }

    private Finding.Scans scans() {
        Map<Long, Boolean> reversedByScan = new HashMap<>();
        crossings.stream()
                .filter(one -> one.decodes() && one.symbol().equals(whole))
                .forEach(one ->
                        reversedByScan.putIfAbsent(one.scan(), one.outline().isReversed()));
        int backward = Collections.frequency(reversedByScan.values(), true);
        return new Finding.Scans(
                label.first(), label.last(), label.scans().size(), reversedByScan.size() - backward, backward);
    }

    private List<Row> rows(List<Fault> faults) {
        List<List<Sighting>> scans = List.copyOf(drawable().stream()
                .collect(Collectors.groupingBy(Sighting::scan, TreeMap::new, Collectors.toList()))
                .values());
        int count = Math.min(ROWS, scans.size());
        return IntStream.range(0, count)
                .mapToObj(row -> row(scans.get(row * (scans.size() - 1) / Math.max(count - 1, 1)), faults))
                .toList();
    }

    /** The lines of a picture are of all lengths, and some only graze the label. Those that are alike line up. */
    private List<Sighting> drawable() {
        List<Sighting> best = crossings.isEmpty() ? label.sightings() : crossings;
        if (!label.isInPicture() || best.isEmpty()) {
            return label.sightings();
        }
        ToDoubleFunction<Sighting> length =
                one -> one.sweep().samples() * one.sweep().spacing();
        double usual = best.stream().mapToDouble(length).sorted().toArray()[best.size() / 2];
        return best.stream()
                .filter(one -> Math.abs(length.applyAsDouble(one) - usual) <= usual / 10)
                .toList();
    }

    private Row row(List<Sighting> ofOneScan, List<Fault> faults) {
        Sighting first = ofOneScan.get(0);
        int direction = first.outline().isReversed() ? -1 : 1;
        List<Outline> parts = ofOneScan.stream()
                .map(Sighting::outline)
                .sorted(Comparator.comparingLong(part -> direction * part.span().from()))
                .toList();
        return new Row(
                first.sweep(),
                first.outline().isReversed(),
                first.outline().isInverse(),
                first.outline().isBlurred(),
                parts.stream().map(Outline::span).toList(),
                parts.stream()
                        .flatMap(part -> Captions.of(part, whole == null ? label.lead() : whole).stream())
                        .toList(),
                ofOneScan.stream()
                        .flatMap(one -> faults.stream().flatMap(fault -> fault.place().apply(one).stream()))
                        .toList());
    }
}
