package org.scanwedge.recordings.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** Presents UTF-16 as one byte a character. Only ASCII has a meaning in a recording, so the rest all become 0xFF. */
public final class Utf16Narrower extends InputStream {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private final InputStream in;
    private final int highByte;
    private final byte[] units = new byte[8192];

    private Utf16Narrower(InputStream in, boolean bigEndian) {
        this.in = in;
        this.highByte = bigEndian ? 0 : 1;
    }

    /** Wraps a stream whose first bytes are a UTF-16 byte order mark, or ASCII with a zero beside it. */
    public static InputStream ifNeeded(InputStream text) throws IOException {
        PushbackInputStream in = new PushbackInputStream(text, 2);
        byte[] head = in.readNBytes(2);
        in.unread(head);
        if (head.length < 2) {
            return in;
        }
        boolean big = (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[1] > 0);
        boolean little = (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] > 0 && head[1] == 0);
        return big || little ? new Utf16Narrower(in, big) : in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int size = in.read(units, 0, 2 * Math.min(length, units.length / 2));
        if (size < 0) {
            return size;
        }
        if (size % 2 == 1) {
            units[size++] = (byte) in.read();
        }
        for (int i = 0; i < size; i += 2) {
            int unit = (units[i + highByte] & 0xFF) << 8 | (units[i + 1 - highByte] & 0xFF);
            into[offset + i / 2] = (byte) (unit == BYTE_ORDER_MARK ? ' ' : unit < 0x80 ? unit : 0xFF);
        }
        return size / 2;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
