package org.scanwedge.engine.symbology.codabar;

import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.settings.Syntax;

/** The settings of Codabar. */
final class CodabarSettings {
    static final Definition ENABLED = new Definition(
            "Codabar symbols",
            "codabar.enabled",
            "false",
            Syntax.FLAG,
            "Read Codabar",
            Choice.on("Codabar labels are sent"),
            Choice.off("Codabar labels are ignored"));

    static final Definition LENGTHS = new Definition(
            "Codabar lengths",
            "codabar.lengths",
            "4-128",
            Syntax.LENGTHS,
            "The lengths of Codabar that are read, with any check character but without start and stop",
            new Choice("4-128", "4 to 128 characters", "Any label in common use"),
            new Choice("14", "14 digits", "The cards and books of most libraries"));

    static final Definition GUARDS = new Definition(
            "Codabar start and stop",
            "codabar.guards",
            "false",
            Syntax.FLAG,
            "Send the start and stop characters, as A to D",
            Choice.on("A label of 40156 between B and D is sent as B40156D"),
            Choice.off("Only the data between them is sent"));

    static final Definition CHECK = new Definition(
            "Codabar check character",
            "codabar.check",
            "off",
            Syntax.KEYWORD,
            "Verify the check character, and send it or not",
            new Choice("off", "No check", "The last character is data like the others"),
            new Choice("transmit", "Verify and send", "A label without the right check character is ignored"),
            new Choice(
                    "strip", "Verify and strip", "The check character must be right, and is left out of the message"));

    static final Definition MODULUS = new Definition(
            "Kind of Codabar check",
            "codabar.modulus",
            "16",
            Syntax.KEYWORD,
            "The check that codabar.check verifies",
            new Choice("16", "Modulo 16", "Over all characters, with the start and stop"),
            new Choice("10", "Modulo 10", "The last digit of a library's card or book"));

    static final Group GROUP =
            new Group("Codabar", "The code of libraries and blood banks", ENABLED, LENGTHS, GUARDS, CHECK, MODULUS);

    private CodabarSettings() {}
}
