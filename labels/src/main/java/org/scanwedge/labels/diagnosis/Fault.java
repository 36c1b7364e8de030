package org.scanwedge.labels.diagnosis;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.events.Event.Objection;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.labels.survey.Sighting;
import org.scanwedge.labels.survey.Span;

/** A problem, and where a sighting shows it. */
record Fault(Problem problem, Function<Sighting, List<Span>> place) {
    /** A fault of the whole symbol, or of the settings. */
    static Fault of(Reason reason, String cause, String remedy) {
        return of(new Problem(reason, cause, remedy));
    }

    static Fault of(Problem problem) {
        return new Fault(problem, seen -> List.of());
    }

    /** Names the evidence rule that was not met. */
    Fault under(@Nullable Objection objection) {
        return objection == null
                ? this
                : new Fault(
                        new Problem(
                                problem.reason(),
                                problem.cause(),
                                problem.remedy(),
                                Words.key(objection.rule()),
                                problem.hindrance()),
                        place);
    }

    /** Places this fault at a character, counted from 0 at one guard. It may lie just beyond a part. */
    Fault atCharacter(End from, int index) {
        return new Fault(problem, seen -> {
            int length = seen.symbol().length();
            if (!seen.symbol().has(from) || index > length - (seen.symbol().isWhole() ? 1 : 0)) {
                return List.of();
            }
            return List.of(
                    index == length
                            ? seen.outline().beyond(from.opposite())
                            : seen.outline().character(from == End.START ? index : length - 1 - index));
        });
    }

    Fault atZones(List<End> ends) {
        return new Fault(
                problem,
                seen -> ends.stream().filter(seen.symbol()::has).map(seen::zone).toList());
    }

    /** Places this fault where a part of the symbol stops. */
    Fault atOpenEnds() {
        return new Fault(
                problem,
                seen -> Stream.of(End.values())
                        .filter(end -> !seen.symbol().has(end))
                        .map(seen.outline()::beyond)
                        .toList());
    }
}
