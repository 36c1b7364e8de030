package org.scanwedge.recordings;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.scanwedge.hal.text.FileErrors;

/** A temporary copy of a capture that comes through a pipe, since a capture is read more than once. */
final class Spool implements AutoCloseable {
    private static final long MAX_BYTES = 4L << 30;

    private final Path path;

    Spool(String name, InputStream in) throws IOException {
        try {
            path = Files.createTempFile("scanwedge", ".capture");
        } catch (IOException e) {
            throw refusal(name, e);
        }
        path.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(path)) {
            byte[] block = new byte[1 << 16];
            long copied = 0;
            for (int size = in.read(block); size >= 0; size = in.read(block)) {
                copied += size;
                if (copied > MAX_BYTES) {
                    throw new IOException("it is larger than " + (MAX_BYTES >> 30) + " GiB");
                }
                out.write(block, 0, size);
            }
        } catch (IOException e) {
            close();
            throw refusal(name, e);
        }
    }

    private static IOException refusal(String name, IOException e) {
        return new IOException(
                name + ": cannot copy the capture to " + System.getProperty("java.io.tmpdir") + ": "
                        + FileErrors.cause(e) + "; save it to a file, and name that",
                e);
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
