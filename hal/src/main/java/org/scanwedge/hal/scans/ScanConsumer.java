package org.scanwedge.hal.scans;

import java.util.Arrays;

/** Takes a stream of scans. Arrays are borrowed for the length of the call. */
public interface ScanConsumer {
    /** The time from one scan to the next where a recording does not tell. */
    int INTERVAL_MS = 10;

    /** Starts a scan of counts, abandoning one in progress. */
    void begin(long timeMs);

    void counts(int[] counts, int offset, int length);

    void end();

    /** Drops the rest of the scan in progress. */
    void abandon();

    /** A whole scan from a line sensor, light high. */
    void samples(long timeMs, int[] samples, int offset, int length);

    /** The file's full scale is so many levels of the samples that follow. Only some files say. */
    default void fullScale(double levels) {}

    /** A frame of video, as {@code Decoder.scanFrame} takes it. A consumer of lines alone is given its middle row. */
    default void frame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        row(timeMs, grey, offset + height / 2 * stride, width);
    }

    /** A still picture. A consumer of lines alone is given its rows, as from a sensor that passes over it in 10 ms each. */
    default void picture(long timeMs, Picture picture) {
        byte[] grey = picture.renderings().get(0).get();
        for (int y = 0; y < picture.height(); y++) {
            row(timeMs + 10L * y, grey, y * picture.width(), picture.width());
        }
    }

    private void row(long timeMs, byte[] grey, int offset, int width) {
        int[] samples = new int[width];
        Arrays.setAll(samples, x -> grey[offset + x] & 0xFF);
        samples(timeMs, samples, 0, width);
    }
}
