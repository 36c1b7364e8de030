package org.scanwedge.engine.finding;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.catalogue.Formats;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.LayoutFormat;

/**
 * One end of a format that is sought, as a way into a symbol.
 *
 * @param guardElements the elements between the quiet zone and the first character
 * @param mostElements those of the longest symbol
 * @param needsMargins whether a quiet zone must be seen even where the scan begins or ends
 */
record Entrance(LayoutFormat format, End end, int guardElements, int mostElements, boolean needsMargins) {
    static List<Entrance> soughtBy(Configuration configuration) {
        List<Entrance> entrances = new ArrayList<>();
        for (LayoutFormat format : Formats.LAID_OUT) {
            if (format.isSought(configuration)) {
                Layout layout = format.layout();
                boolean needsMargins = !format.readsWithoutMargins(configuration);
                for (End end : End.values()) {
                    entrances.add(new Entrance(
                            format,
                            end,
                            layout.guard(end).elements(),
                            layout.elements(layout.mostCharacters()),
                            needsMargins));
                }
            }
        }
        return entrances;
    }
}
