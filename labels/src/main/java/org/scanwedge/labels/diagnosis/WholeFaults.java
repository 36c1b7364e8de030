package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.labels.quality.Quality;
import org.scanwedge.labels.quality.Ruler;
import org.scanwedge.labels.survey.Sighting;

/** The reasons for a symbol that some scan crossed from guard to guard. */
final class WholeFaults {
    private static final int CODE128_MODULUS = 103;

    /** With more doubtful characters than this, the trouble is the whole print or the optics. */
    private static final int MOST_DAMAGED = 2;

    /** No setting asks for more agreeing scans than this, so beyond it their number is not what lacks. */
    private static final int PLENTY = 8;

    private final View whole;
    private final List<Sighting> crossings;
    private final Names names;

    WholeFaults(Label label, View whole, Names names) {
        this.whole = whole;
        this.crossings = label.crossings(whole);
        this.names = names;
    }

    /** The faults that stop every scan, however many there are. */
    List<Fault> firm() {
        List<Fault> faults = new ArrayList<>();
        List<End> cramped = Stream.of(End.values())
                .filter(guard -> 2
                                * crossings.stream()
                                        .filter(seen -> seen.cramped().contains(guard))
                                        .count()
                        > crossings.size())
                .toList();
        if (!cramped.isEmpty()) {
            faults.add(quietZones(cramped));
        }
        if (whole.meaning() == null && whole.sighting().isClear() && 2 * whole.count() > crossings.size()) {
            faults.add(wrongCheck().orElseGet(WholeFaults::misplacedGuard));
        }
        return faults;
    }

    private Fault quietZones(List<End> cramped) {
        StringJoiner cause = new StringJoiner(" and ", "The quiet zone is ", "; it should be 10X.");
        for (End guard : cramped) {
            cause.add(String.format(
                    Locale.ROOT,
                    "%.1fX %s",
                    Quality.median(crossings, seen -> new Ruler(seen).quietZone(guard)),
                    guard == End.START ? "before the start (left)" : "after the stop (right)"));
        }
        String remedy = cramped.stream().allMatch(whole.sighting()::endsInZone)
                ? "The scan ends there: centre the label, or hold it farther away."
                : "Keep print, borders and the label's edge ten narrow bars away from the symbol.";
        return Fault.of(Reason.QUIET_ZONE, cause.toString(), remedy).atZones(cramped);
    }

    /** ISO/IEC 15417, A.1. */
    private Optional<Fault> wrongCheck() {
        Sighting seen = whole.sighting();
        List<Integer> values = seen.values();
        int check = values.size() - 2;
        if (!seen.format().hasStrongCheck() || check < 2) {
            return Optional.empty();
        }
        int sum = values.get(0);
        for (int i = 1; i < check; i++) {
            sum += i * values.get(i);
        }
        int expected = sum % CODE128_MODULUS;
        if (expected == values.get(check)) {
            return Optional.empty();
        }
        String cause =
                "The check character is wrong: found value " + values.get(check) + ", expected " + expected + ".";
        String remedy =
                "Reprint the label: its software miscalculated, or a flaw has turned one character into another.";
        return Optional.of(Fault.of(Reason.CHECK_CHARACTER, cause, remedy).atCharacter(End.STOP, 1));
    }

    private static Fault misplacedGuard() {
        return Fault.of(
                Reason.INVALID,
                "The symbol holds no data or too much, or has a start or stop character among its data.",
                "Mend the software that made the label.");
    }

    /** The fault of a symbol that has no firm one: the scans were not sure enough, or too few. */
    List<Fault> doubtful(long spelled) {
        List<Integer> values = whole.sighting().values();
        List<Fault> damage = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            int index = i;
            long doubts = crossings.stream()
                    .map(seen -> seen.glyphs().get(index))
                    .filter(glyph -> !glyph.sure() || glyph.value() != values.get(index))
                    .count();
            if (2 * doubts > crossings.size() || (2 * doubts == crossings.size() && doubts > 1)) {
                damage.add(PartFaults.damaged(crossings, End.START, index, names));
            }
        }
        // A few scans cannot tell a flaw from the beam's noise, unless the rest of the symbol is clear in all of them.
        long unsure = crossings.stream()
                .mapToInt(seen -> seen.glyphs().size() - seen.sureGlyphs())
                .sum();
        boolean local = unsure <= (long) (damage.size() + 1) * crossings.size();
        if (!damage.isEmpty() && damage.size() <= MOST_DAMAGED && local) {
            return damage;
        }
        return List.of(unconfirmed(spelled));
    }

    private Fault unconfirmed(long spelled) {
        Rules rules = whole.best().rules();
        boolean wand = rules.configuration().wand();
        if (wand || !whole.sighting().isClear() || 2 * spelled <= crossings.size() || spelled > PLENTY) {
            return Fault.of(
                    Reason.UNCONFIRMED,
                    "The beam crossed the whole symbol on " + Words.count(crossings.size(), "scan")
                            + ", but the widths are too irregular to be sure of the data.",
                    (wand ? "Swipe again, at an even speed" : "Check the distance and focus, and scan for longer")
                            + "; if that fails, print with a wider X.");
        }
        String remedy = "Hold the label in the beam for longer"
                + (whole.sighting().format().layout().hasGuardCharacters()
                        ? "."
                        : ", or set itf.lengths to the one length that you use.")
                + (spelled == 1 ? " For single swipes, set scanner=wand." : "");
        return Fault.of(
                Reason.UNCONFIRMED,
                "It decodes on " + Words.count(spelled, "scan") + ", too few to confirm it (redundancy="
                        + rules.get("redundancy") + ").",
                remedy);
    }
}
