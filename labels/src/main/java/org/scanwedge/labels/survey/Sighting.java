package org.scanwedge.labels.survey;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.events.Event.Objection;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.End;

/**
 * A symbol, or a part of one, in one scan.
 *
 * @param decodes whether the decoder reads it from this scan alone, or would if it were switched on
 * @param objection why the decoder did not confirm it on this scan, if it tried
 */
public record Sighting(
        Sweep sweep,
        Outline outline,
        boolean decodes,
        @Nullable Objection objection) {
    public long scan() {
        return sweep.number();
    }

    public Codewords symbol() {
        return outline.symbol();
    }

    /** The element outside one end. */
    public Span zone(End end) {
        Span span = outline.span();
        return sweep.elementAt(outline.meetsFirst(end) ? span.from() - 1 : span.to());
    }

    boolean overlaps(Sighting other) {
        return outline.span().overlaps(other.outline.span());
    }
}
