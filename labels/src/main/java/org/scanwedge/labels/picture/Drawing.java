package org.scanwedge.labels.picture;

import java.util.List;

/** A picture as boxes and, above them, text, in pixels from the top left. Colours are 0xRRGGBB. */
record Drawing(int width, int height, List<Box> boxes, List<Text> texts) {
    /** A monospaced letter is this wide, as a share of the font's size. */
    static final double LETTER = 0.61;

    record Box(double x, double y, double width, double height, int colour) {}

    /** Monospaced text whose baseline begins at x and y, or is centred there. */
    record Text(double x, double y, String text, double size, int colour, boolean bold, boolean centred) {}
}
