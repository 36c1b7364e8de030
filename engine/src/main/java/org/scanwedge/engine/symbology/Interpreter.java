package org.scanwedge.engine.symbology;

import org.scanwedge.engine.settings.Configuration;

/** Turns one format's valid symbols into text. It may keep state between calls, but must not allocate. */
@FunctionalInterface
public interface Interpreter {
    /** Fills an empty content, as far as it can even if the settings refuse the symbol, and notes every refusal. */
    void read(Symbol symbol, Configuration settings, Content content);
}
