package org.scanwedge.engine.settings;

import java.util.Arrays;
import java.util.List;

/** Settings that belong together: a chapter of the programming manual. */
public enum Group {
    READING("Reading", "The kind of scanner, and how sure it must be before it beeps"),
    CODE128("Code 128", "With GS1-128 and ISBT 128"),
    CODE39("Code 39", "With Full ASCII, Code 32 and Russian letters"),
    ITF("Interleaved 2 of 5", "With ITF-14, the code on cartons"),
    MESSAGE("The message", "What is sent for a label, and what goes before and after it"),
    KEYBOARD("Keyboard", "How the message is typed"),
    PROTECTION("Protection", "Keeping others from changing the settings");

    private final String title;
    private final String summary;

    Group(String title, String summary) {
        this.title = title;
        this.summary = summary;
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }

    public List<Definition> definitions() {
        return Arrays.stream(Definition.values())
                .filter(definition -> definition.group() == this)
                .toList();
    }
}
