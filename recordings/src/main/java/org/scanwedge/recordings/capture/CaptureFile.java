package org.scanwedge.recordings.capture;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.scanwedge.recordings.text.MeteredStream;

/**
 * A regular file, which can be read more than once.
 *
 * @param name what the user calls it
 */
public record CaptureFile(String name, Path path) {
    /** {@code progress} is told the share that has been read. */
    InputStream open(DoubleConsumer progress) throws IOException {
        double size = (double) Math.max(1, Files.size(path));
        return new MeteredStream(new FileInputStream(path.toFile()), bytes -> progress.accept(bytes / size));
    }

    IOException refuse(String problem) {
        return new IOException(name + ": " + problem);
    }
}
