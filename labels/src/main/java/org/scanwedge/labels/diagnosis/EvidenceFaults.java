package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.confirming.Rule;
import org.scanwedge.engine.events.Event.Objection;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.labels.survey.Hindrance;
import org.scanwedge.labels.survey.Sighting;

/** Words the {@link Rule rule} that kept the decoder from confirming a symbol which scans crossed from guard to guard. */
final class EvidenceFaults {
    /** With more doubtful characters than this, the trouble is the whole print or the optics. */
    private static final int MOST_DAMAGED = 2;

    /** The rules that doubt the characters themselves, and not the scans' number or their guards. */
    private static final Set<Rule> OF_PRINT = EnumSet.of(Rule.REGULAR, Rule.VALID, Rule.SURE);

    private static final Set<Rule> OF_GUARDS = EnumSet.of(Rule.STEADY_GUARDS, Rule.GUARDS_CONFIRMED);

    private final Codewords whole;
    private final List<Sighting> crossings;
    private final @Nullable Objection objection;
    private final boolean inPicture;

    EvidenceFaults(Codewords whole, List<Sighting> crossings, boolean inPicture) {
        this.inPicture = inPicture;
        this.whole = whole;
        this.crossings = crossings;
        objection = Track.objection(crossings).orElse(null);
    }

    /** The fault of a symbol that is clearly printed, and wrongly. */
    Optional<Fault> misprint() {
        long clear = crossings.stream()
                .filter(one -> one.symbol().equals(whole) && one.outline().isClear())
                .count();
        if (whole.isValid() || 2 * clear <= crossings.size()) {
            return Optional.empty();
        }
        Symbol trial = whole.symbol();
        if (!whole.format().isWellFormed(trial)) {
            return Optional.of(Fault.of(
                    Reason.INVALID,
                    "The symbol holds no data, or has a start or stop character among its data.",
                    "Mend the software that made the label."));
        }
        String remedy =
                "Reprint the label: its software miscalculated, or a flaw has turned one character into another.";
        int check = whole.format().checkIndex(trial);
        for (int value = 0; check >= 0 && value < whole.format().checkValues(); value++) {
            trial.set(check, value);
            if (whole.format().isValid(trial)) {
                String cause =
                        "The check character is wrong: found value " + whole.value(check) + ", expected " + value + ".";
                return Optional.of(
                        Fault.of(Reason.CHECK_CHARACTER, cause, remedy).atCharacter(End.START, check));
            }
        }
        return Optional.of(
                Fault.of(Reason.CHECK_CHARACTER, "The characters are clear, but fail the symbol's check.", remedy));
    }

    /**
     * The faults of a symbol that may be printed rightly.
     *
     * @param wellPrinted whether the reference algorithm has margin to spare, so that more scans would settle it
     */
    List<Fault> doubts(boolean wellPrinted, Configuration settings) {
        boolean doubtsPrint = objection == null
                ? crossings.stream().noneMatch(Sighting::decodes)
                : OF_PRINT.contains(objection.rule());
        if (doubtsPrint
                && 2
                                * crossings.stream()
                                        .filter(one -> one.outline().isBlurred())
                                        .count()
                        > crossings.size()) {
            return List.of(
                    Fault.of(Problem.of(Reason.UNCONFIRMED, Hindrance.BLUR)).under(objection));
        }
        if (!doubtsPrint || wellPrinted) {
            return List.of(unconfirmed(doubtsPrint ? null : objection, settings).under(objection));
        }
        List<Fault> damage = damage();
        return (damage.isEmpty() ? List.of(irregular(settings)) : damage)
                .stream().map(fault -> fault.under(objection)).toList();
    }

    /** The one or two characters that most scans doubt, if the rest are clear. */
    private List<Fault> damage() {
        List<Fault> damage = new ArrayList<>();
        long allDoubts = 0;
        for (int i = 0; i < whole.length(); i++) {
            int index = i;
            long doubts = crossings.stream()
                    .filter(one ->
                            !one.outline().isLegible(index) || one.symbol().value(index) != whole.value(index))
                    .count();
            allDoubts += doubts;
            if (2 * doubts > crossings.size() || (2 * doubts == crossings.size() && doubts > 1)) {
                damage.add(FinderFaults.damaged(crossings, End.START, index));
            }
        }
        return damage.size() <= MOST_DAMAGED && allDoubts <= (damage.size() + 1L) * crossings.size()
                ? damage
                : List.of();
    }

    private String crossed() {
        return "The beam crossed the whole symbol on " + Words.count(crossings.size(), "scan");
    }

    private String retry(String withLaser, Configuration settings) {
        return inPicture ? FinderFaults.RETAKE : settings.wand() ? "Swipe again, at an even speed" : withLaser;
    }

    private Fault irregular(Configuration settings) {
        return Fault.of(
                Reason.UNCONFIRMED,
                crossed() + ", but the widths are too irregular to be sure of the data.",
                retry("Check the distance and focus, and scan for longer", settings)
                        + "; if that fails, print with a wider X.");
    }

    /** Where scans cross all of a symbol, only an element that may be a speck keeps them from vouching for a guard. */
    private Fault sliver() {
        return Fault.of(
                Reason.UNCONFIRMED,
                crossed()
                        + ", but a bar or space of a guard is so far off its width that this may be a part of a longer symbol.",
                "Look for a speck, a void or a hairline at the two ends. Scan at another height or reprint"
                        + FinderFaults.orFixLength(whole.format()) + ".");
    }

    private Fault unconfirmed(@Nullable Objection unmet, Configuration settings) {
        if (unmet != null && OF_GUARDS.contains(unmet.rule()) && unmet.lines() == 0) {
            return sliver();
        }
        String cause = crossed() + ", which did not confirm it.";
        if (unmet != null && unmet.needed() > 0) {
            cause = (unmet.rule() == Rule.CONFIRMED ? "Every character is" : "Both guards are") + " borne out by "
                    + Words.count(unmet.lines(), "scan") + ", too few to confirm it: it needs " + unmet.needed()
                    + " (redundancy=" + settings.value(General.REDUNDANCY.key()) + ").";
        } else if (unmet != null && unmet.rule() == Rule.BOTH_GUARDS) {
            cause = crossed() + ", but a speck or a flaw at one end leaves it in doubt whether that is a guard.";
        } else if (unmet != null) {
            cause += " " + unmet.rule().reason();
        }
        String remedy = retry("Hold the label in the beam for longer", settings)
                + (settings.wand() ? "" : FinderFaults.orFixLength(whole.format())) + ".";
        if (unmet != null
                && unmet.rule() == Rule.CONFIRMED
                && unmet.lines() > 0
                && unmet.lines() < settings.redundancy()) {
            remedy += " Or set redundancy=" + unmet.lines() + ".";
        }
        if (crossings.size() == 1 && !settings.wand() && !inPicture) {
            remedy += " For single swipes, set scanner=wand.";
        }
        return Fault.of(Reason.UNCONFIRMED, cause, remedy);
    }
}
