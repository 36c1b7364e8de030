package org.scanwedge.labels.picture;

import java.math.BigDecimal;
import java.util.Locale;
import org.scanwedge.labels.drawing.Xml;

/** Writes a drawing as SVG, which needs no fonts here: the viewer's are used. */
final class Svg {
    private Svg() {}

    static String of(Drawing drawing) {
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\""
                        + " font-family=\"'DejaVu Sans Mono',Menlo,Consolas,monospace\" xml:space=\"preserve\">\n",
                drawing.width(),
                drawing.height()));
        // Boxes of one colour in a row share a path, which keeps a picture of many bars small.
        int colour = -1;
        for (Drawing.Box box : drawing.boxes()) {
            if (box.colour() != colour) {
                svg.append(colour < 0 ? "" : "\"/>\n").append("<path fill=\"" + hex(box.colour()) + "\" d=\"");
                colour = box.colour();
            }
            svg.append("M" + number(box.x()) + " " + number(box.y()) + "h" + number(box.width()) + "v"
                    + number(box.height()) + "h-" + number(box.width()) + "z");
        }
        svg.append("\"/>\n");
        for (Drawing.Text text : drawing.texts()) {
            svg.append("<text x=\"" + number(text.x()) + "\" y=\"" + number(text.y()) + "\" font-size=\""
                    + number(text.size()) + "\" fill=\"" + hex(text.colour()) + "\""
                    + (text.bold() ? " font-weight=\"bold\"" : "") + (text.centred() ? " text-anchor=\"middle\"" : "")
                    + ">" + Xml.escape(text.text()) + "</text>\n");
        }
        return svg.append("</svg>\n").toString();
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
