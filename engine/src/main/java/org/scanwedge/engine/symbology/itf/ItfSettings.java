package org.scanwedge.engine.symbology.itf;

import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.settings.Syntax;

/** The settings of Interleaved 2 of 5. */
final class ItfSettings {
    static final Definition ENABLED = new Definition(
            "ITF symbols",
            "itf.enabled",
            "true",
            Syntax.FLAG,
            "Read Interleaved 2 of 5",
            Choice.on("Interleaved 2 of 5 labels are sent"),
            Choice.off("They are ignored: the safest choice if you have none"));

    static final Definition LENGTHS = new Definition(
            "ITF lengths",
            "itf.lengths",
            "6-128",
            Syntax.LENGTHS,
            "The lengths of ITF that are read, with any check digit; one fixed length is safest",
            new Choice("6-128", "6 to 128 digits", "A beam that leaves the label early may read a part as the whole"),
            new Choice("14", "14 digits", "ITF-14 on cartons. A part of a label is never sent"),
            new Choice("10", "10 digits", "Labels of ten digits only"),
            new Choice("12", "12 digits", "Labels of twelve digits only"));

    static final Definition CHECK = new Definition(
            "ITF check digit",
            "itf.check",
            "off",
            Syntax.KEYWORD,
            "Verify the modulo 10 check digit, and send it or not",
            new Choice("off", "No check", "The last digit is data like the others"),
            new Choice("transmit", "Verify and send", "A label without the right check digit is ignored. Suits ITF-14"),
            new Choice("strip", "Verify and strip", "The check digit must be right, and is left out of the message"));

    static final Group GROUP =
            new Group("Interleaved 2 of 5", "With ITF-14, the code on cartons", ENABLED, LENGTHS, CHECK);

    private ItfSettings() {}
}
