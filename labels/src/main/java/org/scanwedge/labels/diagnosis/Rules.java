package org.scanwedge.labels.diagnosis;

import org.scanwedge.engine.Settings;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.Inverse;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;

/** The settings in force, put to a symbol by the decoder's own interpreter: as they are, and with some rules lifted. */
final class Rules {

    private final Configuration strict;

    /** What a symbol says. If the settings refuse it, the data and the kind are what they would be otherwise. */
    record Meaning(boolean accepted, Verdict kind, String data, boolean appends) {}

    Rules(Settings settings) {
        strict = new Configuration(settings);
    }

    Configuration configuration() {
        return strict;
    }

    String get(String key) {
        return strict.settings().get(key);
    }

    boolean readsGround(boolean dark) {
        return strict.inverse() != (dark ? Inverse.OFF : Inverse.ON);
    }

    Meaning meaning(Symbol symbol) {
        Content content = content(symbol);
        return new Meaning(
                content.verdict() != Verdict.REFUSED,
                content.isRefusedFor(Refusal.INVALID) ? Verdict.REFUSED : content.kind(),
                String.valueOf(content.data()),
                content.appends());
    }

    Content content(Symbol symbol) {
        Content content = new Content();
        content.clear(symbol.format().symbology());
        symbol.format().newInterpreter().read(symbol, strict, content);
        return content;
    }
}
