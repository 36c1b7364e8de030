package org.scanwedge.labels.printing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.scanwedge.labels.drawing.Painting;

/** Draws artwork as a black and white PNG that states its resolution. */
public final class Png {
    private static final int MAX_SIDE = 32_768;
    private static final int MAX_PIXELS = 100_000_000;
    private static final int BLACK = 0;
    private static final int WHITE = 1;

    private Png() {}

    /** Where Java has no font for the readable line, the line is left out, with a warning. */
    public static byte[] of(Artwork artwork, Consumer<String> warnings) throws IOException {
        if (Math.max(artwork.width, artwork.height) > MAX_SIDE || (long) artwork.width * artwork.height > MAX_PIXELS) {
            throw new IllegalArgumentException(artwork.width + " by " + artwork.height + " pixels is beyond " + MAX_SIDE
                    + " a side or " + MAX_PIXELS + " in all; lower --dpi, or write an .svg");
        }
        return Painting.png(() -> {
            BufferedImage image = new BufferedImage(artwork.width, artwork.height, BufferedImage.TYPE_BYTE_BINARY);
            fill(image.getRaster(), new Artwork.Box(0, 0, artwork.width, artwork.height), WHITE);
            artwork.ink.forEach(box -> fill(image.getRaster(), box, BLACK));
            if (!artwork.captions.isEmpty()) {
                Painting.text(() -> artwork.captions.stream().allMatch(caption -> drawText(caption, image)), warnings);
            }
            return encode(image, artwork.layout);
        });
    }

    private static void fill(WritableRaster raster, Artwork.Box box, int colour) {
        int[] row = new int[box.width()];
        Arrays.fill(row, colour);
        for (int y = box.y(); y < box.y() + box.height(); y++) {
            raster.setSamples(box.x(), y, box.width(), 1, 0, row);
        }
    }

    private static boolean drawText(Artwork.Caption caption, BufferedImage image) {
        Font font = new Font(Font.MONOSPACED, Font.PLAIN, caption.fontSize());
        if (font.canDisplayUpTo(caption.text()) >= 0) {
            return false;
        }
        Graphics2D graphics = image.createGraphics();
        graphics.setFont(font);
        graphics.setColor(Color.BLACK);
        int width = graphics.getFontMetrics().stringWidth(caption.text());
        graphics.drawString(caption.text(), caption.centre() - width / 2, caption.baseline());
        graphics.dispose();
        return true;
    }

    private static byte[] encode(BufferedImage image, Layout layout) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        String pixelsPerMetre = Long.toString(Math.round(1000 * layout.pixelsPerMillimetre()));
        IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
        resolution.setAttribute("pixelsPerUnitXAxis", pixelsPerMetre);
        resolution.setAttribute("pixelsPerUnitYAxis", pixelsPerMetre);
        resolution.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(resolution);
        metadata.mergeTree(root.getNodeName(), root);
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
