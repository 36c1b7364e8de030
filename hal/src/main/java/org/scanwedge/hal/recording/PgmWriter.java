package org.scanwedge.hal.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows of samples as 16-bit PGM. In a file the header is brought up to date after each row, so that the
 * recording is a whole picture between rows. A row of another width starts a new picture in the same file.
 */
final class PgmWriter {
    private static final int WIDTH_END = 8;
    private static final int HEIGHT_END = 19;
    private static final int WHITE_END = 25;

    /** The least maximum value at which a sample takes two bytes. */
    private static final int LEAST_WHITE = 256;

    private final byte[] header = "P5\n00000 0000000000\n00000\n".getBytes(StandardCharsets.US_ASCII);
    private final OutputStream out;
    private final @Nullable RandomAccessFile file;
    private long headerPosition;
    private int width;
    private int height;
    private int white;

    /** The file, if there is one, is the one that the stream writes to. */
    PgmWriter(OutputStream out, @Nullable RandomAccessFile file) {
        this.out = out;
        this.file = file;
    }

    void write(int[] samples, int offset, int length) throws IOException {
        if (length == 0) {
            return;
        }
        if (file == null || length != width || height == Integer.MAX_VALUE) {
            headerPosition = file == null ? 0 : file.length();
            width = length;
            height = 0;
            white = LEAST_WHITE;
        }
        height++;
        for (int i = 0; i < length; i++) {
            white = Math.max(white, samples[offset + i]);
        }
        spell(width, WIDTH_END);
        spell(height, HEIGHT_END);
        spell(white, WHITE_END);
        if (height == 1) {
            out.write(header);
        }
        for (int i = 0; i < length; i++) {
            out.write(samples[offset + i] >> 8);
            out.write(samples[offset + i]);
        }
        if (file != null) {
            out.flush();
            file.seek(headerPosition);
            file.write(header);
        }
    }

    private void spell(int value, int end) {
        int rest = value;
        for (int i = end - 1; header[i] >= '0'; i--) {
            header[i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
    }
}
