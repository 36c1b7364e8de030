package org.scanwedge.hal.recording;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Works on ASCII digits eight at a time, so that the lengths of numbers cost no branch. */
final class Digits {
    /** The bytes that {@link #othersInBlock} looks at. */
    static final int BLOCK = Long.SIZE;

    static final int MOST = Long.BYTES;

    private static final long ZEROS = 0x3030303030303030L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    /** Added to a byte, sets its high bit if it is 10 or more. */
    private static final long TEN_CARRIES = 0x7676767676767676L;

    /** A factor that gathers the high bits of all bytes in the top one. */
    private static final long GATHER = 0x0002040810204081L;

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Digits() {}

    /** A bit, from the lowest, for each byte of a block that is not a digit. */
    static long othersInBlock(byte[] bytes, int from) {
        long others = 0;
        for (int word = 0; word < BLOCK; word += Long.BYTES) {
            long values = (long) EIGHT_BYTES.get(bytes, from + word) ^ ZEROS;
            long flags = (((values & ~HIGH_BITS) + TEN_CARRIES) | values) & HIGH_BITS;
            others |= ((flags * GATHER) >>> 56) << word;
        }
        return others;
    }

    /** The number that 1 to {@link #MOST} digits spell. The array must go on for {@code MOST} bytes. */
    static int parse(byte[] bytes, int from, int digits) {
        long values = ((long) EIGHT_BYTES.get(bytes, from) ^ ZEROS) << (-digits * Byte.SIZE);
        long pairs = ((values * (10 << 8 | 1)) >>> 8) & 0x00FF00FF00FF00FFL;
        long fours = ((pairs * (100 << 16 | 1)) >>> 16) & 0x0000FFFF0000FFFFL;
        return (int) ((fours * (10_000L << 32 | 1)) >>> 32);
    }
}
