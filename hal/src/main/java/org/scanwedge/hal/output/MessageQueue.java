package org.scanwedge.hal.output;

import java.nio.ByteBuffer;
import java.util.function.ObjLongConsumer;

/**
 * A ring of messages, from one thread that adds to one that delivers. A record is two lengths, the text for the log, and
 * the bytes for the device. A place counts bytes since the start, and so names a message for good.
 */
final class MessageQueue {
    /** In bytes: over a thousand ordinary labels, for any output. A power of two. */
    static final int CAPACITY = 1 << 18;

    private static final int HEADER = 2 * Integer.BYTES;

    /** Records are aligned, so that no number in them wraps round the end. */
    private final ByteBuffer ring = ByteBuffer.allocate(CAPACITY);

    private volatile long head;
    private volatile long tail;

    /** {@return the place of the oldest message} */
    long head() {
        return head;
    }

    /** {@return the place of the next message to be added} */
    long tail() {
        return tail;
    }

    boolean isEmpty() {
        return head == tail;
    }

    boolean hasRoomFor(CharSequence text, ByteBuffer encoded) {
        return tail - head + size(text.length(), encoded.limit()) <= CAPACITY;
    }

    void add(CharSequence text, ByteBuffer encoded) {
        long place = tail;
        ring.putInt(slot(place), text.length()).putInt(slot(place + Integer.BYTES), encoded.limit());
        for (int i = 0; i < text.length(); i++) {
            ring.putChar(slot(characterAt(place, i)), text.charAt(i));
        }
        long start = characterAt(place, text.length());
        for (int i = 0; i < encoded.limit(); i++) {
            ring.put(slot(start + i), encoded.get(i));
        }
        tail = after(place);
    }

    /** Copies the oldest message's bytes, ready to be read. */
    void peek(ByteBuffer encoded) {
        long start = characterAt(head, textLength(head));
        encoded.clear().limit(encodedLength(head));
        for (int i = 0; i < encoded.limit(); i++) {
            encoded.put(i, ring.get(slot(start + i)));
        }
    }

    void remove() {
        head = after(head);
    }

    /** Shows the text and place of each message from a place on. For the adding thread, under which nothing is reused. */
    void forEachFrom(long first, ObjLongConsumer<CharSequence> action) {
        for (long place = Math.max(first, head); place < tail; place = after(place)) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < textLength(place); i++) {
                text.append(ring.getChar(slot(characterAt(place, i))));
            }
            action.accept(text, place);
        }
    }

    private long after(long place) {
        return place + size(textLength(place), encodedLength(place));
    }

    private int textLength(long place) {
        return ring.getInt(slot(place));
    }

    private int encodedLength(long place) {
        return ring.getInt(slot(place + Integer.BYTES));
    }

    private static long characterAt(long place, int index) {
        return place + HEADER + (long) Character.BYTES * index;
    }

    private static int size(int textLength, int encodedLength) {
        return (HEADER + Character.BYTES * textLength + encodedLength + Integer.BYTES - 1) & -Integer.BYTES;
    }

    private static int slot(long place) {
        return (int) place & (CAPACITY - 1);
    }
}
