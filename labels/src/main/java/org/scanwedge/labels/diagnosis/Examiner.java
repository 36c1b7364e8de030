package org.scanwedge.labels.diagnosis;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.labels.quality.Quality;
import org.scanwedge.labels.survey.Confirmation.Outcome;
import org.scanwedge.labels.survey.Outline;
import org.scanwedge.labels.survey.Sighting;

/** Turns what was seen of a label, and what the decoder decided, into a finding. */
final class Examiner {
    /** The most scans of a label that are kept to be drawn. */
    static final int ROWS = 8;

    /** From this grade on, the print is not what keeps a label from being read. */
    private static final int GOOD_GRADE = 2;

    private final Track label;
    private final Configuration settings;
    private final @Nullable Codewords whole;
    private final List<Sighting> crossings;
    private final @Nullable Content content;
    private final @Nullable Quality quality;

    Examiner(Track label, Configuration settings) {
        this.label = label;
        this.settings = settings;
        whole = label.whole().orElse(null);
        crossings = whole == null ? List.of() : label.crossings(whole);
        boolean valid = whole != null
                && (label.isConfirmable()
                        || label.sightingsOf(whole).stream()
                                .anyMatch(one -> one.outline().isValid()));
        content = valid && whole != null ? whole.content(settings) : null;
        List<Sighting> sharp =
                crossings.stream().filter(one -> !one.outline().isBlurred()).toList();
        quality = whole == null || sharp.isEmpty() ? null : Quality.of(whole, sharp);
    }

    Finding finding() {
        List<Fault> faults = label.confirmed()
                .filter(one -> one.outcome() != Outcome.NONE)
                .map(MessageFaults::of)
                .orElseGet(this::faults);
        List<Problem> problems = faults.stream().map(Fault::problem).toList();
        return new Finding(
                status(),
                content == null ? label.format().symbology() : content.symbology(),
                label.format().isAddOn(),
                content == null ? legible() : String.valueOf(content.data()),
                content != null
                        && (label.isConfirmable() || (quality == null || quality.decodability() > 0))
                        && problems.stream()
                                .noneMatch(problem -> problem.reason().isDoubt()),
                scans(),
                Finding.Blur.of(crossings),
                problems,
                quality,
                rows(faults));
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
        EvidenceFaults evidence = new EvidenceFaults(whole, crossings);
        int ofSettings = faults.size();
        FinderFaults.narrowZones(whole, crossings).ifPresent(faults::add);
        evidence.misprint().ifPresent(faults::add);
        if (faults.isEmpty() || (content == null && faults.size() == ofSettings)) {
            faults.addAll(evidence.doubts(quality != null && quality.grade() >= GOOD_GRADE, settings));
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
        List<List<Sighting>> scans = List.copyOf(label.sightings().stream()
                .collect(Collectors.groupingBy(Sighting::scan, TreeMap::new, Collectors.toList()))
                .values());
        int count = Math.min(ROWS, scans.size());
        return IntStream.range(0, count)
                .mapToObj(row -> row(scans.get(row * (scans.size() - 1) / Math.max(count - 1, 1)), faults))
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
