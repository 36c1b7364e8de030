package org.scanwedge.simulator.replay;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.recordings.RecordingReader;
import org.scanwedge.simulator.encoding.Barcode;

/** Paper with labels on it, and a picture of it from any angle. */
final class Sheet {
    private final BufferedImage paper;
    private final Graphics2D pen;
    private final Random random = new Random(1);
    private Settings settings = Settings.defaults();

    Sheet(int width, int height) {
        paper = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        pen = blank(paper);
    }

    private static Graphics2D blank(BufferedImage picture) {
        Graphics2D pen = picture.createGraphics();
        pen.setBackground(Color.WHITE);
        pen.clearRect(0, 0, picture.getWidth(), picture.getHeight());
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.setColor(Color.BLACK);
        return pen;
    }

    Sheet label(Barcode label, double left, int top, double module, int height) {
        double x = left;
        double[] widths = label.widths();
        for (int i = 0; i < widths.length; x += module * widths[i++]) {
            if (i % 2 == 0) {
                pen.fill(new Rectangle2D.Double(x, top, module * widths[i], height));
            }
        }
        return this;
    }

    Sheet with(String key, String value) {
        settings = settings.with(key, value);
        return this;
    }

    Sheet blank(int left, int top, int width, int height) {
        pen.clearRect(left, top, width, height);
        return this;
    }

    /** Uneven marks from top to bottom, far shorter than bars. */
    Sheet ticksAtLeftBorder() {
        for (int y = 0, thickness; y < paper.getHeight(); y += thickness + random.nextInt(4, 14)) {
            thickness = random.nextInt(4, 14);
            pen.fillRect(0, y, 18, thickness);
        }
        return this;
    }

    /** Strokes like those of a line of text, 14 pixels high, which need no font. */
    Sheet text(int left, int top, int letters) {
        for (int i = 0; i < 3 * letters; i++) {
            int x = left + i / 3 * 10;
            pen.drawLine(
                    x + random.nextInt(8),
                    top + random.nextInt(4),
                    x + random.nextInt(8),
                    top + 13 - random.nextInt(4));
        }
        return this;
    }

    /** A blank band, which falls by {@code fall} from the left of the sheet to its right. */
    Sheet crease(int top, int height, int fall) {
        int right = paper.getWidth();
        pen.setColor(Color.WHITE);
        pen.fillPolygon(
                new int[] {0, right, right, 0}, new int[] {top, top + fall, top + fall + height, top + height}, 4);
        pen.setColor(Color.BLACK);
        return this;
    }

    List<String> read(double degrees) throws IOException {
        return read(AffineTransform.getRotateInstance(Math.toRadians(degrees)));
    }

    List<String> read(AffineTransform view) throws IOException {
        var bounds = view.createTransformedShape(paper.getRaster().getBounds()).getBounds();
        var picture = new BufferedImage(bounds.width, bounds.height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D camera = blank(picture);
        camera.translate(-bounds.x, -bounds.y);
        camera.drawImage(paper, view, null);
        return decode(picture, "jpeg", settings, message -> message.data().toString());
    }

    /** Saves a picture, and reads the file. */
    static <T> List<T> decode(BufferedImage picture, String format, Settings settings, Function<Message, T> kept)
            throws IOException {
        Path saved = Files.createTempFile("sheet", "." + format);
        try {
            ImageIO.write(picture, format, saved.toFile());
            List<T> messages = new ArrayList<>();
            var decoder = new Decoder(settings, message -> messages.add(kept.apply(message)));
            RecordingReader.read(saved, new DecoderFeed(decoder), warning -> {});
            return messages;
        } finally {
            Files.delete(saved);
        }
    }
}
