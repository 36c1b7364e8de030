package org.scanwedge.engine.message;

import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Symbol;

/** Turns a symbol's values into text, and says whether the settings accept it. The text lasts until the next symbol. */
public final class Interpreter {
    final Content content = new Content();

    private final Code128Content code128 = new Code128Content();
    private final Code39Content code39 = new Code39Content();

    public Verdict read(Symbol symbol, Configuration settings) {
        content.clear();
        return switch (symbol.symbology()) {
            case CODE128 -> code128.read(symbol, settings, content);
            case CODE39 -> code39.read(symbol, settings, content);
            case ITF -> ItfContent.read(symbol, settings, content);
        };
    }

    public CharSequence data() {
        return content.data;
    }

    /** Whether the data is to be held and sent in front of the next symbol's. */
    public boolean appends() {
        return content.appends;
    }
}
