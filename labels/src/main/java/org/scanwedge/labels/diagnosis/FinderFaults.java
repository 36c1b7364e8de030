package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.scanwedge.engine.confirming.Rule;
import org.scanwedge.engine.events.Event.Objection;
import org.scanwedge.engine.reading.Obstacle;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.labels.quality.Quality;
import org.scanwedge.labels.quality.Ruler;
import org.scanwedge.labels.survey.Outline;
import org.scanwedge.labels.survey.Sighting;

/** Words the {@link Obstacle obstacles} that the finder met at a label. */
final class FinderFaults {
    static final String RETAKE = "Take the picture again, flat and sharp, with all of the label and its margins in it";
    static final String KEEP_CLEAR =
            "Keep print, borders and the label's edge that far from the symbol; X is a narrow bar.";

    /** How much of the data is quoted to show where a character is. */
    private static final int CONTEXT = 8;

    private FinderFaults() {}

    /** The fault of a whole symbol whose quiet zones stop most scans. */
    static Optional<Fault> narrowZones(Codewords whole, List<Sighting> crossings) {
        List<Ruler> rulers =
                crossings.stream().map(one -> new Ruler(one, whole)).toList();
        List<End> ends = new ArrayList<>();
        StringJoiner widths = new StringJoiner(" and ", "The quiet zone is ", "");
        Set<String> nominals = new LinkedHashSet<>();
        for (End end : End.values()) {
            long stopped = crossings.stream()
                    .filter(one -> one.outline().meets(Obstacle.NARROW_ZONE, end))
                    .count();
            double width = Quality.median(rulers, ruler -> ruler.quietZone(end));
            double nominal = whole.format().nominalQuietZone(whole.symbol(), end);
            if (2 * stopped > crossings.size() && Math.rint(10 * width) < 10 * nominal) {
                ends.add(end);
                widths.add(String.format(
                        Locale.ROOT,
                        "%.1fX %s",
                        width,
                        end == End.START ? "before the start (left)" : "after the stop (right)"));
                nominals.add(Math.round(nominal) + "X");
            }
        }
        String remedy = ends.stream().allMatch(rulers.get(0)::endsInZone)
                ? "The scan ends there: centre the label, or hold it farther away" + orFixLength(whole.format()) + "."
                : KEEP_CLEAR;
        Fault fault =
                Fault.of(Reason.QUIET_ZONE, widths + "; it should be " + String.join(" and ", nominals) + ".", remedy);
        return ends.isEmpty() ? Optional.empty() : Optional.of(fault.atZones(ends));
    }

    /** The further remedy for a symbol whose ends the decoder cannot be sure of. */
    static String orFixLength(Format format) {
        return format.structure().canBeCut() && !format.structure().isFixed()
                ? ", or set " + format.symbology().key() + ".lengths to the one length that you use"
                : "";
    }

    /** The fault of a symbol that no scan showed whole: it is too long, it breaks off at a flaw, or the beam leaves it. */
    static Fault ofParts(Track label, Configuration settings) {
        if (label.sightings().stream().anyMatch(one -> one.outline().meets(Obstacle.TOO_LONG))) {
            return Fault.of(
                    Reason.LENGTH,
                    "The symbol has more than " + Symbol.MAX_LENGTH + " characters, the most that can be read.",
                    "Spread the data over several symbols.");
        }
        return flaw(label, End.START).or(() -> flaw(label, End.STOP)).orElseGet(() -> neverWhole(label, settings));
    }

    /** A flaw stops the scans at one character though the bars go on. A slanting beam leaves them, or at any place. */
    private static Optional<Fault> flaw(Track label, End from) {
        List<Sighting> parts = label.sightings().stream()
                .filter(one -> !one.symbol().isWhole())
                .toList();
        long scans = label.sightings().stream()
                .filter(one -> !one.outline().isBlurred())
                .map(Sighting::scan)
                .distinct()
                .count();
        Set<Long> reachOther = parts.stream()
                .filter(one -> one.symbol().has(from.opposite()))
                .map(Sighting::scan)
                .collect(Collectors.toSet());
        return parts.stream()
                .filter(one -> one.symbol().has(from))
                .filter(one ->
                        reachOther.contains(one.scan()) || one.outline().meets(Obstacle.BREAKS_OFF, from.opposite()))
                .collect(Collectors.groupingBy(one -> one.symbol().length()))
                .entrySet()
                .stream()
                .filter(stopped -> 2L * stopped.getValue().size() > scans)
                .findFirst()
                .map(stopped -> damaged(
                        stopped.getValue(),
                        from,
                        stopped.getValue().stream()
                                .mapToInt(one -> one.outline().legibleFrom(from))
                                .max()
                                .orElseThrow()));
    }

    /** The fault of one character, counted from 0 at a guard. It may lie just beyond the sightings that show it. */
    static Fault damaged(List<Sighting> sightings, End from, int index) {
        Outline best = Collections.max(
                        sightings, Comparator.comparingInt(one -> one.outline().legibleCharacters()))
                .outline();
        String before = from == End.START ? Captions.text(best, 0, index) : "";
        String where = " from the " + (from == End.START ? "start" : "stop")
                + (before.isEmpty()
                        ? ""
                        : ", after \"" + before.substring(Math.max(0, before.length() - CONTEXT)) + "\",");
        boolean guard = best.symbol().format() instanceof LayoutFormat laidOut
                && index == laidOut.layout().mostCharacters();
        String which = guard
                ? "The " + (from == End.START ? "stop" : "start") + " guard, or its quiet zone,"
                : "Symbol character " + (index + 1) + where;
        String what = sightings.size() > 1
                ? " is damaged or covered: scan after scan, it fits no pattern well."
                : " fits no pattern well: it is damaged, or the beam wavered there.";
        return Fault.of(
                        Reason.DAMAGED,
                        which + what,
                        "Look there for a scratch, spot or dead printhead dot. Scan at another height, or reprint.")
                .atCharacter(from, index);
    }

    private static Fault neverWhole(Track label, Configuration settings) {
        boolean start = label.longestFrom(End.START).isPresent();
        boolean stop = label.longestFrom(End.STOP).isPresent();
        Objection objection = Track.objection(label.sightings().stream()
                        .filter(one ->
                                one.objection() != null && one.objection().rule() != Rule.BOTH_GUARDS)
                        .toList())
                .orElse(null);
        boolean unstitched = start && stop && !settings.stitching();
        String cause;
        if (!start || !stop) {
            cause = ": none shows " + (start ? "the stop." : stop ? "the start." : "the start or the stop.");
        } else if (unstitched || settings.wand()) {
            cause = unstitched ? ", and stitching is off." : ", and a wand's swipes are not stitched.";
        } else {
            cause = ", and the parts are too few or too poor to be joined."
                    + (objection == null ? "" : " " + objection.rule().reason());
        }
        String remedy = (label.isInPicture()
                        ? RETAKE
                        : "Turn the label until the beam crosses every bar and both margins, or hold it farther away")
                + (unstitched ? "; or set stitching=true." : ".")
                + " If that is done, look for damage where the parts break off.";
        return Fault.of(Reason.NEVER_WHOLE, "No scan reads across the whole symbol" + cause, remedy)
                .under(start && stop ? objection : null)
                .atOpenEnds();
    }
}
