package org.scanwedge.labels.printing;

import org.scanwedge.labels.drawing.Xml;

/** Draws artwork as an SVG element with its size in millimetres, which is a whole file or goes into HTML. */
public final class Svg {
    private static final int DIGITS = 7;

    private Svg() {}

    public static String of(Artwork artwork) {
        return draw(artwork, "#000", "#fff");
    }

    /** Light bars on a dark ground. */
    static String inverseOf(Artwork artwork) {
        return draw(artwork, "#fff", "#000");
    }

    private static String draw(Artwork artwork, String ink, String paper) {
        Layout layout = artwork.layout;
        StringBuilder svg = new StringBuilder();
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%smm\" height=\"%smm\" viewBox=\"0 0 %s %s\">\n"
                .formatted(
                        layout.millimetres(artwork.width, DIGITS),
                        layout.millimetres(artwork.height, DIGITS),
                        artwork.width,
                        artwork.height));
        svg.append("<rect width=\"%s\" height=\"%s\" fill=\"%s\"/>\n".formatted(artwork.width, artwork.height, paper));
        svg.append("<path fill=\"").append(ink).append("\" d=\"");
        for (Artwork.Box box : artwork.ink) {
            svg.append("M%s %sh%sv%sh-%3$sz".formatted(box.x(), box.y(), box.width(), box.height()));
        }
        svg.append("\"/>\n");
        for (Artwork.Caption caption : artwork.captions) {
            svg.append("<text x=\"%s\" y=\"%s\" fill=\"%s\" font-family=\"monospace\" font-size=\"%s\""
                            .formatted(caption.centre(), caption.baseline(), ink, caption.fontSize()))
                    .append(" text-anchor=\"middle\" xml:space=\"preserve\">")
                    .append(Xml.escape(caption.text()))
                    .append("</text>\n");
        }
        return svg.append("</svg>\n").toString();
    }
}
