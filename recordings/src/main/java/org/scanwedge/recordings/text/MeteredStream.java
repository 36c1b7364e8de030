package org.scanwedge.recordings.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells how many bytes have been read so far. */
public final class MeteredStream extends FilterInputStream {
    private final LongConsumer meter;
    private long bytes;

    public MeteredStream(InputStream in, LongConsumer meter) {
        super(in);
        this.meter = meter;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int size = in.read(into, offset, length);
        bytes += Math.max(0, size);
        meter.accept(bytes);
        return size;
    }
}
