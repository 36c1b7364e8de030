package org.scanwedge.recordings.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.scanwedge.engine.Decoder;
import org.scanwedge.hal.scans.Picture;

/** Reads a PNG or JPEG. */
public final class PictureReader {
    private static final int MAX_FILE_BYTES = 128 << 20;
    private static final int MAX_PIXELS = 128_000_000;

    private PictureReader() {}

    public static Picture read(String name, InputStream in, Consumer<String> warnings) throws IOException {
        try {
            byte[] file = in.readNBytes(MAX_FILE_BYTES + 1);
            boolean png = file[1] == 'P';
            return Renderings.of(
                    decode(file, png, warning -> warnings.accept(name + ": " + warning)), Exif.orientation(file, png));
        } catch (OutOfMemoryError e) {
            throw tooLarge(name, e);
        } catch (IOException | RuntimeException e) { // ImageIO meets damage with unchecked exceptions too.
            throw e.getCause() instanceof OutOfMemoryError
                    ? tooLarge(name, e)
                    : new IOException(name + ": cannot read the picture: " + e.getMessage(), e);
        } catch (LinkageError e) {
            throw new IOException(name + ": this Java runtime lacks the libraries for pictures; use PGM", e);
        }
    }

    private static IOException tooLarge(String name, Throwable cause) {
        return new IOException(name + ": the picture does not fit in memory; crop it, or raise -Xmx", cause);
    }

    private static BufferedImage decode(byte[] file, boolean png, Consumer<String> warnings) throws IOException {
        if (file.length > MAX_FILE_BYTES) {
            throw new IOException("it is larger than " + (MAX_FILE_BYTES >> 20) + " MiB");
        }
        ImageReader reader =
                ImageIO.getImageReadersByFormatName(png ? "png" : "jpeg").next();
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
}
