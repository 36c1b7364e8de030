package org.scanwedge.labels.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;

/** Finds all that looks like a symbol in a scan: of any symbology, on either ground, with or without quiet zones. */
public final class Surveyor {
    /** Enough elements for any guard and two characters. */
    private static final int OPENING = 26;

    /** Enough elements for the longest symbol. */
    private static final int LONGEST = 11 * Symbol.MAX_LENGTH;

    /** With fewer sure characters, a part may be chance, and the next scans are not searched for it. */
    private static final int LANDMARK = 3;

    /** Guards without a quiet zone are followed over a scan at most so many times over, which bounds the cost. */
    private static final int EFFORT = 16;

    private final Probe probe = new Probe();
    private final Digitiser digitiser = new Digitiser(Decoder.MAX_SAMPLES);

    /** For a light ground and a dark one. */
    private final List<Map<Format, RecentPairs>> recent = List.of(new LinkedHashMap<>(), new LinkedHashMap<>());

    private int effortLeft;

    /** A scan and what it shows, in the order of the scan. */
    public record Survey(Sweep sweep, List<Sighting> sightings) {}

    /**
     * Surveys a scan of counts.
     *
     * @param decoded whether the decoder read a sighting, which then wins over its rivals
     */
    public Survey survey(Sweep sweep, Predicate<Sighting> decoded) {
        return learn(withCramped(plain(sweep, decoded), decoded));
    }

    /** Surveys a line of samples in each of the digitiser's ways, and keeps the way that shows most. */
    public Survey survey(long number, int[] samples, int offset, int length, Predicate<Sighting> decoded) {
        Survey best = plain(digitise(number, samples, offset, length, 0), decoded);
        for (int way = 1; way < Digitiser.ways() && !isSettled(best, decoded); way++) {
            Survey next = plain(digitise(number, samples, offset, length, way), decoded);
            best = merit(next, decoded) > merit(best, decoded) ? next : best;
        }
        return learn(withCramped(best, decoded));
    }

    private Survey learn(Survey survey) {
        for (Sighting seen : survey.sightings()) {
            if (seen.sureGlyphs() >= LANDMARK) {
                recent.get(seen.isInverse() ? 1 : 0)
                        .computeIfAbsent(seen.format(), RecentPairs::new)
                        .learn(seen);
            }
        }
        return survey;
    }

    private Sweep digitise(long number, int[] samples, int offset, int length, int way) {
        int counts = length > Decoder.MAX_SAMPLES ? 0 : digitiser.digitise(samples, offset, length, way);
        return new Sweep(number, digitiser.counts(), counts);
    }

    private static boolean isSettled(Survey survey, Predicate<Sighting> decoded) {
        return survey.sightings().stream().anyMatch(sighting -> sighting.isClear() && decoded.test(sighting));
    }

    private static int merit(Survey survey, Predicate<Sighting> decoded) {
        return survey.sightings().stream()
                .mapToInt(sighting -> merit(sighting, decoded))
                .sum();
    }

    private static int merit(Sighting sighting, Predicate<Sighting> decoded) {
        return sighting.merit() + (decoded.test(sighting) ? LONGEST : 0);
    }

    private Survey plain(Sweep sweep, Predicate<Sighting> decoded) {
        List<Sighting> rivals = new ArrayList<>();
        for (int spaces = 0; spaces < 2; spaces++) {
            List<RecentPairs> known = new ArrayList<>(recent.get(spaces).values());
            known.removeIf(pairs -> !pairs.advanceTo(sweep.number()));
            rivals.addAll(probe.read(sweep, spaces, known));
        }
        return new Survey(sweep, withoutOverlaps(rivals, decoded));
    }

    private static List<Sighting> withoutOverlaps(List<Sighting> rivals, Predicate<Sighting> decoded) {
        rivals.sort(Comparator.comparingInt(sighting -> -merit(sighting, decoded)));
        List<Sighting> kept = new ArrayList<>();
        for (Sighting rival : rivals) {
            if (kept.stream().noneMatch(rival::overlaps)) {
                kept.add(rival);
            }
        }
        kept.sort(Comparator.comparingInt(Sighting::low));
        return kept;
    }

    /** Adds the symbols that would be whole if the spaces at their ends were wider. */
    private Survey withCramped(Survey survey, Predicate<Sighting> decoded) {
        Sweep sweep = survey.sweep();
        boolean[] explained = new boolean[sweep.elements() + 1];
        List<Sighting> rivals = new ArrayList<>(survey.sightings());
        for (Sighting sighting : rivals) {
            for (int edge = sighting.low(); sighting.symbol() != null && edge < sighting.high(); edge++) {
                explained[edge] = true;
            }
        }
        int from = 1;
        effortLeft = EFFORT * sweep.elements();
        while (from + OPENING <= sweep.elements() && effortLeft > 0) {
            Sighting cramped = explained[from] ? null : crampedFrom(sweep, from);
            if (cramped != null) {
                rivals.add(cramped);
            }
            from = cramped == null ? from + 1 : cramped.high();
        }
        return new Survey(sweep, withoutOverlaps(rivals, decoded));
    }

    /** Reads on from an edge as if it had a quiet zone, over longer stretches while the characters go on. */
    private @Nullable Sighting follow(Sweep sweep, int from) {
        int to = from + OPENING;
        Sighting open = at(from, probe.read(sweep, from, to, true, false));
        while (open != null && open.high() + OPENING > to && to < Math.min(from + LONGEST, sweep.elements())) {
            to = Math.min(from + 2 * (to - from), sweep.elements());
            effortLeft -= to - from;
            open = at(from, probe.read(sweep, from, to, true, false));
        }
        return open;
    }

    private @Nullable Sighting crampedFrom(Sweep sweep, int from) {
        Sighting open = follow(sweep, from);
        if (open == null) {
            return null;
        }
        End far = open.isReversed() ? End.START : End.STOP;
        Format format = open.format();
        List<Glyph> glyphs = open.glyphs();
        // A plain guard and what follows it may pass for one more character, so the last but one is tried too.
        for (int spare = 0; spare < Math.min(2, glyphs.size() - 1); spare++) {
            int inner = open.isReversed()
                    ? glyphs.get(spare).begin()
                    : glyphs.get(glyphs.size() - 1 - spare).end();
            int to = inner + format.layout().guard(far).elements();
            Sighting whole = to > sweep.elements() ? null : at(from, probe.read(sweep, from, to, true, true));
            if (whole != null && whole.symbol() != null && whole.high() == to) {
                return whole.isClear() || format.hasStrongCheck() ? markCramped(whole, far) : null;
            }
        }
        return null;
    }

    /** Finds which zones the decoder refuses, by widening one at a time. */
    private @Nullable Sighting markCramped(Sighting whole, End far) {
        Sweep sweep = whole.sweep();
        Set<End> cramped = EnumSet.noneOf(End.class);
        int end = Math.min(whole.high() + OPENING, sweep.elements());
        if (!hasTwin(whole, probe.read(sweep, whole.low(), end, true, false))) {
            cramped.add(far);
        }
        int begin = whole.low() - 2 * Math.min(OPENING / 2, (whole.low() - 1) / 2);
        if (!hasTwin(whole, probe.read(sweep, begin, whole.high(), false, true))) {
            cramped.add(far.opposite());
        }
        return cramped.isEmpty()
                ? null
                : new Sighting(sweep, whole.format(), whole.glyphs(), whole.guards(), cramped, whole.symbol());
    }

    private static boolean hasTwin(Sighting whole, List<Sighting> others) {
        return others.stream().anyMatch(other -> other.isWhole() && other.overlaps(whole));
    }

    private static @Nullable Sighting at(int edge, List<Sighting> sightings) {
        return sightings.stream()
                .filter(sighting -> sighting.low() == edge)
                .max(Comparator.comparingInt(Sighting::merit))
                .orElse(null);
    }
}
