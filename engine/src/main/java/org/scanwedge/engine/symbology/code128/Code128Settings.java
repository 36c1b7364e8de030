package org.scanwedge.engine.symbology.code128;

import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.settings.Syntax;

/** The settings of Code 128. */
final class Code128Settings {
    static final Definition ENABLED = new Definition(
            "Code 128 symbols",
            "code128.enabled",
            "true",
            Syntax.FLAG,
            "Read Code 128; programming labels work either way",
            Choice.on("Code 128 labels are sent"),
            Choice.off("Code 128 labels are ignored, but for those that program the scanner"));

    static final Definition LENGTHS = new Definition(
            "Code 128 lengths",
            "code128.lengths",
            "1-128",
            Syntax.LENGTHS,
            "The data lengths of Code 128 that are read",
            new Choice("1-128", "1 to 128 characters", "Any label in common use"),
            new Choice("4-128", "4 to 128 characters", "Very short symbols are ignored"));

    static final Definition APPEND = new Definition(
            "Message append (FNC2)",
            "code128.append",
            "true",
            Syntax.FLAG,
            "Hold a symbol with FNC2 and send it in front of the next",
            Choice.on("The parts of a message are collected and sent as one"),
            Choice.off("FNC2 is ignored, and each part is sent alone"));

    static final Definition ISBT = new Definition(
            "ISBT 128 concatenation",
            "code128.isbt",
            "false",
            Syntax.FLAG,
            "Send two ISBT 128 symbols side by side as one message",
            Choice.on("Neighbouring symbols on a blood bag are joined, left then right"),
            Choice.off("Each symbol is sent alone"));

    static final Group GROUP = new Group("Code 128", "With GS1-128 and ISBT 128", ENABLED, LENGTHS, APPEND, ISBT);

    private Code128Settings() {}
}
