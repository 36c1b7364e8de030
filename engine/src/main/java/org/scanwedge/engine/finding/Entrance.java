package org.scanwedge.engine.finding;

import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;

/**
 * One end of a format that is sought, as a way into a symbol.
 *
 * @param guardElements the elements between the quiet zone and the first character
 * @param needsMargins whether a quiet zone must be seen even where the scan begins or ends
 */
record Entrance(Format format, End end, int guardElements, boolean needsMargins) {}
