package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;
import org.scanwedge.labels.survey.Sighting;

/** The reasons that lie in the settings: the label may be perfect, and the scanner is told not to take it. */
final class SettingFaults {

    List<Fault> of(Observation observation) {
        Sighting seen = observation.sighting();

        Rules.Meaning meaning = observation.meaning();
        Symbol symbol = seen.symbol();
        List<Fault> faults = new ArrayList<>();
        if (!observation.rules().readsGround(seen.isInverse())) {
            faults.add(Fault.of(
                    Reason.INVERSE,
                    seen.isInverse()
                            ? "The bars are light on a dark ground, and inverse is off."
                            : "The bars are dark on a light ground, and inverse is on.",
                    "Set inverse=auto to read both kinds."));
        }
        if (meaning != null && meaning.kind() == Verdict.PROGRAMMING) {
            if (!meaning.accepted()) {
                faults.add(Fault.of(
                        Reason.PROGRAMMING,
                        "This is a programming label (FNC3), and programming is off.",
                        "Set programming=true in the settings file or with --set."));
            }
            return faults;
        }
        if (observation.rules().get(seen.format().onSwitch().key()).equals("false")) {
            faults.add(Fault.of(
                    Reason.SYMBOLOGY_OFF,
                    seen.symbology().title() + " is switched off.",
                    "Set " + seen.symbology().key() + ".enabled=true."));
        }
        if (meaning != null && symbol != null && !meaning.accepted()) {
            addContentFaults(symbol, meaning, observation.rules(), faults);
        }
        return faults;
    }

    private void addContentFaults(Symbol symbol, Rules.Meaning meaning, Rules rules, List<Fault> faults) {
        Symbology symbology = symbol.format().symbology();
        Content content = rules.content(symbol);
        int length = content.length();
        if (meaning.kind() == Verdict.REFUSED) {
            faults.add(Fault.of(
                    Reason.INVALID,
                    "The symbol holds no data, or too much, or its function characters are in an order that the"
                            + " standard forbids.",
                    "Mend the software that made the label."));
            return;
        }
        if (content.isRefusedFor(Refusal.LENGTH)) {
            String key = symbology.key() + ".lengths";
            faults.add(Fault.of(
                    Reason.LENGTH,
                    "Its length, " + length + ", is outside " + key + "=" + rules.get(key) + ".",
                    "If that is the whole label, set " + key + "=" + rules.get(key) + "," + length + "."));
        }
        if (content.isRefusedFor(Refusal.CHECK_CHARACTER)) {
            String cause = "The check character is wrong: found \"%s\", expected \"%s\"."
                    .formatted(content.foundCheck(), content.expectedCheck());
            String remedy = "Reprint the label, or set " + symbology.key() + ".check=off if it has no check character.";
            faults.add(Fault.of(Reason.CHECK_CHARACTER, cause, remedy)
                    .atCharacter(End.STOP, symbology == Symbology.ITF ? 0 : 1));
        }
    }
}
