package org.scanwedge.labels.diagnosis;

import java.util.List;
import java.util.function.Function;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.labels.survey.Glyph;
import org.scanwedge.labels.survey.Sighting;

/** A problem, and where a sighting shows it. */
record Fault(Problem problem, Function<Sighting, List<Row.Span>> place) {
    /** A fault of the whole symbol, or of the settings. */
    static Fault of(Reason reason, String cause, String remedy) {
        return new Fault(new Problem(reason, cause, remedy), seen -> List.of());
    }

    /** Places this fault at a character, counted from 0 at one guard. */
    Fault atCharacter(End from, int index) {
        return new Fault(problem, seen -> {
            List<Glyph> glyphs = seen.glyphs();
            if (!seen.has(from) || index > glyphs.size()) {
                return List.of();
            }
            if (index == glyphs.size()) {
                return beyond(seen, from.opposite());
            }
            Glyph glyph = glyphs.get(from == End.START ? index : glyphs.size() - 1 - index);
            return List.of(Row.Span.of(seen.sweep(), glyph.begin(), glyph.end()));
        });
    }

    Fault atZones(List<End> guards) {
        return new Fault(
                problem,
                seen -> guards.stream()
                        .filter(seen::has)
                        .map(guard -> Row.Span.of(seen.sweep(), seen.zone(guard), seen.zone(guard) + 1))
                        .toList());
    }

    /** Places this fault where a part of the symbol breaks off. */
    Fault atOpenEnds() {
        return new Fault(
                problem,
                seen -> List.of(End.values()).stream()
                        .flatMap(end -> beyond(seen, end).stream())
                        .toList());
    }

    /** The place of the next character beyond an end that has no guard. */
    private static List<Row.Span> beyond(Sighting seen, End end) {
        if (seen.has(end)) {
            return List.of();
        }
        Glyph last = seen.glyphAt(end);
        long outer = seen.sweep().edge(seen.outerEdge(end));
        long inner = seen.sweep().edge(end == End.START ? last.end() : last.begin());
        return List.of(new Row.Span(Math.min(outer, 2 * outer - inner), Math.max(outer, 2 * outer - inner)));
    }
}
