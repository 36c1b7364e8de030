package org.scanwedge.engine.message;

import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.itf.ItfSettings;
import org.scanwedge.engine.wedge.Gs1;

/** Interleaved 2 of 5's digits and optional check digit (GOST R 51001, A.2). */
final class ItfContent {
    private ItfContent() {}

    static Verdict read(Symbol symbol, Configuration settings, Content content) {
        int length = symbol.length();
        for (int i = 0; i < length; i++) {
            content.data.add((char) ('0' + symbol.value(i)));
        }
        boolean checked = !settings.is(ItfSettings.CHECK, "off");
        boolean stripped = settings.is(ItfSettings.CHECK, "strip");
        if (!settings.enabled(Symbology.ITF)
                || !settings.lengths(Symbology.ITF).allows(length)
                || (checked && !Gs1.checkHolds(content.data, 0, length))) {
            return Verdict.REFUSED;
        }
        content.data.truncate(stripped ? length - 1 : length);
        content.identify('I', (checked ? 1 : 0) + (stripped ? 2 : 0));
        return Verdict.DATA;
    }
}
