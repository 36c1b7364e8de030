package org.scanwedge.engine.symbology.msi;

import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.settings.Syntax;

/** The settings of MSI. */
final class MsiSettings {
    static final Definition ENABLED = new Definition(
            "MSI symbols",
            "msi.enabled",
            "false",
            Syntax.FLAG,
            "Read MSI",
            Choice.on("MSI labels are sent. Fix their length too"),
            Choice.off("They are ignored: the safest choice if you have none"));

    static final Definition LENGTHS = new Definition(
            "MSI lengths",
            "msi.lengths",
            "4-128",
            Syntax.LENGTHS,
            "The lengths of MSI that are read, with its check digits; one fixed length is safest",
            new Choice("4-128", "4 to 128 digits", "A beam that leaves the label early may read a part as the whole"),
            new Choice("6", "6 digits", "Labels of six digits only"),
            new Choice("7", "7 digits", "Labels of seven digits only"),
            new Choice("8", "8 digits", "Labels of eight digits only"));

    static final Definition CHECK = new Definition(
            "MSI check digits",
            "msi.check",
            "transmit",
            Syntax.KEYWORD,
            "Verify the check digits, and send them or not",
            new Choice("transmit", "Verify and send", "A label without the right check digits is ignored"),
            new Choice("strip", "Verify and strip", "The check digits must be right, and are left out of the message"),
            new Choice("off", "No check", "Every digit is data. Use it only with a fixed length"));

    static final Definition SCHEME = new Definition(
            "Kind of MSI check",
            "msi.scheme",
            "mod10",
            Syntax.KEYWORD,
            "The check that msi.check verifies",
            new Choice("mod10", "One digit", "Modulo 10, as on most labels"),
            new Choice("mod10-mod10", "Two digits", "Modulo 10 twice, the second time over the first check too"));

    static final Group GROUP = new Group("MSI", "The code on shelves", ENABLED, LENGTHS, CHECK, SCHEME);

    private MsiSettings() {}
}
