package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Verdict;
import org.scanwedge.labels.survey.Confirmation;

/** Words what the settings and the message stage have against a symbol. Its print may be perfect. */
final class MessageFaults {
    private static final String HELD =
            "This is a part of a longer message (FNC2, or Code 39's leading space), so it was held";

    private MessageFaults() {}

    /** Why a symbol that the scanner acted on is no message of its own; nothing if it is one. */
    static List<Fault> of(Confirmation confirmed) {
        String detail = confirmed.detail();
        return switch (confirmed.outcome()) {
            case NONE, SENT -> List.of();
            case HELD -> List.of(Fault.of(Reason.HELD, HELD + ".", ""));
            case JOINED -> List.of(Fault.of(Reason.HELD, HELD + " and sent in front of the next part.", ""));
            case HELD_AND_DROPPED ->
                List.of(
                        Fault.of(
                                Reason.HELD,
                                HELD + ", and dropped: " + detail + ".",
                                "Scan the next part, of the same symbology, within append.timeout-ms; or turn off code128.append or code39.append to send each part alone."));
            case DROPPED ->
                List.of(
                        Fault.of(
                                Reason.DROPPED,
                                "It decodes, but was dropped: " + detail + ".",
                                "If it is wanted, change the editing rules or the output settings, or scan all parts of its message again in their order."));
            case OBEYED ->
                List.of(Fault.of(
                        Reason.PROGRAMMING,
                        "This is a programming label (FNC3), which is obeyed and never sent. It set " + detail + ".",
                        ""));
            case DISOBEYED ->
                List.of(Fault.of(
                        Reason.PROGRAMMING,
                        "This is a programming label (FNC3), and it was refused: " + detail,
                        "Use a label from 'scanwedge sheet' or 'scanwedge label --program'."));
        };
    }

    /** What the settings have against a label, whose content is known if it is whole and valid. */
    static List<Fault> of(Track label, @Nullable Content content, Configuration settings) {
        List<Fault> faults = new ArrayList<>();
        if (!settings.inverse().reads(label.isInverse())) {
            faults.add(Fault.of(
                    Reason.INVERSE,
                    label.isInverse()
                            ? "The bars are light on a dark ground, and inverse is off."
                            : "The bars are dark on a light ground, and inverse is on.",
                    "Set inverse=auto to read both kinds."));
        }
        if (!settings.isOn(General.DEBLUR) && label.isMostlyBlurred()) {
            faults.add(Fault.of(
                    Reason.DEBLUR_OFF,
                    "The bars are too blurred to have edges, and deblur is off.",
                    "Set deblur=true, or check the distance and focus."));
        }
        Format format = label.format();
        Map<String, String> switches = format.switchesNeeded(settings);
        if (!switches.isEmpty() && (content == null || content.kind() != Verdict.PROGRAMMING)) {
            String what = format.isAddOn()
                    ? "Add-ons are"
                    : (content == null ? format.symbology() : content.symbology()).title() + " is";
            String remedy = switches.entrySet().stream()
                    .map(Object::toString)
                    .collect(Collectors.joining(" and ", "Set ", "."));
            faults.add(Fault.of(Reason.SYMBOLOGY_OFF, what + " switched off.", remedy));
        }
        if (content != null) {
            addRefusals(label, content, settings, faults);
        }
        return faults;
    }

    private static void addRefusals(Track label, Content content, Configuration settings, List<Fault> faults) {
        String symbology = label.format().symbology().key();
        if (content.isRefusedFor(Refusal.PROGRAMMING_OFF)) {
            faults.add(Fault.of(
                    Reason.PROGRAMMING,
                    "This is a programming label (FNC3), and programming is off.",
                    "Set programming=true in the settings file or with --set."));
        }
        if (content.isRefusedFor(Refusal.INVALID)) {
            faults.add(Fault.of(
                    Reason.INVALID,
                    "The symbol holds no data, or its function characters are in an order that the standard forbids.",
                    "Mend the software that made the label."));
        }
        if (content.isRefusedFor(Refusal.KIND)) {
            String kinds = "ean.kinds=" + settings.value("ean.kinds");
            faults.add(Fault.of(
                    Reason.SYMBOLOGY_OFF,
                    content.symbology().title() + " is not among " + kinds + ".",
                    "Set " + kinds + "," + content.symbology().key() + "."));
        }
        if (content.isRefusedFor(Refusal.LENGTH)) {
            String lengths = symbology + ".lengths=" + settings.value(symbology + ".lengths");
            faults.add(Fault.of(
                    Reason.LENGTH,
                    "Its length, " + content.length() + ", is outside " + lengths + ".",
                    "If that is the whole label, set " + lengths + "," + content.length() + "."));
        }
        if (content.isRefusedFor(Refusal.CHECK_CHARACTER)) {
            faults.add(Fault.of(
                            Reason.CHECK_CHARACTER,
                            "The check character is wrong: found \"%s\", expected \"%s\"."
                                    .formatted(content.foundCheck(), content.expectedCheck()),
                            "Reprint the label, or set " + symbology + ".check=off if it has no check character."
                                    + otherChecks(label.lead(), settings))
                    .atCharacter(End.STOP, label.format().structure().hasGuardCharacters() ? 1 : 0));
        }
        if (content.verdict() == Verdict.HALF_OF_PAIR && label.confirmed().isPresent()) {
            faults.add(unpaired(label.format()));
        }
    }

    /** Names each other way of checking, among its symbology's settings, that a symbol passes. */
    private static String otherChecks(Codewords symbol, Configuration settings) {
        StringBuilder others = new StringBuilder();
        for (Definition setting : symbol.format().settings().definitions()) {
            for (Choice choice : setting.key().endsWith(".check") ? List.<Choice>of() : setting.choices()) {
                Configuration changed =
                        Catalogue.parse(key -> key.equals(setting.key()) ? choice.value() : settings.value(key));
                if (!symbol.content(changed).isRefusedFor(Refusal.CHECK_CHARACTER)) {
                    others.append(" It is right with " + setting.key() + "=" + choice.value() + ".");
                }
            }
        }
        return others.toString();
    }

    private static Fault unpaired(Format format) {
        return format.isAddOn()
                ? Fault.of(
                        Reason.UNPAIRED,
                        "An add-on is sent only with its main symbol, and no scan showed both while that one waited.",
                        "Aim across both from the first scan on. With ean.addons=required, the main symbol waits for ever.")
                : Fault.of(
                        Reason.UNPAIRED,
                        "It is sent only with an add-on, and no scan shows the two together.",
                        "Aim across both, or set ean.addons=auto.");
    }
}
