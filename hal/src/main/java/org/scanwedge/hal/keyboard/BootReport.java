package org.scanwedge.hal.keyboard;

import java.util.HexFormat;

/** The 8-byte report of a USB boot keyboard (HID 1.11, appendix B.1): modifiers, a reserved byte, six keys. */
final class BootReport {
    static final int SIZE = 8;
    static final int MODIFIERS_OFFSET = 0;
    static final int KEY_OFFSET = 2;

    static final int LEFT_ALT = 0x04;

    /** HID Usage Tables, keyboard page, indexed by Linux key code, 16 a line; 0 for keys that are never typed. */
    private static final byte[] USAGES = HexFormat.ofDelimiter(" ")
            .parseHex("00 29 1e 1f 20 21 22 23 24 25 26 27 2d 2e 2a 2b "
                    + "14 1a 08 15 17 1c 18 0c 12 13 2f 30 28 00 04 16 "
                    + "07 09 0a 0b 0d 0e 0f 33 34 35 00 31 1d 1b 06 19 "
                    + "05 11 10 36 37 38 00 00 00 2c 39 3a 3b 3c 3d 3e "
                    + "3f 40 41 42 43 53 00 5f 60 61 00 5c 5d 5e 00 59 "
                    + "5a 5b 62 00 00 00 64 44 45 87 00 00 00 00 00 00 "
                    + "00 00 00 00 00 00 00 52 00 50 4f 00 51 00 00 4c "
                    + "00 00 00 00 00 00 00 00 00 00 00 00 89");

    private BootReport() {}

    static byte modifiers(int stroke) {
        return (byte) ((Stroke.has(stroke, Stroke.CTRL) ? 0x01 : 0)
                | (Stroke.has(stroke, Stroke.SHIFT) ? 0x02 : 0)
                | (Stroke.has(stroke, Stroke.ALT_GR) ? 0x40 : 0));
    }

    static byte usage(int stroke) {
        return USAGES[Stroke.keyCode(stroke)];
    }
}
