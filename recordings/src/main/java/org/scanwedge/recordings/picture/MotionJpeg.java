package org.scanwedge.recordings.picture;

import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;

/** A webcam's JPEG leaves out its Huffman tables, and means those of ITU-T T.81, annex K. Not every Java supplies them. */
final class MotionJpeg {
    private static final char START_OF_IMAGE = 0xFFD8;
    private static final char HUFFMAN_TABLES = 0xFFC4;
    private static final char START_OF_SCAN = 0xFFDA;
    private static final int CODE_LENGTHS = 16;

    /** The standard tables' segment, but for its marker. */
    private static final char SEGMENT_BYTES = 418;

    private MotionJpeg() {}

    /** {@return the file, with the tables put in if it is a JPEG that has none} */
    static byte[] withTables(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        if (bytes.getChar(0) != START_OF_IMAGE) {
            return file;
        }
        for (int at = 2;
                at + 4 <= file.length && bytes.getChar(at) != HUFFMAN_TABLES;
                at += 2 + bytes.getChar(at + 2)) {
            if (bytes.getChar(at) == START_OF_SCAN) {
                ByteBuffer whole = ByteBuffer.allocate(file.length + 2 + SEGMENT_BYTES);
                whole.put(file, 0, at).putChar(HUFFMAN_TABLES).putChar(SEGMENT_BYTES);
                put(whole, 0x00, JPEGHuffmanTable.StdDCLuminance);
                put(whole, 0x10, JPEGHuffmanTable.StdACLuminance);
                put(whole, 0x01, JPEGHuffmanTable.StdDCChrominance);
                put(whole, 0x11, JPEGHuffmanTable.StdACChrominance);
                return whole.put(file, at, file.length - at).array();
            }
        }
        return file;
    }

    private static void put(ByteBuffer segment, int classAndPlace, JPEGHuffmanTable table) {
        segment.put((byte) classAndPlace);
        for (short codes : Arrays.copyOf(table.getLengths(), CODE_LENGTHS)) {
            segment.put((byte) codes);
        }
        for (short value : table.getValues()) {
            segment.put((byte) value);
        }
    }
}
