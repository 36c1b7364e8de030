package org.scanwedge.recordings.capture;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.scanwedge.recordings.capture.Capture.LevelSink;

/** Turns round levels that come newest first, by way of a temporary file. It takes their times negated, so that they rise. */
final class Reversal implements LevelSink, AutoCloseable {
    private static final int LEVEL_BYTES = Integer.BYTES + 2 * Double.BYTES;

    private final ByteBuffer block = ByteBuffer.allocate(4096 * LEVEL_BYTES);
    private final FileChannel store;

    Reversal() throws IOException {
        store = FileChannel.open(Files.createTempFile("scanwedge", ".capture"), READ, WRITE, DELETE_ON_CLOSE);
    }

    @Override
    public void level(int channel, double time, double level) {
        try {
            if (!block.hasRemaining()) {
                for (block.flip(); block.hasRemaining(); ) {
                    store.write(block);
                }
                block.clear();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        block.putInt(channel).putDouble(-time).putDouble(level);
    }

    /** {@return the last time} */
    double play(LevelSink sink) throws IOException {
        double end = Double.NEGATIVE_INFINITY;
        for (long stored = store.size(); stored >= 0; stored -= block.capacity()) {
            for (int at = block.position() - LEVEL_BYTES; at >= 0; at -= LEVEL_BYTES) {
                double time = block.getDouble(at + Integer.BYTES);
                sink.level(block.getInt(at), time, block.getDouble(at + Integer.BYTES + Double.BYTES));
                end = Math.max(end, time);
            }
            block.clear();
            while (stored > 0 && block.hasRemaining()) {
                store.read(block, stored - block.remaining());
            }
        }
        return end;
    }

    @Override
    public void close() throws IOException {
        store.close();
    }
}
