package org.scanwedge.engine.settings;

/** The editing rules, each with a common use for the programming manual. */
final class EditSettings {
    static final Group GROUP = new Group(
            "Editing rules",
            "Cut, reorder or drop data by the first rule that matches",
            rule(1, "gs1 * -> {(01)}{Tab}{(10)}", "Item, Tab, batch", "Two GS1 fields go into two of a form"),
            rule(2, "gs1 * -> {(01)}", "Item number alone", "Of a GS1 label, only the GTIN is sent"),
            rule(3, "gs1 * -> {(00)}", "Pallet number alone", "Of a GS1 label, only the SSCC is sent"),
            rule(4, "code39 I* -> {2..}", "No leading I", "For Code 39 vehicle numbers that are marked as imports"),
            rule(5, "itf 0* -> {2..}", "No leading zero", "For ITF that was padded to an even length"),
            rule(6, "any * -> {2..}", "No first character", "For labels that begin with a letter for their kind"),
            rule(7, "any * -> {..-2}", "No last character", "For a check character that the host does not want"),
            rule(8, "any * -> {drop}", "Refuse the rest", "Only what an earlier rule matches is sent"));

    private EditSettings() {}

    private static Definition rule(int number, String example, String title, String explanation) {
        return new Definition(
                "Rule " + number,
                "edit." + number,
                "",
                Syntax.RULE,
                "Editing rule " + number,
                new Choice("", "None", "This rule matches nothing"),
                new Choice(example, title, explanation));
    }
}
