package org.scanwedge.inspector.picture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.scanwedge.inspector.diagnosis.Report;

/** A .png or .svg file in which a report is to be drawn. */
public final class PictureFile {
    private final Path file;
    private final boolean svg;

    /**
     * Checks the name, so that a slip shows before the work is done.
     *
     * @param recording what is inspected, which the picture must not replace
     */
    public PictureFile(Path file, Path recording) throws IOException {
        this.file = file;
        String name = file.toString().toLowerCase(Locale.ROOT);
        svg = name.endsWith(".svg");
        if (!svg && !name.endsWith(".png")) {
            throw new IOException(file + ": the picture's name must end in .png or .svg");
        }
        if (Files.exists(file) && Files.exists(recording) && Files.isSameFile(file, recording)) {
            throw new IOException(file + ": that is the file to inspect; give the picture another name");
        }
    }

    public void draw(Report report, Consumer<String> warnings) throws IOException {
        Drawing drawing = Composer.compose(report);
        if (svg) {
            Files.writeString(file, Svg.of(drawing));
            return;
        }
        String noFonts = file + ": Java finds no fonts, so the picture has no text; draw an .svg, or install"
                + " fontconfig and fonts-dejavu-core";
        try {
            Files.write(file, Png.of(drawing, () -> warnings.accept(noFonts)));
        } catch (LinkageError e) {
            throw new IOException(file + ": this Java runtime lacks the libraries for PNG; draw an .svg", e);
        }
    }
}
