package org.scanwedge.view.history;

import java.util.Arrays;
import org.scanwedge.hal.scans.ScanConsumer;

/** A copy of one scan of a {@link History}. Mutable and reused, since a frame is a megabyte. */
public final class KeptScan {
    /** What a scan is made of. */
    public enum Kind {
        COUNTS,
        /** Counts, after which the rest of the scan was lost. */
        CUT_SHORT,
        SAMPLES,
        FRAME
    }

    Kind kind = Kind.COUNTS;
    long timeMs;
    int width;
    int height;
    byte[] grey = {};
    int[] values = {};

    public Kind kind() {
        return kind;
    }

    public long timeMs() {
        return timeMs;
    }

    /** The pixels in a frame's row, or the values of a line. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** A frame's pixels, row after row. They are borrowed. */
    public byte[] grey() {
        return grey;
    }

    /** A copy of a line's counts or samples. */
    public int[] values() {
        return Arrays.copyOf(values, width);
    }

    public void sendTo(ScanConsumer consumer) {
        switch (kind) {
            case FRAME -> consumer.frame(timeMs, grey, 0, width, height, width);
            case SAMPLES -> consumer.samples(timeMs, values, 0, width);
            case COUNTS, CUT_SHORT -> {
                consumer.begin(timeMs);
                consumer.counts(values, 0, width);
                if (kind == Kind.COUNTS) {
                    consumer.end();
                } else {
                    consumer.abandon();
                }
            }
        }
    }
}
