package org.scanwedge.view.history;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Decoder;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.view.history.KeptScan.Kind;

/** Copies the scans that are about to be decoded into a history. While it has none, it does nothing. */
public final class Tap implements ScanConsumer {
    private final int[] counts = new int[Decoder.MAX_COUNTS];
    private volatile @Nullable History history;
    private boolean inScan;
    private long beganMs;
    private int length;

    /** Any thread may call this. */
    public void fill(@Nullable History wanted) {
        history = wanted;
    }

    @Override
    public void begin(long timeMs) {
        abandon();
        inScan = history != null;
        beganMs = timeMs;
        length = 0;
    }

    @Override
    public void counts(int[] more, int offset, int count) {
        if (inScan) {
            int taken = Math.min(count, counts.length - length);
            System.arraycopy(more, offset, counts, length, taken);
            length += taken;
            if (taken < count) {
                abandon();
            }
        }
    }

    @Override
    public void end() {
        finish(Kind.COUNTS);
    }

    @Override
    public void abandon() {
        finish(Kind.CUT_SHORT);
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int count) {
        History filled = history;
        if (filled != null && count > 0) {
            filled.addLine(Kind.SAMPLES, timeMs, samples, offset, Math.min(count, Decoder.MAX_SAMPLES));
        }
    }

    @Override
    public void frame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        History filled = history;
        if (filled != null) {
            filled.addFrame(timeMs, grey, offset, width, height, stride);
        }
    }

    private void finish(Kind kind) {
        History filled = history;
        if (inScan && filled != null) {
            filled.addLine(kind, beganMs, counts, 0, length);
        }
        inScan = false;
    }
}
