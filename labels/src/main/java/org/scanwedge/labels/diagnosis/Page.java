package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.labels.survey.Area;
import org.scanwedge.labels.survey.Point;
import org.scanwedge.labels.survey.Sighting;
import org.scanwedge.labels.survey.Survey;
import org.scanwedge.labels.survey.Sweep;

/** Sorts what a still picture showed into labels by where it lies. Each copy is a label, and no piece of one is another. */
final class Page {
    /** An outline may fall short of the bars' ends by this share of their length. */
    private static final double FRINGE = 0.03;

    /** A line that spells a label so near to it crossed the same bars, beyond a crease or a stain. */
    private static final double NEAR = 0.5;

    /** Bars that fit no symbology are taken for a label if so many lines cross so many. */
    private static final int LINES = 4;

    private static final int BARS = 14;

    /** Their height over their length must be more than that of a line of text. */
    private static final double FLATTEST = 0.07;

    private final long number;
    private final Map<Track, Area> labels = new LinkedHashMap<>();
    private final List<Survey.Result> lines;

    /** {@code number} counts the pictures of a file, from 1. */
    Page(long number, Survey.Still picture, Configuration settings) {
        this.number = number;
        lines = picture.lines();
        picture.confirmed().forEach(one -> add(one, true));
        picture.confirmable().forEach(one -> add(one, false));
        Pass rest = new Pass(settings);
        for (Survey.Result line : lines) {
            List<Sighting> strays = new ArrayList<>();
            line.sightings().stream().filter(one -> !claim(one)).forEach(strays::add);
            rest.add(new Survey.Result(line.timeMs(), line.sweep(), strays, List.of(), List.of()));
        }
        labels.keySet().removeIf(label -> !Credibility.isCredibleAlone(label, lines.size()));
        rest.labels().stream()
                .sorted(Comparator.comparingLong(Credibility::strength).reversed())
                .forEach(this::addUnread);
        labels.forEach((label, area) -> label.placeAt(Finding.Position.of(number, area)));
    }

    private void add(Survey.Located found, boolean byScanner) {
        Codewords symbol = found.confirmation().symbol();
        Track label = at(found.area())
                .filter(known -> !byScanner && known.lead().equals(symbol))
                .findFirst()
                .orElseGet(() -> new Track(symbol));
        if (byScanner || labels.containsKey(label) || at(found.area()).noneMatch(Track::isConfirmable)) {
            label.add(found.confirmation(), byScanner);
            labels.putIfAbsent(label, found.area());
        }
    }

    private void addUnread(Track label) {
        Area area = Area.around(label.sightings().stream().map(Sighting::place).toList());
        if (at(area).findAny().isEmpty()) {
            labels.put(label, area);
        }
    }

    /** The labels that share their place with an area. */
    private Stream<Track> at(Area area) {
        return labels.entrySet().stream()
                .filter(label -> label.getValue().reaches(area.centre(), FRINGE)
                        || area.reaches(label.getValue().centre(), 0))
                .map(Map.Entry::getKey);
    }

    /** Gives a sighting to the label that it lies in, if it shows that label. Returns whether it lies in any. */
    private boolean claim(Sighting seen) {
        Point middle = seen.place().centre();
        List<Track> around = reaching(middle, FRINGE).toList();
        around.stream()
                .filter(label ->
                        label.lead().equals(seen.symbol()) || label.lead().resembles(seen.symbol()))
                .findFirst()
                .ifPresent(label -> label.add(seen));
        return !around.isEmpty()
                || (seen.decodes()
                        && !seen.outline().isBlurred()
                        && reaching(middle, NEAR).anyMatch(label -> label.lead().equals(seen.symbol())));
    }

    private Stream<Track> reaching(Point place, double share) {
        return labels.entrySet().stream()
                .filter(label -> label.getValue().reaches(place, share))
                .map(Map.Entry::getKey);
    }

    /** Those that were read in the order of their turns, and then the others. */
    List<Track> labels() {
        return List.copyOf(labels.keySet());
    }

    /** Where there are bars like a label's that belong to none, so that a ruined label among good ones is not missed. */
    List<Finding.Position> unrecognised() {
        Map<Sweep.Run, List<Area>> crossings = new LinkedHashMap<>();
        for (Survey.Result line : lines) {
            for (Sweep.Run run : line.sweep().runsOfBars(BARS)) {
                if (at(run.place()).findAny().isPresent()) {
                    continue;
                }
                Sweep.Run first = crossings.keySet().stream()
                        .filter(run::isLike)
                        .findFirst()
                        .orElse(run);
                crossings.computeIfAbsent(first, key -> new ArrayList<>()).add(run.place());
            }
        }
        List<Area> found = new ArrayList<>();
        for (List<Area> alike : crossings.values()) {
            Area bars = Area.around(alike);
            if (alike.size() >= LINES
                    && bars.aspect() > FLATTEST
                    && at(bars).findAny().isEmpty()
                    && found.stream().noneMatch(known -> known.reaches(bars.centre(), FLATTEST))) {
                found.add(bars);
            }
        }
        return found.stream().map(bars -> Finding.Position.of(number, bars)).toList();
    }
}
