package org.scanwedge.hal.serial;

import java.nio.ByteBuffer;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.ScanConsumer;

/** Polls a TCD1304 line sensor behind the common STM32 firmware. Replies have no header, so silence frames them. */
final class Tcd1304Receiver implements Receiver {
    static final int PIXELS = 3694;
    static final int FIRST_ACTIVE = 32;
    static final int ACTIVE_PIXELS = 3648;
    static final int FULL_SCALE = 0xFFF;

    // In ticks of 2 MHz. ICG must be at least 14776 and a multiple of SH, which is the exposure.
    private static final int SH_PERIOD = 1000;
    private static final int ICG_PERIOD = 15 * SH_PERIOD;
    private static final int MODE_AT = 10;

    /** Longer than a whole reply at 115200 baud, so the rest of a damaged one has passed. */
    private static final int RETRY_MS = 1000;

    /** A reply takes longer than reread-ms. At its true time, every line would send the label in view again. */
    private static final int MAX_GAP_MS = 200;

    private final ScanConsumer scans;
    private final ByteSink board;
    private final ScanClock clock;
    private final Counters counters;
    private final byte[] request = ByteBuffer.allocate(12)
            .put(new byte[] {'E', 'R'})
            .putInt(SH_PERIOD)
            .putInt(ICG_PERIOD)
            .put(new byte[] {0, 1})
            .array();
    private final byte[] reply = new byte[2 * PIXELS];
    private final int[] samples = new int[PIXELS];

    private int size;
    private boolean requested;
    private boolean damaged;
    private long progressMs;

    Tcd1304Receiver(ScanConsumer scans, ByteSink board, ScanClock clock, Counters counters) {
        this.scans = scans;
        this.board = board;
        this.clock = clock;
        this.counters = counters;
    }

    @Override
    public void receive(byte[] bytes, int offset, int length) {
        long nowMs = clock.arrivalMs();
        for (int at = offset; at < offset + length && requested && !damaged; at++) {
            progressMs = nowMs;
            take(bytes[at]);
        }
        if (requested && nowMs - progressMs >= RETRY_MS) {
            // The first firmware needs mode 1 for one line. To later ones that means "never stop", and they need 0.
            if (size == 0 || (damaged && length > 0)) {
                request[MODE_AT] ^= 1;
            }
            reset();
        }
        if (!requested) {
            requested = true;
            progressMs = clock.presentMs();
            board.write(request, 0, request.length);
        }
    }

    @Override
    public void reset() {
        if (size > 0) {
            counters.badFrames++;
            counters.droppedScans++;
        }
        size = 0;
        requested = false;
        damaged = false;
    }

    private void take(byte next) {
        reply[size++] = next;
        boolean highByte = size % 2 == 0;
        if (highByte && (next & 0xFF) > FULL_SCALE >> Byte.SIZE) {
            damaged = true;
        } else if (size == reply.length) {
            size = 0;
            requested = false;
            deliver();
        }
    }

    private void deliver() {
        for (int pixel = 0; pixel < PIXELS; pixel++) {
            int darkness = reply[2 * pixel + 1] << Byte.SIZE | (reply[2 * pixel] & 0xFF);
            samples[pixel] = (FULL_SCALE - darkness) << 4;
        }
        counters.goodFrames++;
        counters.scans++;
        scans.samples(clock.scanMs(0, MAX_GAP_MS), samples, FIRST_ACTIVE, ACTIVE_PIXELS);
    }
}
