package org.scanwedge.hal.scans;

import java.util.List;
import java.util.function.Supplier;
import org.scanwedge.engine.Decoder;

/** Hands scans to a decoder. */
public record DecoderFeed(Decoder decoder) implements ScanConsumer {
    @Override
    public void begin(long timeMs) {
        decoder.beginScan(timeMs);
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        decoder.push(counts, offset, length);
    }

    @Override
    public void end() {
        decoder.endScan();
    }

    @Override
    public void abandon() {
        decoder.abandonScan();
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        decoder.scanSamples(timeMs, samples, offset, length);
    }

    @Override
    public void frame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        decoder.scanFrame(timeMs, grey, offset, width, height, stride);
    }

    @Override
    public void picture(long timeMs, Picture picture) {
        int width = picture.width();
        List<Supplier<byte[]>> renderings = picture.renderings();
        int labels = decoder.scanPicture(timeMs, renderings.get(0).get(), 0, width, picture.height(), width);
        for (int next = 1; labels == 0 && next < renderings.size(); next++) {
            labels = decoder.rescanPicture(renderings.get(next).get(), 0, width, picture.height(), width);
        }
    }
}
