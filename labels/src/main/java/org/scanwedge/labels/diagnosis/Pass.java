package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.labels.survey.Confirmation;
import org.scanwedge.labels.survey.Confirmation.Outcome;
import org.scanwedge.labels.survey.Outline;
import org.scanwedge.labels.survey.Sighting;
import org.scanwedge.labels.survey.Survey;

/** A run of scans with something in view, under one set of settings. It sorts what they showed into labels. */
final class Pass {
    /** A pass is cut short at this many sightings and labels, or this many counts and samples, to bound memory and time. */
    private static final int MAX_SIGHTINGS = 4096;

    private static final long MAX_COUNTS =
            Math.min(2_000_000, Runtime.getRuntime().maxMemory() / 8 / Long.BYTES);

    /** A sighting may be of a label that was in view this many scans earlier or later. */
    private static final int NEAR = 64;

    private final Configuration settings;
    private final List<Sighting> sightings = new ArrayList<>();
    private final Map<Codewords, Track> confirmed = new LinkedHashMap<>();
    private long counts;
    private long scans;

    private record Likeness(Codewords symbol, boolean inverse) {}

    Pass(Configuration settings) {
        this.settings = settings;
    }

    Configuration settings() {
        return settings;
    }

    void add(Survey.Result scan) {
        scans++;
        sightings.addAll(scan.sightings());
        scan.sightings().stream()
                .map(Sighting::sweep)
                .distinct()
                .forEach(sweep -> counts += sweep.elements() + sweep.samples());
        scan.confirmed().forEach(one -> add(one, true));
        scan.confirmable().forEach(one -> add(one, false));
    }

    private void add(Confirmation confirmation, boolean byScanner) {
        confirmed.computeIfAbsent(confirmation.symbol(), Track::new).add(confirmation, byScanner);
    }

    /** Takes over what is in view when a pass is cut short, as it is not confirmed twice. */
    void inherit(Pass before, long scan) {
        boolean sameSettings = before.settings.equals(settings);
        for (Track label : before.confirmed.values()) {
            if (label.distanceTo(scan) <= NEAR && (sameSettings || label.outcome() != Outcome.NONE)) {
                confirmed.put(label.lead(), label.withoutSightings());
            }
        }
    }

    boolean isFull() {
        return sightings.size() + confirmed.size() >= MAX_SIGHTINGS || counts >= MAX_COUNTS;
    }

    /** Sorts the sightings, once. Returns the credible labels, in the order in which they came into view. */
    List<Track> labels() {
        List<Track> labels = new ArrayList<>(confirmed.values());
        sightings.stream()
                .collect(Collectors.groupingBy(
                        one -> new Likeness(one.symbol(), one.outline().isInverse()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparing((List<Sighting> alike) ->
                                confirmed.containsKey(alike.get(0).symbol()))
                        .thenComparing(Track::isSolid)
                        .thenComparing(alike -> alike.get(0).outline().merit())
                        .reversed())
                .forEach(alike -> place(alike, labels));
        return Credibility.filter(labels, scans).stream()
                .sorted(Comparator.comparingLong(Track::first))
                .toList();
    }

    private void place(List<Sighting> alike, List<Track> labels) {
        Codewords seen = alike.get(0).symbol();
        Track own = confirmed.get(seen);
        List<Track> near = own != null
                ? List.of(own)
                : labels.stream().filter(label -> isNear(label, alike)).toList();
        List<Track> homes = near.stream()
                .filter(label -> label.lead().resembles(seen) && (own != null || !isTwin(label, alike)))
                .toList();
        boolean notable = alike.stream().anyMatch(one -> Credibility.isNotable(one.outline()));
        if (homes.isEmpty() && notable && !Track.isSolid(alike)) {
            homes = near.stream().filter(label -> mayBeOtherPart(label, seen)).toList();
        }
        if (homes.isEmpty() && notable) {
            homes = List.of(new Track(seen));
            labels.addAll(homes);
        }
        for (Sighting one : alike) {
            homes.stream()
                    .min(Comparator.comparingLong(label -> label.distanceTo(one.scan())))
                    .ifPresent(home -> home.add(one));
        }
    }

    private static boolean isNear(Track label, List<Sighting> alike) {
        Outline seen = alike.get(0).outline();
        return seen.symbol().format() == label.format()
                && (label.sightings().isEmpty() || label.isInverse() == seen.isInverse())
                && alike.stream().anyMatch(one -> label.distanceTo(one.scan()) <= NEAR);
    }

    /** Parts from opposite ends have nothing to compare, and plain guards are too often false to be compared by. */
    private static boolean mayBeOtherPart(Track label, Codewords seen) {
        return !label.isConfirmable()
                && !Track.isSolid(label.sightingsOf(label.lead()))
                && (seen.structure().canBeCut()
                        || Collections.disjoint(seen.guards(), label.lead().guards()));
    }

    /** Serial numbers resemble each other. One is a label of its own if it lies beside the other, or comes at another time. */
    private static boolean isTwin(Track label, List<Sighting> alike) {
        // A flaw along a few lines makes a weak check fail as steadily as a misprint does.
        if (!Track.isSolid(alike)
                || !(alike.get(0).symbol().isValid() || label.format().hasStrongCheck())) {
            return false;
        }
        Codewords seen = alike.get(0).symbol();
        boolean mayBeCut =
                seen.structure().canBeCut() && seen.length() < label.lead().length();
        return alike.stream().anyMatch(one -> label.scans().contains(one.scan()))
                ? !mayBeCut || !label.sightingsOf(label.lead()).isEmpty()
                : !mayBeCut && alike.stream().allMatch(one -> label.distanceTo(one.scan()) > 0);
    }
}
