package org.scanwedge.labels.diagnosis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.labels.quality.Quality;
import org.scanwedge.labels.quality.Ruler;
import org.scanwedge.labels.survey.Sighting;

/**
 * Whether a label that was not read is reported at all. Text, clutter and other symbologies fit a few characters now and
 * then, and so does a real symbol taken backwards, out of step or for its own negative.
 */
final class Credibility {
    /** The elements in sure characters that a part needs; more if it is a negative, or its guard is plain. */
    private static final int PART = 30;

    private static final int DOUBTFUL_PART = 40;

    /** The sure characters in each of two parts, one from either end. */
    static final int END = 3;

    /** What an Interleaved 2 of 5 of under three pairs needs: quiet zones in X, and a grade. */
    private static final double SHORT_ZONE = 8;

    private static final int SHORT_GRADE = 2;

    /** A label's first and last scans may show it so poorly that they are not recognised. */
    static final int FRINGE = 2;

    private Credibility() {}

    static boolean holds(Label label, List<Label> all) {
        return !label.acts.isEmpty() || (showsEnough(label) && all.stream().noneMatch(other -> isEchoOf(other, label)));
    }

    private static boolean showsEnough(Label label) {
        if (label.whole().filter(Credibility::isSymbol).isPresent()) {
            return true;
        }
        Sighting head = label.longestFrom(End.START)
                .filter(seen -> isEnd(seen, End.START) && recurs(seen, End.START, label))
                .orElse(null);
        Sighting tail = label.longestFrom(End.STOP)
                .filter(seen -> isEnd(seen, End.STOP) && recurs(seen, End.STOP, label))
                .orElse(null);
        return (head != null && tail != null) || (head != null && isLong(head)) || (tail != null && isLong(tail));
    }

    private static boolean isSymbol(View whole) {
        Sighting seen = whole.sighting();
        if (whole.meaning() == null) {
            return false;
        }
        if (seen.format().layout().hasGuardCharacters()) {
            return seen.format().hasStrongCheck() || isMostlySure(seen);
        }
        if (seen.sureGlyphs() >= END) {
            return isMostlySure(seen) && (seen.cramped().isEmpty() || !seen.isInverse());
        }
        Ruler ruler = new Ruler(seen);
        return whole.count() + seen.sureGlyphs() >= END
                && Math.min(ruler.quietZone(End.START), ruler.quietZone(End.STOP)) >= SHORT_ZONE
                && Quality.of(whole.sightings(), true).grade() >= SHORT_GRADE;
    }

    private static boolean isEnd(Sighting part, End guard) {
        // Interleaved 2 of 5 out of step by one element is nearly always its own negative.
        boolean guarded =
                part.format().layout().hasGuardCharacters() ? part.isGuard(part.glyphAt(guard)) : !part.isInverse();
        return guarded && isMostlySure(part) && part.sureGlyphs() >= END;
    }

    /** Noise shows a short part now and then, but never the same one twice. */
    private static boolean recurs(Sighting part, End guard, Label label) {
        return part.sureGlyphs() * part.format().alphabet().elements() > DOUBTFUL_PART
                || label.sightings().stream()
                                .filter(seen ->
                                        seen.has(guard) && opening(seen, guard).equals(opening(part, guard)))
                                .count()
                        > 1;
    }

    private static List<Integer> opening(Sighting seen, End guard) {
        List<Integer> values = seen.values();
        int length = Math.min(END, values.size());
        return guard == End.START ? values.subList(0, length) : values.subList(values.size() - length, values.size());
    }

    private static boolean isLong(Sighting part) {
        int elements = part.sureGlyphs() * part.format().alphabet().elements();
        return elements >= (part.format().layout().hasGuardCharacters() && !part.isInverse() ? PART : DOUBTFUL_PART);
    }

    private static boolean isMostlySure(Sighting seen) {
        return 4 * seen.sureGlyphs() >= 3 * seen.glyphs().size();
    }

    /** An echo shows only while a stronger label is in view, and on the scans that miss that one. */
    private static boolean isEchoOf(Label strong, Label weak) {
        if (strong.evidence() <= weak.evidence()
                || weak.whole().filter(Credibility::isFirm).isPresent()) {
            return false;
        }
        Set<Long> shown = strong.sightings().stream()
                .filter(seen -> seen.sureGlyphs() >= END)
                .map(Sighting::scan)
                .collect(Collectors.toSet());
        List<Long> scans = weak.sightings().stream().map(Sighting::scan).toList();
        long during = scans.stream()
                .filter(scan -> scan >= strong.first() - FRINGE && scan <= strong.last() + FRINGE)
                .count();
        long beside = scans.stream().filter(shown::contains).count();
        return 2 * during > scans.size() && (2 * beside <= scans.size() || beside < 2);
    }

    private static boolean isFirm(View whole) {
        Sighting seen = whole.sighting();
        return whole.meaning() != null
                && seen.isClear()
                && (seen.format().layout().hasGuardCharacters() || whole.isSolid());
    }
}
