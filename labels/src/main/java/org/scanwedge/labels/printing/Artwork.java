package org.scanwedge.labels.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.scanwedge.hal.text.Terminal;
import org.scanwedge.labels.drawing.Drawing;
import org.scanwedge.labels.printing.Dimensions.Bearer;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Face;
import org.scanwedge.simulator.encoding.Face.Digit;
import org.scanwedge.simulator.encoding.Face.Place;

/** Where the ink of a label goes, in pixels from its top left corner. */
public final class Artwork {
    // In modules.
    private static final int MARGIN = 2;
    private static final int BEARER = 4;
    private static final int FONT_SIZE = 10;
    private static final int SMALL_FONT_SIZE = 7;
    private static final int GUARD_EXTENSION = 5;

    /** The height of a digit of EAN/UPC, and the white between it and the bars. */
    private static final int DIGIT_HEIGHT = 8;

    private static final int DIGIT_GAP = 1;

    /** Keeps the encoder's rounding errors from sending like elements to either side of half a pixel. */
    private static final double TIE_BREAK = 1e-4;

    private static final int BLACK = 0x000000;
    private static final int WHITE = 0xFFFFFF;

    private final Dimensions dimensions;
    private final int colour;
    private final List<Drawing.Box> ink = new ArrayList<>();
    private final List<Drawing.Text> captions = new ArrayList<>();
    final int width;
    final int height;

    public Artwork(Barcode label, Dimensions dimensions) {
        this(label, dimensions, false);
    }

    /** An {@code inverse} one has light bars on a dark ground. */
    Artwork(Barcode label, Dimensions dimensions, boolean inverse) {
        this.dimensions = dimensions;
        colour = inverse ? WHITE : BLACK;
        int module = dimensions.module();
        List<Digit> digits = dimensions.readable() ? label.face().digits() : List.of();
        int margin = MARGIN * module;
        int bearer = dimensions.bearer() == Bearer.NONE ? 0 : BEARER * module;
        int side = dimensions.bearer() == Bearer.FRAME ? bearer : 0;
        // An add-on's digits take the top of its bars; of low bars only half, and the rest from above the symbol.
        int headroom = digits.stream().anyMatch(digit -> digit.place() == Place.ABOVE)
                ? (DIGIT_HEIGHT + DIGIT_GAP) * module
                : 0;
        int drop = Math.min(headroom, dimensions.height() / 2);
        int top = margin + bearer + headroom - drop;
        int left = side + Math.max(dimensions.quietBefore(), overhang(digits, digit -> -digit.centre()));
        int right =
                Math.max(dimensions.quietAfter(), overhang(digits, digit -> digit.centre() - label.length())) + side;
        width = addBars(label, left, top, drop) + right;
        int bottom = top + dimensions.height() + bearer;
        if (bearer > 0) {
            addBox(0, margin, width, bearer);
            addBox(0, bottom - bearer, width, bearer);
        }
        if (side > 0) {
            addBox(0, top, side, dimensions.height());
            addBox(width - side, top, side, dimensions.height());
        }
        if (!digits.isEmpty()) {
            digits.forEach(digit -> addDigit(digit, left, top + drop, bottom));
            height = bottom + (DIGIT_GAP + DIGIT_HEIGHT) * module + margin;
        } else if (dimensions.readable()) {
            height = addLine(Terminal.escape(label.text()), bottom) + margin;
        } else {
            height = ink.stream()
                            .mapToInt(box -> (int) (box.y() + box.height()))
                            .max()
                            .orElse(bottom)
                    + margin;
        }
    }

    /** The room that digits need beyond one end of the bars, however short the quiet zone is. */
    private int overhang(List<Digit> digits, ToDoubleFunction<Digit> beyond) {
        return digits.stream()
                .mapToInt(digit -> (int) Math.floor(
                        beyond.applyAsDouble(digit) * dimensions.module() + Drawing.LETTER * fontSize(digit) / 2))
                .reduce(0, Math::max);
    }

    /** Returns where the last bar ends. */
    private int addBars(Barcode label, int left, int top, int addOnDrop) {
        Face face = label.face();
        double[] widths = label.widths();
        int x = left;
        double place = 0;
        for (int i = 0; i < widths.length; i++) {
            int pixels = (int) Math.round(widths[i] * dimensions.module() + TIE_BREAK);
            double middle = place + widths[i] / 2;
            if (i % 2 == 0) {
                boolean addOn = face.addOn().contains(middle);
                boolean extended = addOn || face.guards().stream().anyMatch(guard -> guard.contains(middle));
                int from = top + (addOn ? addOnDrop : 0);
                int to = top + dimensions.height() + (extended ? GUARD_EXTENSION * dimensions.module() : 0);
                addBox(x + dimensions.reduction() / 2, from, pixels - dimensions.reduction(), to - from);
            }
            x += pixels;
            place += widths[i];
        }
        return x;
    }

    private void addDigit(Digit digit, int left, int addOnTop, int bottom) {
        int module = dimensions.module();
        int baseline = digit.place() == Place.ABOVE
                ? addOnTop - DIGIT_GAP * module
                : bottom + (DIGIT_GAP + DIGIT_HEIGHT) * module;
        int centre = left + (int) Math.round(digit.centre() * module);
        addCaption(String.valueOf(digit.digit()), centre, baseline, fontSize(digit));
    }

    private int fontSize(Digit digit) {
        return (digit.place() == Place.BESIDE ? SMALL_FONT_SIZE : FONT_SIZE) * dimensions.module();
    }

    /** Centres the text below the symbol, and returns where it ends. */
    private int addLine(String text, int bottom) {
        int fontSize = (int) Math.min(FONT_SIZE * dimensions.module(), width / (Drawing.LETTER * (text.length() + 1)));
        addCaption(text, width / 2, bottom + dimensions.module() + fontSize, fontSize);
        return bottom + fontSize * 4 / 3;
    }

    private void addBox(int x, int y, int across, int down) {
        ink.add(new Drawing.Box(x, y, across, down, colour));
    }

    private void addCaption(String text, int centre, int baseline, int fontSize) {
        captions.add(new Drawing.Text(centre, baseline, text, fontSize, colour, false, true));
    }

    public Drawing drawing() {
        return new Drawing(width, height, dimensions.dpi(), WHITE - colour, ink, captions);
    }

    String millimetres(int pixels) {
        return Drawing.plain(dimensions.millimetres(pixels), 3);
    }

    /** The sizes as they came out, for the user. */
    public String describe() {
        String sizes = millimetres(width) + " x " + millimetres(height) + " mm, X "
                + describe(dimensions.module())
                + (dimensions.reduction() > 0 ? ", bars reduced by " + describe(dimensions.reduction()) : "");
        return dimensions.dpi() == Dimensions.FINEST_DPI ? sizes : sizes + " at " + dimensions.dpi() + " dpi";
    }

    private String describe(int pixels) {
        String mm = millimetres(pixels) + " mm";
        return dimensions.dpi() == Dimensions.FINEST_DPI ? mm : mm + " (" + pixels + " px)";
    }
}
