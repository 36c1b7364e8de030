package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Verdict;

/** A run of scans with something in view. It sorts what they showed, and what the decoder did, into labels. */
final class Pass {
    /** A pass is cut short at this many observations and acts, or this many counts, to bound memory and time. */
    private static final int MAX_NOTES = 4096;

    private static final int MAX_COUNTS = 2_000_000;

    /** Views this many scans apart may still be of one label. */
    private static final int NEAR = 24;

    private final List<Observation> observations = new ArrayList<>();
    private final List<Act> acts = new ArrayList<>();
    private long counts;

    void add(List<Observation> ofOneScan) {
        observations.addAll(ofOneScan);
        counts += ofOneScan.isEmpty() ? 0 : ofOneScan.get(0).sighting().sweep().elements();
    }

    void add(Act act) {
        acts.add(act);
    }

    boolean isFull() {
        return observations.size() + acts.size() >= MAX_NOTES || counts >= MAX_COUNTS;
    }

    /** The labels, in the order in which they came into view. */
    List<Label> labels(Names names) {
        List<View> views = new ArrayList<>(
                View.group(observations.stream().filter(one -> !isSlight(one)).toList()));
        List<Label> labels = new ArrayList<>();
        Map<View, Label> confirmed = new HashMap<>();
        for (Act act : acts) {
            List<View> subjects = subjectsOf(act, views);
            for (View view : subjects) {
                confirmed.computeIfAbsent(view, unused -> confirm(view, labels)).add(act);
            }
            if (subjects.isEmpty()) {
                Label stitched = new Label(Objects.requireNonNullElseGet(act.symbology(), () -> nearest(act, views)));
                stitched.add(act);
                labels.add(stitched);
            }
        }
        views.removeAll(confirmed.keySet());
        views.sort(Comparator.comparing(View::isSolid)
                .thenComparing(view -> view.sighting().merit())
                .reversed());
        for (View view : views) {
            place(view, labels);
        }
        for (Label label : List.copyOf(labels)) {
            rejoin(label, labels, names);
        }
        List<Label> credible = labels.stream()
                .filter(label -> Credibility.holds(label, labels))
                .sorted(Comparator.comparingLong(Label::first))
                .toList();
        addSlight(credible);
        return credible;
    }

    private static boolean isSlight(Observation one) {
        return one.meaning() == null && one.sighting().sureGlyphs() < Credibility.END;
    }

    /** Clutter often shows a guard and a character or two. So little counts only at a label that is already known. */
    private void addSlight(List<Label> labels) {
        Map<View, Label> homes = new LinkedHashMap<>();
        for (Observation one : observations.stream().filter(Pass::isSlight).toList()) {
            View view = new View(List.of(one), one);
            labels.stream()
                    .filter(label -> view.distanceTo(label.first(), label.last()) <= Credibility.FRINGE)
                    .filter(label -> label.mayInclude(view))
                    .findFirst()
                    .ifPresent(label -> homes.put(view, label));
        }
        homes.forEach((view, label) -> label.add(view));
    }

    private static Label confirm(View view, List<Label> labels) {
        Label label = new Label(view.sighting().symbology());
        label.confirm(view);
        labels.add(label);
        return label;
    }

    private static Symbology nearest(Act act, List<View> views) {
        return views.stream()
                .min(Comparator.comparingLong(view -> view.distanceTo(act.scan(), act.scan())))
                .map(view -> view.sighting().symbology())
                .orElse(Symbology.CODE128);
    }

    /** The whole views that an act is about: one, two for an ISBT pair, or none if the symbol was stitched. */
    private List<View> subjectsOf(Act act, List<View> views) {
        boolean joins = acts.stream()
                .anyMatch(part -> part.kind() == Act.Kind.JOINED && part.text().equals(act.text()));
        return views.stream()
                .filter(view -> fits(act, view, joins))
                .sorted(Comparator.comparingLong((View view) -> view.distanceTo(act.scan(), act.scan()))
                        .thenComparing(view -> view.first() > act.scan())
                        .thenComparingLong(view -> Math.abs(act.scan() - view.first())))
                .limit(act.identifier().equals("]C4") ? 2 : 1)
                .toList();
    }

    private static boolean fits(Act act, View view, boolean joins) {
        Rules.Meaning meaning = view.meaning();
        if (meaning == null
                || !isAccepted(view)
                || (act.symbology() != null
                        && act.symbology() != view.sighting().symbology())) {
            return false;
        }
        boolean programs = meaning.kind() == Verdict.PROGRAMMING;
        boolean near = view.distanceTo(act.scan(), act.scan()) <= NEAR;
        return switch (act.kind()) {
            case OBEYED, REFUSED -> programs && near;
            case DROPPED -> meaning.appends() && near;
            case JOINED -> meaning.appends() && act.text().contains(meaning.data());
            case SENT ->
                !programs
                        && !meaning.appends()
                        && (act.text().equals(meaning.data())
                                || (joins && act.text().endsWith(meaning.data()))
                                || (meaning.kind() == Verdict.PAIRABLE
                                        && act.text().contains(meaning.data())));
        };
    }

    private static void place(View view, List<Label> labels) {
        Label home = homeOf(view, view.first(), view.last(), labels).orElse(null);
        if (home == null) {
            home = new Label(view.sighting().symbology());
            labels.add(home);
        }
        home.add(view);
    }

    /** The two ends of a symbol may have been placed before the parts that link them. */
    private static void rejoin(Label label, List<Label> labels, Names names) {
        if (!label.acts.isEmpty() || label.whole().isPresent()) {
            return;
        }
        View part = label.views.get(0);
        List<Label> others = labels.stream().filter(other -> other != label).toList();
        others.stream()
                .filter(other -> other.symbology == label.symbology)
                .filter(other -> other.acts.stream().anyMatch(act -> quotes(act, part, names)))
                .findFirst()
                .or(() -> homeOf(part, label.first(), label.last(), others))
                .ifPresent(home -> {
                    label.views.forEach(home::add);
                    labels.remove(label);
                });
    }

    private static boolean quotes(Act act, View part, Names names) {
        if (act.kind() != Act.Kind.SENT || part.distanceTo(act.scan(), act.scan()) > 2 * NEAR) {
            return false;
        }
        String text = Names.text(names.of(part.sighting(), act.text()));
        return text.length() >= Credibility.END && act.text().contains(text);
    }

    private static Optional<Label> homeOf(View view, long first, long last, List<Label> labels) {
        ToLongFunction<Label> distance = label -> Math.max(0, Math.max(first - label.last(), label.first() - last));
        return labels.stream()
                .filter(label -> distance.applyAsLong(label) <= NEAR)
                .filter(label -> label.mayInclude(view) && !isAnother(view, label))
                .min(Comparator.comparingLong(distance));
    }

    /** Serial numbers resemble each other. A twin is a label of its own if it is seen well, elsewhere or at another time. */
    private static boolean isAnother(View view, Label label) {
        if (!view.isSolid()) {
            return false;
        }
        if (label.views.isEmpty()) {
            return view.sighting().format().layout().hasGuardCharacters();
        }
        View known = label.views.get(0);
        if (known.sighting().values().equals(view.sighting().values())) {
            // The settings changed in between, which matters only if they judge the symbol otherwise.
            return isAccepted(known) != isAccepted(view);
        }
        boolean cut = !view.sighting().format().layout().hasGuardCharacters()
                && view.sighting().glyphs().size() < known.sighting().glyphs().size();
        Set<Long> scans = known.observations().stream().map(Observation::scan).collect(Collectors.toSet());
        return view.observations().stream().anyMatch(one -> scans.contains(one.scan()))
                || (!cut && view.distanceTo(known.first(), known.last()) > 0);
    }

    private static boolean isAccepted(View view) {
        Rules.Meaning meaning = view.meaning();
        return meaning != null && meaning.accepted();
    }
}
