package org.scanwedge.view.optics;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.scanwedge.view.history.KeptScan;

/** Makes pictures of frames, for one thread. */
final class Jpeg {
    /** A frame with a longer side is shrunk by a whole factor. */
    private static final int LONGEST_SIDE = 1920;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);

    byte[] of(KeptScan frame) {
        draw(frame, (Math.max(frame.width(), frame.height()) + LONGEST_SIDE - 1) / LONGEST_SIDE);
        bytes.reset();
        // ImageIO's own choice of stream would go by way of a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "jpeg", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void draw(KeptScan frame, int factor) {
        int width = Math.max(1, frame.width() / factor);
        int height = Math.max(1, frame.height() / factor);
        if (image.getWidth() != width || image.getHeight() != height) {
            image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        }
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        byte[] grey = frame.grey();
        if (factor == 1) {
            System.arraycopy(grey, 0, pixels, 0, pixels.length);
            return;
        }
        // The mean along each square's diagonal keeps upright and level bars from beating with the grid.
        int diagonal = Math.min(factor, Math.min(frame.width(), frame.height()));
        for (int at = 0; at < pixels.length; at++) {
            int first = factor * (at / width * frame.width() + at % width);
            int sum = 0;
            for (int i = 0; i < diagonal; i++) {
                sum += grey[first + i * (frame.width() + 1)] & 0xFF;
            }
            pixels[at] = (byte) (sum / diagonal);
        }
    }
}
