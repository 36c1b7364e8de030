package org.scanwedge.labels.diagnosis;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;

/**
 * Something that the decoder did about a symbol.
 *
 * @param symbology that of the symbol, if the decoder says
 * @param identifier that of a message; else empty
 * @param text the data of a message, the keys that were programmed, or the cause of a refusal
 */
public record Act(Kind kind, long scan, @Nullable Symbology symbology, String identifier, String text) {
    /** What the decoder did. */
    public enum Kind {
        SENT,
        /** Held, and later sent in front of another symbol's data. */
        JOINED,
        /** Held, and never sent. */
        DROPPED,
        OBEYED,
        REFUSED
    }
}
