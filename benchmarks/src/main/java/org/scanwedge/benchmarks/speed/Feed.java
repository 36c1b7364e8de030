package org.scanwedge.benchmarks.speed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Sends encoded scans to a file, pipe or port in large writes. */
@FunctionalInterface
interface Feed {
    int BATCH_BYTES = 1 << 16;

    void write(byte[] bytes) throws IOException;

    /** Goes round the scans until {@code count} of them are written. */
    static void repeat(byte[][] scans, long count, Feed feed) throws IOException {
        ByteArrayOutputStream batch = new ByteArrayOutputStream();
        for (long i = 0; i < count; i++) {
            batch.write(scans[(int) (i % scans.length)]);
            if (batch.size() >= BATCH_BYTES || i == count - 1) {
                feed.write(batch.toByteArray());
                batch.reset();
            }
        }
    }
}
