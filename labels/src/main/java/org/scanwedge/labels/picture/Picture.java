package org.scanwedge.labels.picture;

import java.io.IOException;
import java.util.function.Consumer;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.drawing.Painting;

/** A report as a picture. */
public final class Picture {
    private Picture() {}

    public static String svg(Report report) {
        return Svg.of(Composer.compose(report));
    }

    /** Where Java has no fonts, the text is left out, with a warning. */
    public static byte[] png(Report report, Consumer<String> warnings) throws IOException {
        return Painting.png(() -> Png.of(Composer.compose(report), warnings));
    }
}
