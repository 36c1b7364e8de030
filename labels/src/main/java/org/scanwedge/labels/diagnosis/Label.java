package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.labels.survey.Glyph;
import org.scanwedge.labels.survey.Sighting;

/** All that one pass showed of one printed symbol, and what the decoder did about it. */
final class Label {
    /** Only so many views, the strongest, are compared with others, which bounds the work. */
    private static final int LEADING_VIEWS = 32;

    final Symbology symbology;
    final List<Act> acts = new ArrayList<>();
    final List<View> views = new ArrayList<>();

    /** The whole symbol that the decoder acted on; none if it was stitched, or not acted on. */
    private @Nullable View confirmed;

    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;

    Label(Symbology symbology) {
        this.symbology = symbology;
    }

    void add(View view) {
        views.add(view);
        first = Math.min(first, view.first());
        last = Math.max(last, view.last());
    }

    void confirm(View view) {
        confirmed = view;
        add(view);
    }

    void add(Act act) {
        acts.add(act);
        first = Math.min(first, act.scan());
        last = Math.max(last, act.scan());
    }

    long first() {
        return first;
    }

    long last() {
        return last;
    }

    List<Sighting> sightings() {
        return views.stream()
                .flatMap(view -> view.sightings().stream())
                .sorted(Comparator.comparingLong(Sighting::scan))
                .toList();
    }

    /** The view that is taken for the whole symbol, if any scan showed that. */
    Optional<View> whole() {
        if (confirmed != null || !acts.isEmpty()) {
            return Optional.ofNullable(confirmed);
        }
        long scans = scans();
        return views.stream()
                .filter(view -> view.sighting().isWhole())
                .sorted(Comparator.comparingInt(view -> -view.count() * (view.meaning() == null ? 1 : 2)))
                .limit(LEADING_VIEWS)
                .filter(view -> !isCut(view, scans))
                .findFirst();
    }

    /** How many scans show any of it. */
    long scans() {
        return views.stream()
                .flatMap(view -> view.observations().stream())
                .map(Observation::scan)
                .distinct()
                .count();
    }

    /** The sightings that reach from guard to guard with as many characters as a whole view has. */
    List<Sighting> crossings(View whole) {
        int length = whole.sighting().glyphs().size();
        return views.stream()
                .filter(view ->
                        view.sighting().isWhole() && view.sighting().glyphs().size() == length)
                .flatMap(view -> view.sightings().stream())
                .toList();
    }

    /** A beam that leaves a symbol with plain guards can show a shorter one. Longer or more numerous views expose it. */
    private boolean isCut(View whole, long scans) {
        Sighting seen = whole.sighting();
        if (seen.format().layout().hasGuardCharacters()) {
            return false;
        }
        int longer = 0;
        for (View view : views) {
            longer += view.sighting().sureGlyphs() > seen.glyphs().size() ? view.count() : 0;
        }
        if (whole.sightings().stream().noneMatch(one -> one.cramped().isEmpty())) {
            return 4L * crossings(whole).size() < 3 * scans;
        }
        return 4 * longer >= whole.count()
                || (!whole.isSolid() && 2L * crossings(whole).size() < scans);
    }

    /** The sighting that shows most from one guard inwards. A false guard has another neighbour from scan to scan. */
    Optional<Sighting> longestFrom(End guard) {
        Map<Integer, Integer> votes = new HashMap<>();
        List<View> reaching =
                views.stream().filter(view -> view.sighting().has(guard)).toList();
        for (View view : reaching) {
            votes.merge(view.sighting().glyphAt(guard).value(), view.count(), Integer::sum);
        }
        return reaching.stream()
                .map(View::sighting)
                .max(Comparator.comparingInt((Sighting seen) ->
                                votes.getOrDefault(seen.glyphAt(guard).value(), 0))
                        .thenComparingInt(Sighting::sureGlyphs));
    }

    /** Whether a view may be of this label, poorly seen or in part. */
    boolean mayInclude(View view) {
        Sighting seen = view.sighting();
        if (seen.symbology() != symbology) {
            return false;
        }
        if (views.isEmpty()) {
            return true;
        }
        Sighting known = views.get(0).sighting();
        if (known.isInverse() != seen.isInverse()) {
            return false;
        }
        if (known.isWhole() && (confirmed != null || views.get(0).isSolid())) {
            return resemble(known, seen);
        }
        if (!seen.format().layout().hasGuardCharacters()) {
            // Plain guards are too often false to tell one label's parts from another's.
            return !view.isSolid() || resemble(known, seen);
        }
        return views.stream().limit(LEADING_VIEWS).anyMatch(other -> resemble(other.sighting(), seen))
                || seen.guards().stream()
                        .flatMap(guard -> longestFrom(guard).stream())
                        .allMatch(part -> resemble(part, seen));
    }

    /** Whether, laid over each other in some way, half of the sure characters of the shorter one agree, and not just one. */
    private static boolean resemble(Sighting one, Sighting other) {
        List<Glyph> a = one.glyphs();
        List<Glyph> b = other.glyphs();
        long shorter = Math.min(sureData(one), sureData(other));
        for (int shift = 1 - b.size(); shift < a.size(); shift++) {
            int agreed = 0;
            for (int i = Math.max(0, -shift); i < Math.min(b.size(), a.size() - shift); i++) {
                agreed += a.get(i + shift).value() == b.get(i).value() && !one.isGuard(b.get(i)) ? 1 : 0;
            }
            if (2L * agreed >= shorter && agreed >= Math.min(shorter, 2)) {
                return true;
            }
        }
        return false;
    }

    private static long sureData(Sighting seen) {
        return seen.glyphs().stream()
                .filter(glyph -> glyph.sure() && !seen.isGuard(glyph))
                .count();
    }

    /** Ranks labels: about the elements that this one explains in all scans. */
    long evidence() {
        long merit = views.stream()
                .mapToLong(view -> (long) view.count() * view.sighting().merit())
                .sum();
        return acts.isEmpty() ? merit : merit + Integer.MAX_VALUE;
    }
}
