package org.scanwedge.hal.scans;

import java.nio.ByteBuffer;

/**
 * A ring of entries, from one thread that must not wait to one that may. An entry is a kind, a time and some bytes. Neither
 * side locks or allocates.
 */
public final class Backlog {
    /** What an entry takes beside its bytes. Entries are aligned to it, so that no header wraps round the end. */
    public static final int HEADER = 2 * Integer.BYTES + Long.BYTES;

    private static final int LENGTH_AT = Integer.BYTES;
    private static final int TIME_AT = 2 * Integer.BYTES;

    private final ByteBuffer ring;

    // In bytes since the start.
    private volatile long head;
    private volatile long tail;

    /** The capacity, in bytes, must be a power of two. */
    public Backlog(int capacity) {
        ring = ByteBuffer.allocate(capacity);
    }

    public boolean isEmpty() {
        return head == tail;
    }

    /** {@return whether an entry of so many bytes would fit} */
    public boolean hasRoomFor(int length) {
        return tail - head + size(length) <= ring.capacity();
    }

    /** Adds an entry, and returns false if it does not fit. */
    public boolean offer(int kind, long timeMs, byte[] bytes, int length) {
        if (!hasRoomFor(length)) {
            return false;
        }
        long place = tail;
        int at = slot(place);
        ring.putInt(at, kind).putInt(at + LENGTH_AT, length).putLong(at + TIME_AT, timeMs);
        int from = slot(place + HEADER);
        int first = Math.min(length, ring.capacity() - from);
        System.arraycopy(bytes, 0, ring.array(), from, first);
        System.arraycopy(bytes, first, ring.array(), 0, length - first);
        tail = place + size(length);
        return true;
    }

    /** Of the oldest entry. */
    public int kind() {
        return ring.getInt(slot(head));
    }

    /** Of the oldest entry. */
    public long timeMs() {
        return ring.getLong(slot(head) + TIME_AT);
    }

    /** Of the oldest entry, in bytes. */
    public int length() {
        return ring.getInt(slot(head) + LENGTH_AT);
    }

    /** Removes the oldest entry, and returns the number of its bytes, which it copies. */
    public int take(byte[] into) {
        long place = head;
        int length = length();
        int from = slot(place + HEADER);
        int first = Math.min(length, ring.capacity() - from);
        System.arraycopy(ring.array(), from, into, 0, first);
        System.arraycopy(ring.array(), 0, into, first, length - first);
        head = place + size(length);
        return length;
    }

    private static int size(int length) {
        return (2 * HEADER + length - 1) & -HEADER;
    }

    private int slot(long place) {
        return (int) place & (ring.capacity() - 1);
    }
}
