package org.scanwedge.view.history;

import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.scanwedge.view.history.KeptScan.Kind;

/**
 * The last two seconds of scans, numbered from 0. The decoding thread writes over the oldest, and never waits or allocates.
 * Other threads copy a scan, and then look whether it was overwritten meanwhile.
 */
public final class History {
    public static final int SPAN_MS = 2000;

    private static final int MOST_SCANS = 8192;
    private static final long NONE = Long.MAX_VALUE;

    private final ByteBuffer ring;
    private final IntBuffer ringOfValues;
    private final Entry[] entries = new Entry[MOST_SCANS];

    /** The scans from this one on are being downloaded. New ones are left out while there is no other room. */
    private final AtomicLong held = new AtomicLong(NONE);

    private volatile long oldest;
    private volatile long next;

    /** Where the newest scan ends, in bytes since the start. */
    private long end;

    private static final class Entry {
        Kind kind = Kind.COUNTS;
        long timeMs;
        long start;
        int width;
        int height;
    }

    public History(int capacityBytes) {
        ring = ByteBuffer.allocate(aligned(capacityBytes));
        ringOfValues = ring.asIntBuffer();
        for (int i = 0; i < entries.length; i++) {
            entries[i] = new Entry();
        }
    }

    public long oldest() {
        return oldest;
    }

    /** The number that the next scan will have. */
    public long next() {
        return next;
    }

    void addLine(Kind kind, long timeMs, int[] values, int offset, int length) {
        int at = reserve(kind, timeMs, length, 1, length * Integer.BYTES);
        if (at >= 0) {
            ringOfValues.put(at / Integer.BYTES, values, offset, length);
            publish();
        }
    }

    void addFrame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        int at = reserve(Kind.FRAME, timeMs, width, height, width * height);
        if (at >= 0) {
            for (int row = 0; row < height; row++) {
                System.arraycopy(grey, offset + row * stride, ring.array(), at + row * width, width);
            }
            publish();
        }
    }

    /** {@return where in the ring the next scan goes, or -1 if there is no room} No scan wraps round the end. */
    private int reserve(Kind kind, long timeMs, int width, int height, int bytes) {
        int capacity = ring.capacity();
        if (bytes > capacity) {
            return -1;
        }
        long start = end % capacity + bytes <= capacity ? end : end + capacity - end % capacity;
        for (long first = oldest; first < next; oldest = ++first) {
            boolean inTheWay = start + bytes - entry(first).start > capacity || next - first == MOST_SCANS;
            boolean free = first < held.get();
            if (inTheWay && !free) {
                return -1;
            }
            if (!inTheWay && (!free || Math.abs(timeMs - entry(first).timeMs) <= SPAN_MS)) {
                break;
            }
        }
        VarHandle.storeStoreFence(); // A reader that sees any of the new bytes must see that the old are gone.
        Entry entry = entry(next);
        entry.kind = kind;
        entry.timeMs = timeMs;
        entry.start = start;
        entry.width = width;
        entry.height = height;
        end = start + aligned(bytes);
        return (int) (start % capacity);
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the decoding thread writes it.
    private void publish() {
        next++;
    }

    /** Copies a scan, and returns false if it is not kept. */
    public boolean read(long number, KeptScan into) {
        if (!describe(number, into)) {
            return false;
        }
        int at = (int) (entry(number).start % ring.capacity());
        if (!isKept(number)) {
            return false;
        }
        if (into.kind == Kind.FRAME) {
            int pixels = into.width * into.height;
            into.grey = into.grey.length == pixels ? into.grey : new byte[pixels];
            System.arraycopy(ring.array(), at, into.grey, 0, pixels);
        } else {
            into.values = into.values.length >= into.width ? into.values : new int[into.width];
            ringOfValues.get(at / Integer.BYTES, into.values, 0, into.width);
        }
        return isKept(number);
    }

    /** As {@link #read}, without the pixels or values. */
    boolean describe(long number, KeptScan into) {
        if (number < 0 || number >= next) {
            return false;
        }
        Entry entry = entry(number);
        into.kind = entry.kind;
        into.timeMs = entry.timeMs;
        into.width = entry.width;
        into.height = entry.height;
        return isKept(number);
    }

    private boolean isKept(long number) {
        VarHandle.acquireFence();
        return number >= oldest;
    }

    /** Keeps every scan until {@link #letGoBefore} or {@link #letGo}. Returns false if another thread holds them. */
    boolean hold() {
        return held.compareAndSet(NONE, 0);
    }

    void letGoBefore(long number) {
        held.set(number);
    }

    void letGo() {
        held.set(NONE);
    }

    private Entry entry(long number) {
        return entries[(int) (number % MOST_SCANS)];
    }

    private static int aligned(int bytes) {
        return (bytes + Integer.BYTES - 1) & -Integer.BYTES;
    }
}
