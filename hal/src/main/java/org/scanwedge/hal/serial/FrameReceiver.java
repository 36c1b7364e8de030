package org.scanwedge.hal.serial;

import java.util.function.Consumer;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.ScanConsumer;

/** Receives the {@code frames} protocol. Damage costs the scan in progress and no more. */
final class FrameReceiver implements Receiver {
    private static final int NONE = -1;
    // A frame is decoded in place, so index 0 holds the first COBS code.
    private static final int TYPE_AT = 1;
    private static final int SEQUENCE_AT = 2;
    private static final int FLAGS_AT = 3;
    private static final int DATA_AT = 4;

    private final ScanConsumer scans;
    private final FrameEncoder engine;
    private final ScanClock clock;
    private final Counters counters;
    private final byte[] frame = new byte[TYPE_AT + Frames.MAX_BYTES];
    private final int[] counts = new int[Frames.MAX_BYTES];
    private final int[] samples = new int[Decoder.MAX_SAMPLES];

    /** Bytes since the last delimiter; one more than fit if the frame is too long. */
    private int size;

    private Consumer<Boolean> trigger = pulled -> {};
    private int expectedSequence = NONE;
    private int scanType = NONE;
    private int sampleCount;
    private long arrivalMs;

    FrameReceiver(ScanConsumer scans, ByteSink engine, ScanClock clock, Counters counters) {
        this.scans = scans;
        this.engine = new FrameEncoder(engine);
        this.clock = clock;
        this.counters = counters;
    }

    @Override
    public void receive(byte[] bytes, int offset, int length) {
        arrivalMs = clock.nowMs();
        int end = offset + length;
        for (int at = offset; at < end; at++) {
            int from = at;
            while (at < end && bytes[at] != 0) {
                at++;
            }
            collect(bytes, from, at - from);
            if (at < end) {
                endFrame();
            }
        }
    }

    @Override
    public void reset() {
        abandonScan();
        size = 0;
        expectedSequence = NONE;
    }

    @Override
    public synchronized void signal(Signal signal) {
        engine.signal(signal);
    }

    @Override
    public synchronized void beam(boolean on) {
        engine.beam(on);
    }

    @Override
    public void reportTriggerTo(Consumer<Boolean> listener) {
        trigger = listener;
    }

    private void collect(byte[] bytes, int from, int length) {
        if (size + length <= frame.length) {
            System.arraycopy(bytes, from, frame, size, length);
            size += length;
        } else if (size <= frame.length) {
            size = frame.length + 1;
            refuseFrame();
        }
    }

    private void endFrame() {
        if (size > 0 && size <= frame.length) {
            if (size >= FLAGS_AT + Frames.CRC_BYTES && restoreZeros() && Frames.crc(frame, TYPE_AT, size) == 0) {
                takeFrame(size - Frames.CRC_BYTES);
            } else {
                refuseFrame();
            }
        }
        size = 0;
    }

    /** Undoes COBS: each code stands for a zero and gives the distance to the next code. */
    private boolean restoreZeros() {
        int at = 0;
        while (at < size) {
            int distance = frame[at] & 0xFF;
            frame[at] = 0;
            at += distance;
        }
        return at == size;
    }

    private void takeFrame(int end) {
        counters.goodFrames++;
        int sequence = frame[SEQUENCE_AT] & 0xFF;
        if (sequence != expectedSequence) {
            abandonScan();
        }
        expectedSequence = (sequence + 1) & 0xFF;
        int type = frame[TYPE_AT];
        if (type == Frames.COUNTS || type == Frames.SAMPLES) {
            takeScanFrame(type, end);
        } else if (type == Frames.TRIGGER && end > FLAGS_AT) {
            trigger.accept(frame[FLAGS_AT] != 0);
        }
    }

    private void takeScanFrame(int type, int end) {
        if (end < DATA_AT) {
            refuseFrame();
            return;
        }
        int flags = frame[FLAGS_AT];
        if ((flags & Frames.SCAN_STARTS) != 0) {
            beginScan(type);
        }
        if (type != scanType || (flags & Frames.EDGES_LOST) != 0) {
            abandonScan();
        } else if (!(type == Frames.COUNTS ? takeCounts(end) : takeSamples(end))) {
            refuseFrame();
        } else if ((flags & Frames.SCAN_ENDS) != 0) {
            endScan();
        }
    }

    /** Whether a count has one byte or two is unpredictable, so every byte takes the same steps, with no branch. */
    private boolean takeCounts(int end) {
        int length = 0;
        int shift = 0;
        int widestShift = 0;
        long count = 0;
        for (int at = DATA_AT; at < end; at++) {
            int group = frame[at];
            int goesOn = group >> 7;
            count |= (group & 0x7FL) << shift;
            // A 32-bit timer can outrun an int while a wand rests on white paper.
            counts[length] = count > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) count;
            length += 1 + goesOn;
            count &= goesOn;
            shift = (shift + 7) & goesOn;
            widestShift |= shift;
        }
        if (shift != 0 || widestShift >= Integer.SIZE) {
            return false;
        }
        scans.counts(counts, 0, length);
        return true;
    }

    private boolean takeSamples(int end) {
        if (sampleCount + end - DATA_AT > samples.length) {
            return false;
        }
        for (int at = DATA_AT; at < end; at++) {
            samples[sampleCount++] = (frame[at] & 0xFF) * 0x101;
        }
        return true;
    }

    private void beginScan(int type) {
        abandonScan();
        scanType = type;
        sampleCount = 0;
        if (type == Frames.COUNTS) {
            scans.begin(arrivalMs);
        }
    }

    private void endScan() {
        if (scanType == Frames.COUNTS) {
            scans.end();
        } else {
            scans.samples(arrivalMs, samples, 0, sampleCount);
        }
        scanType = NONE;
        counters.scans++;
    }

    private void refuseFrame() {
        counters.badFrames++;
        abandonScan();
    }

    private void abandonScan() {
        if (scanType == Frames.COUNTS) {
            scans.abandon();
        }
        if (scanType != NONE) {
            counters.droppedScans++;
        }
        scanType = NONE;
    }
}
