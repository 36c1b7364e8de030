package org.scanwedge.simulator.replay;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Passes scans on, and keeps the first of them until it is stopped, so that they can be looked at again if nothing was
 * read. That serves a pipe as well as a file, and costs a recording that reads only the copying before its first message.
 */
final class Tape implements ScanConsumer {
    /** The most counts and samples that are kept, with a few more for each call, in at most an eighth of the heap. */
    private static final long CAPACITY = Math.min(1 << 22, Runtime.getRuntime().maxMemory() / 8 / Integer.BYTES);

    private static final int BLOCK = 1 << 16;
    private static final int BEGIN = 0;
    private static final int COUNTS = 1;
    private static final int END = 2;
    private static final int ABANDON = 3;
    private static final int SAMPLES = 4;
    private static final int[] NONE = {};

    /** A call is its kind, its time in two halves, and the number of values that follow. None spans two blocks. */
    private static final int HEADER = 4;

    private final ScanConsumer consumer;
    private final List<IntBuffer> blocks = new ArrayList<>();
    private boolean recording = true;
    private boolean full;
    private long scans;

    Tape(ScanConsumer consumer) {
        this.consumer = consumer;
    }

    /** Forgets what was kept, and keeps no more. */
    void stop() {
        recording = false;
        blocks.clear();
    }

    /** Whether scans came that there was no room for. */
    boolean isFull() {
        return full;
    }

    long scans() {
        return scans;
    }

    @Override
    public void begin(long timeMs) {
        keep(BEGIN, timeMs, NONE, 0, 0);
        consumer.begin(timeMs);
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        keep(COUNTS, 0, counts, offset, length);
        consumer.counts(counts, offset, length);
    }

    @Override
    public void end() {
        keep(END, 0, NONE, 0, 0);
        consumer.end();
    }

    @Override
    public void abandon() {
        keep(ABANDON, 0, NONE, 0, 0);
        consumer.abandon();
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        keep(SAMPLES, timeMs, samples, offset, length);
        consumer.samples(timeMs, samples, offset, length);
    }

    private void keep(int kind, long timeMs, int[] values, int offset, int length) {
        if (!recording || full) {
            return;
        }
        if (blocks.isEmpty() || blocks.get(blocks.size() - 1).remaining() < HEADER + length) {
            full = blocks.size() >= CAPACITY / BLOCK || HEADER + length > BLOCK;
            if (full) {
                return;
            }
            blocks.add(IntBuffer.allocate(BLOCK));
        }
        blocks.get(blocks.size() - 1)
                .put(kind)
                .put((int) (timeMs >> Integer.SIZE))
                .put((int) timeMs)
                .put(length)
                .put(values, offset, length);
        scans += kind == BEGIN || kind == COUNTS ? 0 : 1;
    }

    /** Makes the same calls again, letting go of each block as it is done. */
    void play(ScanConsumer to) {
        while (!blocks.isEmpty()) {
            IntBuffer block = blocks.remove(0).flip();
            while (block.hasRemaining()) {
                int kind = block.get();
                long timeMs = (long) block.get() << Integer.SIZE | Integer.toUnsignedLong(block.get());
                int length = block.get();
                switch (kind) {
                    case BEGIN -> to.begin(timeMs);
                    case COUNTS -> to.counts(block.array(), block.position(), length);
                    case END -> to.end();
                    case ABANDON -> to.abandon();
                    default -> to.samples(timeMs, block.array(), block.position(), length);
                }
                block.position(block.position() + length);
            }
        }
    }
}
