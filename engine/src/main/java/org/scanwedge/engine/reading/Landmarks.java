package org.scanwedge.engine.reading;

import org.scanwedge.engine.symbology.Format;

/** What is known of a symbol, by which a part of it with no guard can be recognised. */
public interface Landmarks {
    Format format();

    /** Whether the symbol has these two characters next to each other. */
    boolean hasPair(int value, int next);
}
