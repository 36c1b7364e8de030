package org.scanwedge.labels.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A picture as a ground, boxes and, above them, text, in pixels from the top left. Colours are 0xRRGGBB. {@link Png} and
 * {@link Svg} write it.
 *
 * @param dpi the resolution of a drawing that is to be printed, which is black and white; else {@link #SCREEN}
 */
public record Drawing(int width, int height, int dpi, int ground, List<Box> boxes, List<Text> texts) {
    public static final int SCREEN = 0;
    public static final double MM_PER_INCH = 25.4;

    /** A monospaced letter is this wide, as a share of the font's size, with a little to spare. */
    public static final double LETTER = 0.61;

    /** A filled rectangle. */
    public record Box(double x, double y, double width, double height, int colour) {}

    /** Monospaced text whose baseline begins at x and y, or is centred there. */
    public record Text(double x, double y, String text, double size, int colour, boolean bold, boolean centred) {}

    boolean isPrinted() {
        return dpi != SCREEN;
    }

    /** A number to so many significant digits, with no exponent and no needless zero. */
    public static String plain(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
