package org.scanwedge.recordings.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Presents text as UTF-8, and without the escape sequences (ECMA-48) with which a terminal is told to colour it. */
public final class PlainText extends BlockStream {
    private static final byte ESCAPE = 0x1B;
    private static final byte BELL = 0x07;
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    private enum State {
        TEXT,
        /** After ESC, and any bytes that lead to its final one. */
        ESCAPED,
        /** After ESC [, as in a colour. */
        CONTROL,
        /** After ESC ], as in a window's title. */
        COMMAND
    }

    private final InputStream in;
    private ByteBuffer words = ByteBuffer.allocate(0);
    private State state = State.TEXT;
    private boolean fromTerminal;

    public PlainText(InputStream text) throws IOException {
        in = Utf16Text.ifNeeded(text);
    }

    /** {@return whether a colour code has been met so far} */
    public boolean isFromTerminal() {
        return fromTerminal;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (true) {
            int size = in.read(into, offset, length);
            if (size <= 0) {
                return size;
            }
            int end = offset + size;
            int kept = state == State.TEXT ? skipPlain(into, offset, end) : offset;
            for (int at = kept; at < end; at++) {
                if (isText(into[at])) {
                    into[kept++] = into[at];
                }
            }
            if (kept > offset) {
                return kept - offset;
            }
        }
    }

    /** Every recording passes here, so eight bytes at a time are searched for ESC. */
    @SuppressWarnings("ByteBufferBackingArray") // It wraps a whole array.
    private int skipPlain(byte[] bytes, int from, int end) {
        words = words.array() == bytes ? words : ByteBuffer.wrap(bytes);
        int at = from;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long zeroAtEscape = words.getLong(at) ^ (ESCAPE * EACH_BYTE);
            if (((zeroAtEscape - EACH_BYTE) & ~zeroAtEscape & (EACH_BYTE << 7)) != 0) {
                break;
            }
        }
        return at;
    }

    /** A sequence that was cut short ends with its line. */
    private boolean isText(byte character) {
        if (character == ESCAPE) {
            state = State.ESCAPED;
            return false;
        }
        if (state == State.TEXT || character == '\n' || character == '\r') {
            state = State.TEXT;
            return true;
        }
        fromTerminal |= state == State.CONTROL && character == 'm';
        state = switch (state) {
            case ESCAPED ->
                character == '['
                        ? State.CONTROL
                        : character == ']' ? State.COMMAND : character < '0' ? State.ESCAPED : State.TEXT;
            case CONTROL -> character < '@' ? State.CONTROL : State.TEXT;
            default -> character == BELL ? State.TEXT : State.COMMAND;
        };
        return false;
    }
}
