package org.scanwedge.engine.locating;

import org.scanwedge.engine.scan.Corners;
import org.scanwedge.engine.symbology.Symbol;

/** A confirmed label that a line showed. Mutable and reused. */
public final class Sighting {
    public Symbol symbol = new Symbol();

    /** Whether this line confirmed it. */
    public boolean isNew;

    /** Whether this line showed it whole. If not, it was stitched, and the places below are those of its last part. */
    public boolean isWhole;

    /** Whether the settings let it be one of a pair, as an EAN and its add-on are. */
    public boolean mayPair;

    /** Where it starts and stops, and X at the stop, in samples. */
    public float start;

    public float stop;
    public float module;

    /** Where its message is to say that it lies. The scanner fills this in for a new label. */
    public Corners corners = new Corners();
}
