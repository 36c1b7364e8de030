package org.scanwedge.engine.locating;

import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.scan.Place;

/** One row of a stacked symbol, as a line showed it. Mutable and reused. */
public final class Row {
    /** Where it begins and ends, and X, in samples. */
    float from;

    float to;
    float module;

    /** The least that it may have, in X. */
    int height;

    /** Whether no label in view has such a row. */
    boolean isNew;

    public void set(Place place, int leastHeight, boolean ofNoLabel) {
        from = (float) Math.min(place.start(), place.stop()) / Digitiser.COUNTS_PER_SAMPLE;
        to = (float) Math.max(place.start(), place.stop()) / Digitiser.COUNTS_PER_SAMPLE;
        module = (float) place.module() / Digitiser.COUNTS_PER_SAMPLE;
        height = leastHeight;
        isNew = ofNoLabel;
    }
}
