package org.scanwedge.engine.locating;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The decoder, as seen by whatever lays lines in a frame. */
public interface LineReader {
    /**
     * Reads a line by its edges, and by its grey levels too if the line asks for that.
     *
     * @return whether it showed a whole symbol, or a row of one, that is not confirmed yet
     */
    boolean read(LaidLine line);

    /** The confirmed labels that the last line showed. Borrowed until the next. */
    List<Sighting> sightings();

    /** Whether symbols are sought whose rows are no higher than letters. */
    boolean seeksLowRows();

    /** A row of a stacked symbol that the last line showed. Borrowed until the next. */
    @Nullable
    Row row();

    /** Whether a confirmed label may have a neighbour that has not been read, as an EAN its add-on. */
    boolean awaitsNeighbour();

    /** Forgets every label and all evidence, so that the next lines are judged by themselves. */
    void forget();

    /** Takes the labels that were last seen at a site to be there still. Returns whether there are any. */
    boolean keepInView(int site);
}
