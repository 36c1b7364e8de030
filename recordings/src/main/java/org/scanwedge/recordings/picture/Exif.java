package org.scanwedge.recordings.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds the orientation of a photograph. A phone held upright stores its pixels on their side, and only notes that. */
final class Exif {
    private static final short APP1 = (short) 0xFFE1;
    private static final int EXIF = 0x45786966;
    private static final int EXIF_PREFIX_BYTES = 6;
    private static final int PNG_SIGNATURE_BYTES = 8;
    private static final int PNG_EXIF_CHUNK = 0x65584966;

    /** A PNG chunk's length, type and checksum. */
    private static final int PNG_CHUNK_BYTES = 12;

    private static final int ENTRY_BYTES = 12;
    private static final short ORIENTATION_TAG = 0x0112;

    /** The values of the tag, from 1: where a viewer shows the first stored row, and the first stored column. */
    enum Orientation {
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_RIGHT,
        BOTTOM_LEFT,
        LEFT_TOP,
        RIGHT_TOP,
        RIGHT_BOTTOM,
        LEFT_BOTTOM;

        boolean isSideways() {
            return compareTo(LEFT_TOP) >= 0;
        }

        boolean startsAtRight() {
            return this == TOP_RIGHT || this == BOTTOM_RIGHT || this == RIGHT_TOP || this == RIGHT_BOTTOM;
        }

        boolean startsAtBottom() {
            return this == BOTTOM_RIGHT || this == BOTTOM_LEFT || this == RIGHT_BOTTOM || this == LEFT_BOTTOM;
        }
    }

    private Exif() {}

    static Orientation orientation(byte[] file, boolean png) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        try {
            int note = png ? findInPng(bytes) : findInJpeg(bytes);
            // JPEG has this prefix, and some programs copy it to PNG.
            int tiff = bytes.getInt(note) == EXIF ? note + EXIF_PREFIX_BYTES : note;
            return Orientation.values()[tag(bytes.slice(tiff, file.length - tiff)) - 1];
        } catch (IndexOutOfBoundsException e) {
            return Orientation.TOP_LEFT; // There is no note, or a damaged one, which viewers ignore too.
        }
    }

    private static int findInJpeg(ByteBuffer bytes) {
        for (int at = 2; bytes.get(at) == (byte) 0xFF; at += 2 + bytes.getChar(at + 2)) {
            if (bytes.getShort(at) == APP1 && bytes.getInt(at + 4) == EXIF) {
                return at + 4;
            }
        }
        return -1;
    }

    private static int findInPng(ByteBuffer bytes) {
        for (int at = PNG_SIGNATURE_BYTES; bytes.getInt(at) >= 0; at += PNG_CHUNK_BYTES + bytes.getInt(at)) {
            if (bytes.getInt(at + 4) == PNG_EXIF_CHUNK) {
                return at + 8;
            }
        }
        return -1;
    }

    private static int tag(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int i = 0; i < tiff.getChar(directory); i++) {
            int entry = directory + 2 + i * ENTRY_BYTES;
            if (tiff.getShort(entry) == ORIENTATION_TAG) {
                return tiff.getChar(entry + 8);
            }
        }
        return 1;
    }
}
