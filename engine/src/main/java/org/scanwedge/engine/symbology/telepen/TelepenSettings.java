package org.scanwedge.engine.symbology.telepen;

import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.settings.Syntax;

/** The settings of Telepen. */
final class TelepenSettings {
    static final Definition ENABLED = new Definition(
            "Telepen symbols",
            "telepen.enabled",
            "false",
            Syntax.FLAG,
            "Read Telepen",
            Choice.on("Telepen labels are sent"),
            Choice.off("Telepen labels are ignored"));

    static final Definition LENGTHS = new Definition(
            "Telepen lengths",
            "telepen.lengths",
            "1-128",
            Syntax.LENGTHS,
            "The lengths of Telepen that are read, as they are sent",
            new Choice("1-128", "1 to 128 characters", "Any label in common use"),
            new Choice("10", "10 characters", "Labels of ten digits or characters only"));

    static final Definition NUMERIC = new Definition(
            "Numeric Telepen",
            "telepen.numeric",
            "false",
            Syntax.FLAG,
            "Take each character for a pair of digits; the bars do not tell",
            Choice.on("Two digits for each character, as most libraries print it"),
            Choice.off("Each character is one of ASCII"));

    static final Group GROUP = new Group("Telepen", "The code of British libraries", ENABLED, LENGTHS, NUMERIC);

    private TelepenSettings() {}
}
