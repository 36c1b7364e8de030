package org.scanwedge.engine.symbology.ean;

import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.settings.Syntax;

/** The settings of EAN/UPC. */
final class EanSettings {
    static final Definition ENABLED = new Definition(
            "EAN and UPC symbols",
            "ean.enabled",
            "false",
            Syntax.FLAG,
            "Read EAN/UPC, of the kinds in ean.kinds",
            Choice.on("The codes on books and groceries are sent"),
            Choice.off("They are ignored"));

    static final Definition KINDS = new Definition(
            "Kinds of EAN and UPC",
            "ean.kinds",
            "ean13,ean8,upca,upce",
            Syntax.EAN_KINDS,
            "Which kinds are read; upce1 is UPC-E of number system 1",
            new Choice("ean13,ean8,upca,upce", "All in common use", "EAN-13, EAN-8, UPC-A and UPC-E"),
            new Choice("ean13,ean8,upca", "No UPC-E", "For shops outside North America"),
            new Choice("ean13,upca,upce", "No EAN-8", "For shops in North America"),
            new Choice("ean13,upca", "Long symbols only", "For books, and goods with no short symbols"),
            new Choice(
                    "ean13,ean8,upca,upce,upce1",
                    "UPC-E of system 1 too",
                    "The left half of an EAN-13 may then be sent as one"));

    static final Definition ISBN10 = new Definition(
            "ISBN",
            "ean.isbn10",
            "false",
            Syntax.FLAG,
            "Send an EAN-13 that begins 978 as its ten-character ISBN, with ]X0",
            Choice.on("9780306406157 is sent as 0306406152"),
            Choice.off("A book's code is sent like any other"));

    static final Definition UPC = new Definition(
            "UPC format",
            "ean.upc",
            "ean13",
            Syntax.KEYWORD,
            "Send UPC as 13 digits; as 12, UPC-E expanded; or as printed. The last two carry ]X0",
            new Choice("ean13", "13 digits", "Like EAN-13, with a 0 in front"),
            new Choice("upca", "12 digits", "UPC-E is expanded to UPC-A"),
            new Choice("printed", "As printed", "12 digits for UPC-A, and 8 for UPC-E"));

    static final Definition ADD_ONS = new Definition(
            "Add-ons",
            "ean.addons",
            "off",
            Syntax.KEYWORD,
            "Read the 2 or 5 digits beside an EAN-13 or UPC; auto waits a few scans for them",
            new Choice("off", "Ignored", "Only the main symbol is sent"),
            new Choice("auto", "If there is one", "A symbol with no add-on is sent a moment later"),
            new Choice("required", "Required", "An EAN-13 or UPC with no add-on is ignored"));

    static final Group GROUP =
            new Group("EAN and UPC", "The codes of retail, with their add-ons", ENABLED, KINDS, UPC, ISBN10, ADD_ONS);

    private EanSettings() {}
}
