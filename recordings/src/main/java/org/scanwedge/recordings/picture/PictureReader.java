package org.scanwedge.recordings.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.scanwedge.engine.Decoder;
import org.scanwedge.hal.scans.Picture;
import org.scanwedge.recordings.text.Conversion;

/** Reads a PNG, JPEG, GIF, BMP, WebP, or the pages of a TIFF, one at a time. */
public final class PictureReader {
    private static final int MAX_FILE_BYTES = 128 << 20;
    private static final int MAX_PIXELS = 128_000_000;
    private static final int MAX_PAGES = 10_000;
    private static final int TIFF_VERSION = 42;
    private static final int TIFF_ENTRY_BYTES = 12;

    private final String name;
    private final Consumer<String> warnings;

    /** A format may have two: TwelveMonkeys' and the JDK's. Each reads files that the other does not. */
    private final List<ImageReader> readers = new ArrayList<>();

    @FunctionalInterface
    private interface Step<T> {
        T run() throws IOException;
    }

    @FunctionalInterface
    private interface Question<T> {
        T ask(ImageReader reader) throws IOException;
    }

    private PictureReader(String name, Consumer<String> warnings) {
        this.name = name;
        this.warnings = warnings;
    }

    public static void read(String name, InputStream in, Consumer<Picture> pages, Consumer<String> warnings)
            throws IOException {
        PictureReader reader = new PictureReader(name, warnings);
        try {
            reader.read(in, pages);
        } finally {
            reader.readers.forEach(ImageReader::dispose);
        }
    }

    private void read(InputStream in, Consumer<Picture> pages) throws IOException {
        Exif exif = attempt("the picture", () -> open(in));
        int count = attempt("the picture", () -> ask(this::countPages));
        for (int page = 0; page < count; page++) {
            int index = page;
            if (page == 0 || !exif.isPreview(page)) {
                pages.accept(attempt(
                        count > 1 ? "page " + (page + 1) : "the picture",
                        () -> Renderings.of(ask(reader -> decode(reader, index)), exif.orientation(index))));
            }
        }
    }

    private Exif open(InputStream in) throws IOException {
        byte[] file = MotionJpeg.withTables(in.readNBytes(MAX_FILE_BYTES + 1));
        if (file.length > MAX_FILE_BYTES) {
            throw new IOException("it is larger than " + (MAX_FILE_BYTES >> 20) + " MiB");
        }
        ImageIO.getImageReaders(stream(file)).forEachRemaining(readers::add);
        for (ImageReader reader : readers) {
            reader.setInput(stream(file), false, true);
            reader.addIIOReadWarningListener((source, warning) -> warnings.accept(name + ": " + warning));
        }
        if (isTiffCutShort(ByteBuffer.wrap(file))) {
            warnings.accept(name + ": the file is cut short, and pages are missing");
        }
        return new Exif(file);
    }

    /** Each page's directory ends with the place of the next. The readers stop without a word at one that is not there. */
    private static boolean isTiffCutShort(ByteBuffer file) {
        file.order(file.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        try {
            int directory = file.get(0) == file.get(1) && file.getShort(2) == TIFF_VERSION ? file.getInt(4) : 0;
            for (int page = 0; directory != 0 && page < MAX_PAGES; page++) {
                directory = file.getInt(directory + Short.BYTES + TIFF_ENTRY_BYTES * file.getChar(directory));
            }
            return false;
        } catch (IndexOutOfBoundsException e) {
            return true;
        }
    }

    private static ImageInputStream stream(byte[] file) {
        return new MemoryCacheImageInputStream(new ByteArrayInputStream(file));
    }

    private int countPages(ImageReader reader) throws IOException {
        String format = reader.getFormatName().toLowerCase(Locale.ROOT);
        if (format.contains("tif")) {
            int pages = reader.getNumImages(true);
            if (pages < 1 || pages > MAX_PAGES) {
                throw new IOException("it has " + pages + " pages, and 1 to " + MAX_PAGES + " are read");
            }
            return pages;
        }
        if (List.of("gif", "webp").contains(format) && reader.getNumImages(true) > 1) {
            warnings.accept(name + ": only the first frame of an animation is read; ImageMagick's"
                    + " 'convert FILE -coalesce frames.tif' makes pages of them all");
        }
        return 1;
    }

    private static BufferedImage decode(ImageReader reader, int page) throws IOException {
        int width = reader.getWidth(page);
        int height = reader.getHeight(page);
        if (Math.max(width, height) > Decoder.MAX_SAMPLES || (long) width * height > MAX_PIXELS) {
            throw new IOException(width + " by " + height + " pixels is beyond " + Decoder.MAX_SAMPLES + " a side or "
                    + MAX_PIXELS + " in all");
        }
        return reader.read(page);
    }

    /** {@return the answer of the first reader that has one} */
    private <T> T ask(Question<T> question) throws IOException {
        Exception failure = null;
        for (ImageReader reader : readers) {
            try {
                return question.ask(reader);
            } catch (IOException | RuntimeException e) { // ImageIO meets damage with unchecked exceptions too.
                failure = failure == null ? e : failure;
            }
        }
        throw failure == null
                ? new IOException("its header is damaged, or of a rare kind")
                : new IOException(failure.getMessage(), failure.getCause());
    }

    /** Puts any failure in a user's words. */
    private <T> T attempt(String what, Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (OutOfMemoryError e) {
            throw tooLarge(e);
        } catch (IOException | RuntimeException e) {
            String cause = e.getMessage() == null ? "it is damaged or cut short" : e.getMessage();
            throw e.getCause() instanceof OutOfMemoryError
                    ? tooLarge(e)
                    : new IOException(
                            name + ": cannot read " + what + ": " + cause + "; if a viewer shows it, "
                                    + Conversion.PICTURE.forFile(name),
                            e);
        } catch (LinkageError e) {
            throw new IOException(name + ": this Java runtime lacks the libraries for pictures; use PGM", e);
        }
    }

    private IOException tooLarge(Throwable cause) {
        return new IOException(name + ": the picture does not fit in memory; crop it, or raise -Xmx", cause);
    }
}
