package org.scanwedge.hal.serial;

import org.scanwedge.engine.Signal;
import org.scanwedge.hal.scans.ScanConsumer;

/** Writes the {@code frames} protocol, one frame per write, without allocating. Frames carry no time. */
public final class FrameEncoder implements ScanConsumer {
    private static final int MAX_COUNT_BYTES = 5;
    /** Index 0 is kept for the first COBS code, so that a frame is encoded in place. */
    private static final int TYPE_AT = 1;

    private static final int BODY_AT = TYPE_AT + Frames.HEADER_BYTES;
    private static final int BODY_END = TYPE_AT + Frames.MAX_BYTES - Frames.CRC_BYTES;

    private final ByteSink out;
    private final byte[] frame = new byte[Frames.MAX_BYTES + 2];
    private int size;
    private int sequence;

    public FrameEncoder(ByteSink out) {
        this.out = out;
    }

    @Override
    public void begin(long timeMs) {
        start(Frames.COUNTS, Frames.SCAN_STARTS);
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            makeRoom(MAX_COUNT_BYTES);
            int rest = counts[i];
            for (; (rest & ~0x7F) != 0; rest >>>= 7) {
                put(rest | 0x80);
            }
            put(rest);
        }
    }

    @Override
    public void end() {
        frame[BODY_AT] |= Frames.SCAN_ENDS;
        send();
    }

    @Override
    public void abandon() {
        frame[BODY_AT] |= Frames.EDGES_LOST;
        end();
    }

    /** Sends a line of samples, shifted down as far as the brightest needs to fit 8 bits. */
    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        int usedBits = 0xFF;
        for (int i = offset; i < offset + length; i++) {
            usedBits |= samples[i];
        }
        int shift = Integer.SIZE - Byte.SIZE - Integer.numberOfLeadingZeros(usedBits);
        start(Frames.SAMPLES, Frames.SCAN_STARTS);
        for (int i = offset; i < offset + length; i++) {
            makeRoom(1);
            put(samples[i] >> shift);
        }
        end();
    }

    /** Asks the engine for a beep or a flash. */
    public void signal(Signal signal) {
        int code = switch (signal) {
            case GOOD_READ -> 0;
            case HELD -> 1;
            case PROGRAMMED -> 2;
            case ERROR -> 3;
        };
        start(Frames.SIGNAL, code);
        send();
    }

    /** Tells the engine whether its beam should be on. */
    void beam(boolean on) {
        start(Frames.BEAM, on ? 1 : 0);
        send();
    }

    /** Tells the host the trigger's state, between scans. */
    public void trigger(boolean pulled) {
        start(Frames.TRIGGER, pulled ? 1 : 0);
        send();
    }

    private void start(int type, int firstOfBody) {
        size = TYPE_AT;
        put(type);
        put(sequence);
        put(firstOfBody);
    }

    private void makeRoom(int bytes) {
        if (size + bytes > BODY_END) {
            int type = frame[TYPE_AT];
            send();
            start(type, 0);
        }
    }

    private void put(int value) {
        frame[size++] = (byte) value;
    }

    private void send() {
        int crc = Frames.crc(frame, TYPE_AT, size);
        put(crc >> 8);
        put(crc);
        // COBS below 254 bytes: each zero, and index 0, becomes the distance to the next zero.
        frame[0] = 0;
        frame[size] = 0;
        int nextZero = size;
        for (int i = size - 1; i >= 0; i--) {
            if (frame[i] == 0) {
                frame[i] = (byte) (nextZero - i);
                nextZero = i;
            }
        }
        sequence++;
        out.write(frame, 0, size + 1);
    }
}
