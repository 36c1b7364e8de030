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

    private static final char[] CRC_TABLE = new char[256];

    static {
        for (int value = 0; value < CRC_TABLE.length; value++) {
            int crc = value << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ 0x1021;
            }
            CRC_TABLE[value] = (char) crc;
        }
    }

    private Frames() {}

    /** CRC-16/CCITT-FALSE. Over bytes that end with their own CRC, it is 0. */
    static int crc(byte[] bytes, int from, int to) {
        int crc = 0xFFFF;
        for (int i = from; i < to; i++) {
            crc = ((crc << 8) & 0xFFFF) ^ CRC_TABLE[((crc >> 8) ^ bytes[i]) & 0xFF];
        }
        return crc;
    }
}
