package org.scanwedge.labels.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.scanwedge.hal.text.Terminal;
import org.scanwedge.labels.printing.Layout.Bearer;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Face;
import org.scanwedge.simulator.encoding.Face.Digit;
import org.scanwedge.simulator.encoding.Face.Place;

/** Where the ink of a label goes, in pixels from its top left corner. {@link Png} and {@link Svg} draw it. */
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

    /** The width of a character of a monospaced font, as a share of the font's size, with a little to spare. */
    private static final double ADVANCE = 0.61;

    /** Keeps the encoder's rounding errors from sending like elements to either side of half a pixel. */
    private static final double TIE_BREAK = 1e-4;

    record Box(int x, int y, int width, int height) {}

    /** Readable text, with control characters spelled out. */
    record Caption(String text, int centre, int baseline, int fontSize) {}

    final Layout layout;
    final List<Box> ink = new ArrayList<>();
    final List<Caption> captions = new ArrayList<>();
    final int width;
    final int height;

    public Artwork(Barcode label, Layout layout) {
        this.layout = layout;
        int module = layout.module();
        List<Digit> digits = layout.readable() ? label.face().digits() : List.of();
        int margin = MARGIN * module;
        int bearer = layout.bearer() == Bearer.NONE ? 0 : BEARER * module;
        int side = layout.bearer() == Bearer.FRAME ? bearer : 0;
        // An add-on's digits take the top of its bars; of low bars only half, and the rest from above the symbol.
        int headroom = digits.stream().anyMatch(digit -> digit.place() == Place.ABOVE)
                ? (DIGIT_HEIGHT + DIGIT_GAP) * module
                : 0;
        int drop = Math.min(headroom, layout.height() / 2);
        int top = margin + bearer + headroom - drop;
        int left = side + Math.max(layout.quietBefore(), overhang(digits, digit -> -digit.centre()));
        int right = Math.max(layout.quietAfter(), overhang(digits, digit -> digit.centre() - label.length())) + side;
        width = addBars(label, left, top, drop) + right;
        int bottom = top + layout.height() + bearer;
        if (bearer > 0) {
            ink.add(new Box(0, margin, width, bearer));
            ink.add(new Box(0, bottom - bearer, width, bearer));
        }
        if (side > 0) {
            ink.add(new Box(0, top, side, layout.height()));
            ink.add(new Box(width - side, top, side, layout.height()));
        }
        if (!digits.isEmpty()) {
            digits.forEach(digit -> addDigit(digit, left, top + drop, bottom));
            height = bottom + (DIGIT_GAP + DIGIT_HEIGHT) * module + margin;
        } else if (layout.readable()) {
            height = addLine(Terminal.escape(label.text()), bottom) + margin;
        } else {
            height = ink.stream().mapToInt(box -> box.y + box.height).max().orElse(bottom) + margin;
        }
    }

    /** The room that digits need beyond one end of the bars, however short the quiet zone is. */
    private int overhang(List<Digit> digits, ToDoubleFunction<Digit> beyond) {
        return digits.stream()
                .mapToInt(digit ->
                        (int) Math.floor(beyond.applyAsDouble(digit) * layout.module() + ADVANCE * fontSize(digit) / 2))
                .reduce(0, Math::max);
    }

    /** Returns where the last bar ends. */
    private int addBars(Barcode label, int left, int top, int addOnDrop) {
        Face face = label.face();
        double[] widths = label.widths();
        int x = left;
        double place = 0;
        for (int i = 0; i < widths.length; i++) {
            int pixels = (int) Math.round(widths[i] * layout.module() + TIE_BREAK);
            double middle = place + widths[i] / 2;
            if (i % 2 == 0) {
                boolean addOn = face.addOn().contains(middle);
                boolean extended = addOn || face.guards().stream().anyMatch(guard -> guard.contains(middle));
                int from = top + (addOn ? addOnDrop : 0);
                int to = top + layout.height() + (extended ? GUARD_EXTENSION * layout.module() : 0);
                ink.add(new Box(x + layout.reduction() / 2, from, pixels - layout.reduction(), to - from));
            }
            x += pixels;
            place += widths[i];
        }
        return x;
    }

    private void addDigit(Digit digit, int left, int addOnTop, int bottom) {
        int module = layout.module();
        int baseline = digit.place() == Place.ABOVE
                ? addOnTop - DIGIT_GAP * module
                : bottom + (DIGIT_GAP + DIGIT_HEIGHT) * module;
        int centre = left + (int) Math.round(digit.centre() * module);
        captions.add(new Caption(String.valueOf(digit.digit()), centre, baseline, fontSize(digit)));
    }

    private int fontSize(Digit digit) {
        return (digit.place() == Place.BESIDE ? SMALL_FONT_SIZE : FONT_SIZE) * layout.module();
    }

    /** Centres the text below the symbol, and returns where it ends. */
    private int addLine(String text, int bottom) {
        int fontSize = (int) Math.min(FONT_SIZE * layout.module(), width / (ADVANCE * (text.length() + 1)));
        captions.add(new Caption(text, width / 2, bottom + layout.module() + fontSize, fontSize));
        return bottom + fontSize * 4 / 3;
    }

    /** The sizes as they came out, for the user. */
    public String describe() {
        String sizes = layout.millimetres(width, 3) + " x " + layout.millimetres(height, 3) + " mm, X "
                + describe(layout.module())
                + (layout.reduction() > 0 ? ", bars reduced by " + describe(layout.reduction()) : "");
        return layout.dpi() == Layout.FINEST_DPI ? sizes : sizes + " at " + layout.dpi() + " dpi";
    }

    private String describe(int pixels) {
        String mm = layout.millimetres(pixels, 3) + " mm";
        return layout.dpi() == Layout.FINEST_DPI ? mm : mm + " (" + pixels + " px)";
    }
}
