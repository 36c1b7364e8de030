package org.scanwedge.engine.locating;

import java.util.Arrays;

/**
 * Cuts a frame into squares, and gives each a vote for the direction of its edges: the structure tensor of its gradient,
 * normalised so that faint bars count as much as strong ones. A vote is a vector at twice the gradient's angle, since
 * the two sides of a bar must agree. Its length is the coherence, near 1 on bars and near 0 on text and blank paper.
 */
final class Tiles {
    /** A tile's side at scale 1, in pixels. */
    static final int SIDE = 8;

    /** The length of a vote whose edges all agree. */
    static final int UNANIMOUS = 9 * 1024;

    /** The column that is sampled in each row of a tile. Every row, column and diagonal differs, so no bar is missed. */
    private static final int[] COLUMNS = {2, 5, 1, 6, 0, 3, 7, 4};

    /** The energy of a tile whose edges are no more than a sensor's noise. */
    private static final int NOISE = SIDE * 60;

    private final int[] places = new int[SIDE];
    private int[] cosines = {};
    private int[] sines = {};
    private int[] spare = {};
    private int side;
    private int columns;
    private int rows;

    /** The length of the arrays that a frame needs. A ring of empty tiles lies around it. */
    static int capacity(Frame frame) {
        return (frame.width / SIDE + 2) * (frame.height / SIDE + 2);
    }

    /** Takes the votes of tiles that are {@code scale} times the smallest, from pixels as far apart. */
    void measure(Frame frame, int scale) {
        if (cosines.length < capacity(frame)) {
            cosines = new int[capacity(frame)];
            sines = new int[cosines.length];
            spare = new int[cosines.length];
        }
        side = SIDE * scale;
        columns = Math.max(0, frame.width - scale - 1) / side + 2;
        rows = Math.max(0, frame.height - scale - 1) / side + 2;
        for (int i = 0; i < SIDE; i++) {
            places[i] = scale * (i * frame.stride + COLUMNS[i]);
        }
        Arrays.fill(cosines, 0, count(), 0);
        Arrays.fill(sines, 0, count(), 0);
        for (int row = 1; row < rows - 1; row++) {
            int corner = frame.offset + (row - 1) * side * frame.stride;
            for (int column = 1; column < columns - 1; column++, corner += side) {
                vote(row * columns + column, frame.grey, corner, scale, frame.stride);
            }
        }
        smooth(cosines);
        smooth(sines);
    }

    /** Roberts' cross takes the gradient along the diagonals, and still sees bars of one pixel. */
    private void vote(int tile, byte[] grey, int corner, int scale, int stride) {
        int right = scale;
        int down = scale * stride;
        int falling = 0;
        int rising = 0;
        int mixed = 0;
        for (int place : places) {
            int at = corner + place;
            int fall = (grey[at + down + right] & 0xFF) - (grey[at] & 0xFF);
            int rise = (grey[at + right] & 0xFF) - (grey[at + down] & 0xFF);
            if (scale > 1) {
                fall = (fall + beside(grey, at + down + right, stride) - beside(grey, at, stride) + 2) >> 2;
                rise = (rise + beside(grey, at + right, stride) - beside(grey, at + down, stride) + 2) >> 2;
            }
            falling += fall * fall;
            rising += rise * rise;
            mixed += fall * rise;
        }
        float weight = UNANIMOUS / 9f / (falling + rising + NOISE);
        cosines[tile] = (int) (2 * mixed * weight);
        sines[tile] = (int) ((falling - rising) * weight);
    }

    /** The other three pixels of a square. At a coarse scale they are averaged in, against noise and dither. */
    private static int beside(byte[] grey, int at, int stride) {
        return (grey[at + 1] & 0xFF) + (grey[at + stride] & 0xFF) + (grey[at + stride + 1] & 0xFF);
    }

    /** Sums each vote with its eight neighbours. */
    private void smooth(int[] votes) {
        int[] across = spare;
        int last = count() - 1;
        across[0] = 0;
        across[last] = 0;
        for (int i = 1; i < last; i++) {
            across[i] = votes[i - 1] + votes[i] + votes[i + 1];
        }
        for (int start = columns; start < last - columns; start += columns) {
            for (int i = start + 1; i < start + columns - 1; i++) {
                votes[i] = across[i - columns] + across[i] + across[i + columns];
            }
        }
    }

    int count() {
        return columns * rows;
    }

    int columns() {
        return columns;
    }

    int side() {
        return side;
    }

    int cosine(int tile) {
        return cosines[tile];
    }

    int sine(int tile) {
        return sines[tile];
    }

    /** Takes a tile's vote away, so that it joins no other region. */
    void claim(int tile) {
        cosines[tile] = 0;
        sines[tile] = 0;
    }

    float x(int tile) {
        return (tile % columns - 0.5f) * side;
    }

    float y(int tile) {
        int row = tile / columns;
        return (row - 0.5f) * side;
    }
}
