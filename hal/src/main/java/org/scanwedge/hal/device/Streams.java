package org.scanwedge.hal.device;

import java.io.IOException;
import java.io.InputStream;

/** Reads as much as a frame from a file or pipe. */
public final class Streams {
    /**
     * For a longer read, the JVM takes a buffer from malloc. The launcher has glibc map such a buffer afresh each time,
     * which triples the cost of reading a camera.
     */
    private static final int PIECE_BYTES = 8192;

    private Streams() {}

    /** {@return false if the stream ends before so many bytes} */
    public static boolean readFully(InputStream in, byte[] into, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int got = in.read(into, done, Math.min(length - done, PIECE_BYTES));
            if (got < 0) {
                return false;
            }
            done += got;
        }
        return true;
    }
}
