package org.scanwedge.simulator.replay;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds the orientation of a photograph. A phone held upright stores its pixels on their side, and only notes that. */
final class Exif {
    private static final short APP1 = (short) 0xFFE1;
    private static final int EXIF = 0x45786966;
    private static final int TIFF_OFFSET = 10;
    private static final int ENTRY_BYTES = 12;
    private static final short ORIENTATION = 0x0112;
    private static final int FIRST_SIDEWAYS = 5;

    private Exif() {}

    /** {@return whether the file is a JPEG whose columns are shown as rows} */
    static boolean isSideways(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        try {
            for (int at = 2; bytes.get(at) == (byte) 0xFF; at += 2 + bytes.getChar(at + 2)) {
                if (bytes.getShort(at) == APP1 && bytes.getInt(at + 4) == EXIF) {
                    return orientation(bytes.slice(at + TIFF_OFFSET, file.length - at - TIFF_OFFSET)) >= FIRST_SIDEWAYS;
                }
            }
            return false;
        } catch (IndexOutOfBoundsException e) {
            return false; // Viewers ignore a damaged note too.
        }
    }

    private static int orientation(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int i = 0; i < tiff.getChar(directory); i++) {
            int entry = directory + 2 + i * ENTRY_BYTES;
            if (tiff.getShort(entry) == ORIENTATION) {
                return tiff.getChar(entry + 8);
            }
        }
        return 1;
    }
}
