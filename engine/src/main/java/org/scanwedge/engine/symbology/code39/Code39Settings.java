package org.scanwedge.engine.symbology.code39;

import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.settings.Syntax;

/** The settings of Code 39. */
final class Code39Settings {
    static final Definition ENABLED = new Definition(
            "Code 39 symbols",
            "code39.enabled",
            "true",
            Syntax.FLAG,
            "Read Code 39",
            Choice.on("Code 39 labels are sent"),
            Choice.off("Code 39 labels are ignored"));

    static final Definition LENGTHS = new Definition(
            "Code 39 lengths",
            "code39.lengths",
            "1-128",
            Syntax.LENGTHS,
            "The lengths of Code 39 that are read, with any check character",
            new Choice("1-128", "1 to 128 characters", "Any label in common use"),
            new Choice("17-18", "17 or 18 characters", "Vehicle identification numbers, with or without a leading I"));

    static final Definition CHECK = new Definition(
            "Code 39 check character",
            "code39.check",
            "off",
            Syntax.KEYWORD,
            "Verify the modulo 43 check character, and send it or not",
            new Choice("off", "No check", "The last character is data like the others"),
            new Choice("transmit", "Verify and send", "A label without the right check character is ignored"),
            new Choice(
                    "strip", "Verify and strip", "The check character must be right, and is left out of the message"));

    static final Definition FULL_ASCII = new Definition(
            "Full ASCII",
            "code39.full-ascii",
            "false",
            Syntax.FLAG,
            "Turn pairs such as +A into ASCII characters",
            Choice.on("+A is sent as a, and $I as a tab"),
            Choice.off("$, %, / and + are sent as they are"));

    static final Definition APPEND = new Definition(
            "Code 39 append",
            "code39.append",
            "false",
            Syntax.FLAG,
            "Hold a symbol that starts with a space and send it in front of the next",
            Choice.on("The space is dropped, and the rest waits for the next label"),
            Choice.off("A leading space is data"));

    static final Definition CODE32 = new Definition(
            "Code 32",
            "code39.code32",
            "false",
            Syntax.FLAG,
            "Send Italian pharmacy codes as A and nine digits",
            Choice.on("Six characters that pass the pharmacy check are converted"),
            Choice.off("They are sent as plain Code 39"));

    static final Definition RUSSIAN = new Definition(
            "Russian letters",
            "code39.russian",
            "off",
            Syntax.KEYWORD,
            "Read Russian letters between -- and ..; paired adds the three two-letter forms",
            new Choice("off", "Off", "-- and .. are data"),
            new Choice("on", "On", "--MIR is sent as МИР"),
            new Choice("paired", "On, with pairs", "ЕЪ, ИЪ and ЪЪ are also sent as Ё, Й and Ь"));

    static final Definition CONTROLS = new Definition(
            "Control functions",
            "code39.controls",
            "",
            Syntax.CONTROLS,
            "Two-character symbols that type a text of your choice",
            new Choice("", "None", "Two-character symbols are data"),
            new Choice("$$:{Tab}", "$$ types Tab", "A Code 39 label of $$ moves to the next field"));

    static final Group GROUP = new Group(
            "Code 39",
            "With Full ASCII, Code 32 and Russian letters",
            ENABLED,
            LENGTHS,
            CHECK,
            FULL_ASCII,
            APPEND,
            CODE32,
            RUSSIAN,
            CONTROLS);

    private Code39Settings() {}
}
