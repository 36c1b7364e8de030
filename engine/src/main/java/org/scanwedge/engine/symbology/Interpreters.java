package org.scanwedge.engine.symbology;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scanwedge.engine.settings.Configuration;

/** Turns valid symbols of any format into text, under the settings in force. For one thread. */
public final class Interpreters {
    private final Map<Format, Interpreter> byFormat = new HashMap<>();
    private final Content content = new Content();

    public Interpreters(List<? extends Format> formats) {
        for (Format format : formats) {
            byFormat.put(format, format.newInterpreter());
        }
    }

    /** The content is borrowed until the next call. */
    public Content read(Symbol symbol, Configuration settings) {
        content.clear(symbol.format().symbology());
        Objects.requireNonNull(byFormat.get(symbol.format())).read(symbol, settings, content);
        return content;
    }
}
