package org.scanwedge.labels.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.scanwedge.labels.drawing.Painting;

/** Paints a drawing as PNG. */
final class Png {
    /** Twice the drawing's size, so that thin bars and small text stay sharp. */
    private static final int SCALE = 2;

    private Png() {}

    static byte[] of(Drawing drawing, Consumer<String> warnings) throws IOException {
        BufferedImage image =
                new BufferedImage(SCALE * drawing.width(), SCALE * drawing.height(), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        pen.scale(SCALE, SCALE);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        for (Drawing.Box box : drawing.boxes()) {
            pen.setColor(new Color(box.colour()));
            pen.fill(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
        }
        Painting.text(
                () -> {
                    drawing.texts().forEach(text -> write(text, pen));
                    return true;
                },
                warnings);
        pen.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        return bytes.toByteArray();
    }

    private static void write(Drawing.Text text, Graphics2D pen) {
        Font font = new Font(Font.MONOSPACED, text.bold() ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) text.size());
        double width =
                font.getStringBounds(text.text(), pen.getFontRenderContext()).getWidth();
        pen.setFont(font);
        pen.setColor(new Color(text.colour()));
        pen.drawString(text.text(), (float) (text.x() - (text.centred() ? width / 2 : 0)), (float) text.y());
    }
}
