package org.scanwedge.labels.drawing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Writes a drawing as an SVG element, which is a whole file or goes into HTML. It needs no fonts: the viewer's are used. */
public final class Svg {
    private static final int SIZE_DIGITS = 7;

    private Svg() {}

    public static String of(Drawing drawing) {
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %3$s %4$s" \
                font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" xml:space="preserve">
                <rect width="%3$s" height="%4$s" fill="%5$s"/>
                """.formatted(
                        size(drawing.width(), drawing),
                        size(drawing.height(), drawing),
                        drawing.width(),
                        drawing.height(),
                        hex(drawing.ground())));
        // Boxes of one colour in a row share a path, which keeps a picture of many bars small.
        List<Drawing.Box> boxes = drawing.boxes();
        for (int index = 0; index < boxes.size(); ) {
            int colour = boxes.get(index).colour();
            svg.append("<path fill=\"" + hex(colour) + "\" d=\"");
            for (; index < boxes.size() && boxes.get(index).colour() == colour; index++) {
                Drawing.Box box = boxes.get(index);
                svg.append("M" + number(box.x()) + " " + number(box.y()) + "h" + number(box.width()) + "v"
                        + number(box.height()) + "h-" + number(box.width()) + "z");
            }
            svg.append("\"/>\n");
        }
        for (Drawing.Text text : drawing.texts()) {
            svg.append("<text x=\"" + number(text.x()) + "\" y=\"" + number(text.y()) + "\" font-size=\""
                    + number(text.size()) + "\" fill=\"" + hex(text.colour()) + "\""
                    + (text.bold() ? " font-weight=\"bold\"" : "") + (text.centred() ? " text-anchor=\"middle\"" : "")
                    + ">" + Xml.escape(text.text()) + "</text>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private static String size(int pixels, Drawing drawing) {
        return drawing.isPrinted()
                ? Drawing.plain(pixels * Drawing.MM_PER_INCH / drawing.dpi(), SIZE_DIGITS) + "mm"
                : Integer.toString(pixels);
    }

    private static String hex(int colour) {
        return String.format(Locale.ROOT, "#%06x", colour);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
