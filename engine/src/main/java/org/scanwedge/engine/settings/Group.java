package org.scanwedge.engine.settings;

import java.util.List;

/** Settings that belong together: a chapter of the programming manual. */
public record Group(String title, String summary, List<Definition> definitions) {
    public Group(String title, String summary, Definition... definitions) {
        this(title, summary, List.of(definitions));
    }
}
