package org.scanwedge.hal.output;

import java.nio.ByteBuffer;

/** UTF-8 without the allocation of Java's own encoder. */
final class Utf8 {
    static final int LONGEST = 4;

    private Utf8() {}

    static void put(CharSequence text, ByteBuffer to) {
        int i = 0;
        while (i < text.length()) {
            i += put(text, i, to);
        }
    }

    /** Puts the code point at an index, and returns the number of its chars. */
    static int put(CharSequence text, int index, ByteBuffer to) {
        int codePoint = Character.codePointAt(text, index);
        int following = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        to.put((byte) (following == 0 ? codePoint : 0xFF80 >> following | codePoint >> (6 * following)));
        while (following-- > 0) {
            to.put((byte) (0x80 | (codePoint >> (6 * following) & 0x3F)));
        }
        return Character.charCount(codePoint);
    }

    /** {@return the number of bytes in the sequence that begins with this one} */
    static int length(byte first) {
        return Math.max(1, Integer.numberOfLeadingZeros(~first << 24));
    }
}
