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
}
