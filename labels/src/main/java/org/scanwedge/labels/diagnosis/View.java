package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.labels.survey.Sighting;

/**
 * The observations that show the very same characters and guards.
 *
 * @param observations in the order of their scans
 * @param best the one that shows them best
 */
record View(List<Observation> observations, Observation best) {
    /** So many scans do not agree on a whole symbol by chance. */
    private static final int SOLID_SCANS = 3;

    private record Key(Symbology symbology, boolean inverse, Set<End> guards, List<Integer> values, Rules rules) {}

    static List<View> group(List<Observation> observations) {
        Map<Key, List<Observation>> groups = new LinkedHashMap<>();
        for (Observation observation : observations) {
            Sighting seen = observation.sighting();
            Key key = new Key(seen.symbology(), seen.isInverse(), seen.guards(), seen.values(), observation.rules());
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(observation);
        }
        Comparator<Observation> better = Comparator.comparing((Observation one) -> one.meaning() != null)
                .thenComparing(one -> one.sighting().sureGlyphs());
        return groups.values().stream()
                .map(group -> new View(group, group.stream().max(better).orElseThrow()))
                .toList();
    }

    Sighting sighting() {
        return best.sighting();
    }

    Rules.@Nullable Meaning meaning() {
        return best.meaning();
    }

    List<Sighting> sightings() {
        return observations.stream().map(Observation::sighting).toList();
    }

    int count() {
        return observations.size();
    }

    long first() {
        return observations.get(0).scan();
    }

    long last() {
        return observations.get(count() - 1).scan();
    }

    /** How many scans lie between these and a range of scans; 0 if they meet. */
    long distanceTo(long from, long to) {
        return Math.max(0, Math.max(first() - to, from - last()));
    }

    boolean isSolid() {
        return sighting().isWhole() && sighting().isClear() && count() >= SOLID_SCANS;
    }
}
