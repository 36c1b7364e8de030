package org.scanwedge.engine.scan;

import java.util.Arrays;

/** Where in a frame a label lies: four corners in pixels, clockwise from the top of its start. Mutable and reused. */
public final class Corners {
    public static final int COUNT = 4;

    private static final int NOWHERE = -1;

    private final int[] coordinates = new int[2 * COUNT];

    public Corners() {
        clear();
    }

    /** For a label that is in no frame. */
    public void clear() {
        Arrays.fill(coordinates, NOWHERE);
    }

    /** A corner beyond the top or the left of the frame is put on that border. */
    public void set(int corner, int x, int y) {
        coordinates[2 * corner] = Math.max(0, x);
        coordinates[2 * corner + 1] = Math.max(0, y);
    }

    public void copyFrom(Corners other) {
        System.arraycopy(other.coordinates, 0, coordinates, 0, coordinates.length);
    }

    /** The x and y of each corner in turn, or -1. */
    public int coordinate(int index) {
        return coordinates[index];
    }
}
