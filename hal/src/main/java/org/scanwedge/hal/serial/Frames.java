package org.scanwedge.hal.serial;

/** The constants and the check of the {@code frames} protocol, which docs/serial.md describes. */
final class Frames {
    /** Type, sequence, body and CRC, before COBS. */
    static final int MAX_BYTES = 250;

    static final int HEADER_BYTES = 2;
    static final int CRC_BYTES = 2;

    static final int COUNTS = 0x01;
    static final int SAMPLES = 0x02;
    static final int TRIGGER = 0x04;
    static final int SIGNAL = 0x10;
    static final int BEAM = 0x11;

    static final int SCAN_STARTS = 1;
    static final int SCAN_ENDS = 2;
    static final int EDGES_LOST = 4;

    /** Each byte of a CRC waits for the last, so this many are taken at a time. */
    private static final int SLICE = 4;

    /** What a byte adds to the CRC, in four rows: if no byte, one, two or three come after it. */
    private static final char[] CRC_TABLE = new char[SLICE << 8];

    static {
        for (int entry = 0; entry < CRC_TABLE.length; entry++) {
            int crc = (entry & 0xFF) << 8;
            for (int bit = 0; bit < 8 * (1 + (entry >> 8)); bit++) {
                crc = (crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ 0x1021;
            }
            CRC_TABLE[entry] = (char) crc;
        }
    }

    private Frames() {}

    /** CRC-16/CCITT-FALSE. Over bytes that end with their own CRC, it is 0. */
    static int crc(byte[] bytes, int from, int to) {
        int crc = 0xFFFF;
        int at = from;
        for (; at + SLICE <= to; at += SLICE) {
            crc = share((crc >> 8) ^ bytes[at], 3)
                    ^ share(crc ^ bytes[at + 1], 2)
                    ^ (share(bytes[at + 2], 1) ^ share(bytes[at + 3], 0));
        }
        for (; at < to; at++) {
            crc = ((crc << 8) & 0xFFFF) ^ share((crc >> 8) ^ bytes[at], 0);
        }
        return crc;
    }

    private static int share(int lowByte, int bytesAfter) {
        return CRC_TABLE[bytesAfter << 8 | (lowByte & 0xFF)];
    }
}
