package org.scanwedge.engine.reading;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.scan.Place;

/** Takes what a reader finds. Arguments are borrowed for the call. */
public interface ReadingListener {
    void onReading(Reading reading);

    /**
     * The line shows a label that is already in view, which is all that need be said of it.
     *
     * @param place where it lies, if it was seen whole and to the character
     */
    void onSeenAgain(Outlook.Label label, @Nullable Place place);

    /**
     * The line shows a piece of a symbol that its reader joins to the others by itself, as the rows of a stacked one.
     *
     * @param label the label in view that has such a piece, if there is one
     * @param rowHeight if the piece is a whole row, how high that is at least, in X; else 0
     */
    default void onPiece(Reading piece, Outlook.@Nullable Label label, int rowHeight) {}
}
