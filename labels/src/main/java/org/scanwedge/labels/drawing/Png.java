package org.scanwedge.labels.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a drawing as PNG. A headless Java runtime may lack fonts, or the native libraries altogether. */
public final class Png {
    private static final int MAX_SIDE = 32_768;
    private static final int MAX_PIXELS = 100_000_000;

    /** For a screen it is twice the drawing's size, so that thin bars and small text stay sharp. */
    private static final int SCREEN_SCALE = 2;

    private Png() {}

    /** One that is to be printed states its resolution. Text that Java has no font for is left out, with a warning. */
    public static byte[] of(Drawing drawing, Consumer<String> warnings) throws IOException {
        int scale = drawing.isPrinted() ? 1 : SCREEN_SCALE;
        int width = scale * drawing.width();
        int height = scale * drawing.height();
        if (Math.max(width, height) > MAX_SIDE || (long) width * height > MAX_PIXELS) {
            throw new IllegalArgumentException(width + " by " + height + " pixels is beyond " + MAX_SIDE + " a side or "
                    + MAX_PIXELS + " in all; lower --dpi, or write an .svg");
        }
        try {
            BufferedImage image = new BufferedImage(
                    width, height, drawing.isPrinted() ? BufferedImage.TYPE_BYTE_BINARY : BufferedImage.TYPE_3BYTE_BGR);
            Graphics2D pen = image.createGraphics();
            pen.setColor(new Color(drawing.ground()));
            pen.fillRect(0, 0, width, height);
            if (!drawing.isPrinted()) {
                pen.scale(scale, scale);
                pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            }
            for (Drawing.Box box : drawing.boxes()) {
                pen.setColor(new Color(box.colour()));
                pen.fill(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
            }
            if (!drawing.texts().stream().allMatch(text -> write(text, drawing.isPrinted(), pen))) {
                warnings.accept("the picture's text is left out, as Java finds no font for it; install libharfbuzz0b,"
                        + " fontconfig and fonts-dejavu-core, or write an .svg");
            }
            pen.dispose();
            return encode(image, drawing);
        } catch (LinkageError e) {
            throw new IOException("this Java runtime lacks the libraries for PNG; write an .svg", e);
        }
    }

    /** Returns whether it could. On a printed label, no text is better than one with empty boxes for letters. */
    private static boolean write(Drawing.Text text, boolean printed, Graphics2D pen) {
        try {
            Font font =
                    new Font(Font.MONOSPACED, text.bold() ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) text.size());
            if (printed && font.canDisplayUpTo(text.text()) >= 0) {
                return false;
            }
            double width = font.getStringBounds(text.text(), pen.getFontRenderContext())
                    .getWidth();
            pen.setFont(font);
            pen.setColor(new Color(text.colour()));
            pen.drawString(text.text(), (float) (text.x() - (text.centred() ? width / 2 : 0)), (float) text.y());
            return true;
        } catch (RuntimeException | LinkageError | InternalError e) { // Each is how some runtime lacks fonts.
            return false;
        }
    }

    private static byte[] encode(BufferedImage image, Drawing drawing) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        if (drawing.isPrinted()) {
            String pixelsPerMetre = Long.toString(Math.round(1000 * drawing.dpi() / Drawing.MM_PER_INCH));
            IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
            resolution.setAttribute("pixelsPerUnitXAxis", pixelsPerMetre);
            resolution.setAttribute("pixelsPerUnitYAxis", pixelsPerMetre);
            resolution.setAttribute("unitSpecifier", "meter");
            IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
            root.appendChild(resolution);
            metadata.mergeTree(root.getNodeName(), root);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
