package org.scanwedge.engine.symbology.code93;

import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.settings.Syntax;

/** The settings of Code 93. */
final class Code93Settings {
    static final Definition ENABLED = new Definition(
            "Code 93 symbols",
            "code93.enabled",
            "false",
            Syntax.FLAG,
            "Read Code 93",
            Choice.on("Code 93 labels are sent"),
            Choice.off("Code 93 labels are ignored"));

    static final Definition LENGTHS = new Definition(
            "Code 93 lengths",
            "code93.lengths",
            "1-128",
            Syntax.LENGTHS,
            "The lengths of Code 93 that are read, without its two check characters",
            new Choice("1-128", "1 to 128 characters", "Any label in common use"),
            new Choice("4-128", "4 to 128 characters", "Very short symbols are ignored"));

    static final Group GROUP = new Group("Code 93", "Always with Full ASCII", ENABLED, LENGTHS);

    private Code93Settings() {}
}
