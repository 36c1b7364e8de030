package org.scanwedge.simulator.replay;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.scanwedge.engine.Decoder;
import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.hal.scans.ScanConsumer;

/** Reads a PNG or JPEG as a line sensor would see it: each row of the picture, as a viewer shows it, is one scan. */
final class PictureReader {
    private static final int MAX_FILE_BYTES = 128 << 20;
    private static final int MAX_PIXELS = 128_000_000;
    private static final int WHITE = 255;

    private PictureReader() {}

    static void read(
            String name, InputStream in, ScanConsumer consumer, Consumer<String> warnings, DoubleConsumer rowsDone)
            throws IOException {
        BufferedImage picture;
        boolean sideways;
        try {
            byte[] file = in.readNBytes(MAX_FILE_BYTES + 1);
            picture = decode(file, warning -> warnings.accept(name + ": " + warning));
            sideways = Exif.isSideways(file);
        } catch (OutOfMemoryError e) {
            throw tooLarge(name, e);
        } catch (IOException | RuntimeException e) { // ImageIO meets damage with unchecked exceptions too.
            throw e.getCause() instanceof OutOfMemoryError
                    ? tooLarge(name, e)
                    : new IOException(name + ": cannot read the picture: " + e.getMessage(), e);
        } catch (LinkageError e) {
            throw new IOException(name + ": this Java runtime lacks the libraries for pictures; use PGM", e);
        }
        int[] row = new int[sideways ? picture.getHeight() : picture.getWidth()];
        int rows = sideways ? picture.getWidth() : picture.getHeight();
        int[] bands = new int[picture.getRaster().getNumBands()];
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = sideways ? brightness(picture, y, x, bands) : brightness(picture, x, y, bands);
            }
            consumer.samples((long) y * ScanParser.SCAN_INTERVAL_MS, row, 0, row.length);
            rowsDone.accept((y + 1.0) / rows);
        }
    }

    private static IOException tooLarge(String name, Throwable cause) {
        return new IOException(name + ": the picture does not fit in memory; crop it, or raise -Xmx", cause);
    }

    private static BufferedImage decode(byte[] file, Consumer<String> warnings) throws IOException {
        if (file.length > MAX_FILE_BYTES) {
            throw new IOException("it is larger than " + (MAX_FILE_BYTES >> 20) + " MiB");
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName(file[1] == 'P' ? "png" : "jpeg")
                .next();
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(stream, true, true);
            reader.addIIOReadWarningListener((source, warning) -> warnings.accept(warning));
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if (Math.max(width, height) > Decoder.MAX_SAMPLES || (long) width * height > MAX_PIXELS) {
                throw new IOException(width + " by " + height + " pixels is beyond " + Decoder.MAX_SAMPLES
                        + " a side or " + MAX_PIXELS + " in all");
            }
            return reader.read(0);
        } finally {
            reader.dispose();
        }
    }

    /** What is transparent counts as white paper. */
    private static int brightness(BufferedImage picture, int x, int y, int[] bands) {
        ColorModel model = picture.getColorModel();
        if (model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            // getRGB would bend grey by a gamma curve, which moves every edge.
            picture.getRaster().getPixel(x, y, bands);
            int white = (1 << model.getComponentSize(0)) - 1;
            return model.hasAlpha() ? onPaper(bands[0], bands[1], white) : bands[0];
        }
        int argb = picture.getRGB(x, y);
        int luma = (299 * (argb >> 16 & 0xFF) + 587 * (argb >> 8 & 0xFF) + 114 * (argb & 0xFF) + 500) / 1000;
        return onPaper(luma, argb >>> 24, WHITE);
    }

    private static int onPaper(int grey, int opacity, int white) {
        return white - (int) ((long) (white - grey) * opacity / white);
    }
}
