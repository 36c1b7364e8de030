package org.scanwedge.labels.diagnosis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.labels.survey.Glyph;
import org.scanwedge.labels.survey.Sighting;

/** The reasons for a symbol that no scan showed whole: it breaks off at a flaw, or the beam leaves it. */
final class PartFaults {
    /** How much of the data is quoted to show where a character is. */
    private static final int CONTEXT = 8;

    private PartFaults() {}

    static Fault of(Label label, Rules rules, Names names) {
        if (label.views.stream().anyMatch(view -> view.sighting().glyphs().size() >= Symbol.MAX_LENGTH)) {
            return Fault.of(
                    Reason.LENGTH,
                    "The symbol has more than " + Symbol.MAX_LENGTH + " characters, the most that can be read.",
                    "Spread the data over several symbols.");
        }
        return flaw(label, End.START, names)
                .or(() -> flaw(label, End.STOP, names))
                .orElseGet(() -> neverWhole(label, rules));
    }

    /** A flaw stops the scans at one character though the bars go on. A slanting beam leaves them, or at any place. */
    private static Optional<Fault> flaw(Label label, End from, Names names) {
        List<Sighting> all = label.sightings();
        Set<Long> reachOther = all.stream()
                .filter(seen -> seen.has(from.opposite()) && !seen.has(from))
                .map(Sighting::scan)
                .collect(Collectors.toSet());
        Map<Integer, List<Sighting>> byLength = all.stream()
                .filter(seen -> seen.has(from) && !seen.isWhole())
                .filter(seen -> reachOther.contains(seen.scan()) || goesOn(seen, from.opposite()))
                .collect(Collectors.groupingBy(seen -> seen.glyphs().size()));
        long scans = label.scans();
        return byLength.values().stream()
                .filter(stopped -> 2L * stopped.size() > scans)
                .findFirst()
                .map(stopped -> damaged(stopped, from, stopped.get(0).glyphs().size(), names));
    }

    /** Whether the elements beyond an open end are enough for another character, and of about its size. */
    private static boolean goesOn(Sighting seen, End end) {
        Glyph last = seen.glyphAt(end);
        int outer = seen.outerEdge(end);
        int far = outer + (end == End.STOP ? 1 : -1) * seen.step() * (last.elements() - 2);
        if (far <= 0 || far >= seen.sweep().elements()) {
            return false;
        }
        long character = Math.abs(seen.sweep().edge(last.end()) - seen.sweep().edge(last.begin()));
        return Math.abs(seen.sweep().edge(far) - seen.sweep().edge(outer)) < 2 * character;
    }

    /** The fault of one character, counted from 0 at a guard. It may lie just beyond the sightings that show it. */
    static Fault damaged(List<Sighting> sightings, End from, int index, Names names) {
        Sighting seen = Collections.max(sightings, Comparator.comparingInt(Sighting::sureGlyphs));
        boolean pairs = seen.symbology() == Symbology.ITF;
        String which = pairs
                ? "The pair of digits " + (2 * index + 1) + " and " + (2 * index + 2)
                : "Symbol character " + (index + 1);
        String where = " from the " + (from == End.START ? "start" : "stop");
        if (from == End.START) {
            String before = Names.text(names.of(seen, "").subList(0, index));
            where += before.isEmpty()
                    ? ""
                    : ", after \"" + before.substring(Math.max(0, before.length() - CONTEXT)) + "\",";
        }
        String what = sightings.size() > 1
                ? " is damaged or covered: scan after scan, it fits no character well."
                : " fits no character well: it is damaged, or the beam wavered there.";
        return Fault.of(
                        Reason.DAMAGED,
                        which + where + what,
                        "Look there for a scratch, spot or dead printhead dot. Scan at another height, or reprint.")
                .atCharacter(from, index);
    }

    private static Fault neverWhole(Label label, Rules rules) {
        boolean start = label.longestFrom(End.START).isPresent();
        boolean stop = label.longestFrom(End.STOP).isPresent();
        String cause = "No scan reads across the whole symbol";
        if (start && stop) {
            cause += rules.configuration().stitching()
                    ? ", and the parts are too few or too poor to be joined."
                    : ", and stitching is off.";
        } else {
            cause += ": none shows " + (start ? "the stop." : stop ? "the start." : "the start or the stop.");
        }
        String remedy = "Turn the label until the beam crosses every bar and both margins, or hold it farther away"
                + (start && stop && !rules.configuration().stitching() ? "; or set stitching=true." : ".")
                + " If the beam does cross it, look for damage where the parts break off.";
        return Fault.of(Reason.NEVER_WHOLE, cause, remedy).atOpenEnds();
    }
}
