package org.scanwedge.hal.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes grey frames of one size as YUV4MPEG2, each with its time. It allocates nothing after the first. */
public final class Y4mWriter {
    private static final byte[] FRAME = "FRAME Xms=".getBytes(StandardCharsets.US_ASCII);

    private final OutputStream out;

    /** A long's sign and digits, and the end of the line. */
    private final byte[] time = new byte[21];

    private int width;
    private int height;

    /** The stream should be buffered. It is flushed after each frame. */
    public Y4mWriter(OutputStream out) {
        this.out = out;
    }

    /** Takes the arguments of {@code Decoder.scanFrame}. Fails if the size is not that of the first frame. */
    public void write(long timeMs, byte[] grey, int offset, int columns, int rows, int stride) throws IOException {
        if (width == 0) {
            width = columns;
            height = rows;
            // The rate is for players, which know nothing of Xms.
            String header =
                    Y4mReader.SIGNATURE + "W" + width + " H" + height + " F30:1 Ip A1:1 Cmono XCOLORRANGE=FULL\n";
            out.write(header.getBytes(StandardCharsets.US_ASCII));
        } else if (columns != width || rows != height) {
            throw new IOException("the frames changed from " + width + "x" + height + " to " + columns + "x" + rows
                    + ", and a Y4M file has one size");
        }
        out.write(FRAME);
        writeTime(timeMs);
        for (int row = 0; row < rows; row++) {
            out.write(grey, offset + row * stride, columns);
        }
        out.flush();
    }

    private void writeTime(long timeMs) throws IOException {
        int at = time.length;
        time[--at] = '\n';
        long rest = timeMs;
        do {
            time[--at] = (byte) ('0' + Math.abs(rest % 10));
            rest /= 10;
        } while (rest != 0);
        if (timeMs < 0) {
            time[--at] = '-';
        }
        out.write(time, at, time.length - at);
    }
}
