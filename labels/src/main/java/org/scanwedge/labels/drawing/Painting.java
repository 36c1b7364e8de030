package org.scanwedge.labels.drawing;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Guards the painting of a PNG, since a headless Java runtime may lack fonts, or the native libraries altogether. */
public final class Painting {
    private Painting() {}

    /** Paints a picture and encodes it. */
    @FunctionalInterface
    public interface Painter {
        byte[] paint() throws IOException;
    }

    /** Runs a painter, or says in a user's words why this runtime cannot. */
    public static byte[] png(Painter painter) throws IOException {
        try {
            return painter.paint();
        } catch (LinkageError e) {
            throw new IOException("this Java runtime lacks the libraries for PNG; write an .svg", e);
        }
    }

    /**
     * Paints a picture's text, or warns that it is left out.
     *
     * @param writer paints the text, and tells whether the font had its letters
     */
    public static void text(BooleanSupplier writer, Consumer<String> warnings) {
        boolean written;
        try {
            written = writer.getAsBoolean();
        } catch (RuntimeException | LinkageError | InternalError e) { // Each is how some runtime lacks fonts.
            written = false;
        }
        if (!written) {
            warnings.accept("the picture's text is left out, as Java finds no font for it; install libharfbuzz0b,"
                    + " fontconfig and fonts-dejavu-core, or write an .svg");
        }
    }
}
