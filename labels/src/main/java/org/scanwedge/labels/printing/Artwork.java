package org.scanwedge.labels.printing;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.hal.output.Terminal;
import org.scanwedge.labels.printing.Layout.Bearer;
import org.scanwedge.simulator.Label;

/** Where the ink of a label goes, in pixels from its top left corner. {@link Png} and {@link Svg} draw it. */
public final class Artwork {
    // In modules.
    private static final int MARGIN = 2;
    private static final int BEARER = 4;
    private static final int FONT_SIZE = 10;

    /** The width of a character of a monospaced font, as a share of the font's size, with a little to spare. */
    private static final double ADVANCE = 0.61;

    /** Keeps the encoder's rounding errors from sending like elements to either side of half a pixel. */
    private static final double TIE_BREAK = 1e-4;

    record Box(int x, int y, int width, int height) {}

    final Layout layout;
    final List<Box> ink = new ArrayList<>();
    final int width;
    final int height;

    /** The readable line, centred, with control characters spelled out; empty if there is none. */
    final String text;

    final int fontSize;
    final int baseline;

    public Artwork(Label label, Layout layout) {
        this.layout = layout;
        int margin = MARGIN * layout.module();
        int bearer = layout.bearer() == Bearer.NONE ? 0 : BEARER * layout.module();
        int side = layout.bearer() == Bearer.FRAME ? bearer : 0;
        int top = margin + bearer;
        width = addBars(label, side + layout.quietZone(), top) + layout.quietZone() + side;
        int bottom = top + layout.height() + bearer;
        if (bearer > 0) {
            ink.add(new Box(0, margin, width, bearer));
            ink.add(new Box(0, bottom - bearer, width, bearer));
        }
        if (side > 0) {
            ink.add(new Box(0, top, side, layout.height()));
            ink.add(new Box(width - side, top, side, layout.height()));
        }
        text = layout.readable() ? Terminal.escape(label.text()) : "";
        fontSize = text.isEmpty()
                ? 0
                : (int) Math.min(FONT_SIZE * layout.module(), width / (ADVANCE * (text.length() + 1)));
        baseline = bottom + layout.module() + fontSize;
        height = bottom + margin + fontSize * 4 / 3;
    }

    /** Returns where the last bar ends. */
    private int addBars(Label label, int left, int top) {
        double[] widths = label.widths();
        int x = left;
        for (int i = 0; i < widths.length; i++) {
            int pixels = (int) Math.round(widths[i] * layout.module() + TIE_BREAK);
            if (i % 2 == 0) {
                ink.add(new Box(x + layout.reduction() / 2, top, pixels - layout.reduction(), layout.height()));
            }
            x += pixels;
        }
        return x;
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
