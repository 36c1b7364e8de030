package org.scanwedge.recordings.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;

/**
 * Mends the lengths in a WAV or AIFF header. A recorder writes them last, so they are zero, too small or far too large if it
 * was stopped short or wrote to a pipe.
 */
final class SoundHeader {
    /** The chunks before the samples must fit in this. */
    static final int MAX_BYTES = 1 << 20;

    /** A chunk's name and size. */
    private static final int CHUNK_HEAD = 8;

    private static final int FIRST_CHUNK = 12;
    private static final long MOST = 0xFFFF_FFFEL;

    private SoundHeader() {}

    /** {@return the first bytes of a file, as they should have been written} */
    static byte[] mended(CaptureFile file) throws IOException {
        byte[] head = bytesAt(file, 0, MAX_BYTES);
        String container = new String(head, 0, 4, ISO_8859_1);
        if (container.equals("RIFF") || container.equals("FORM")) {
            mend(file, head, container.equals("RIFF") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        }
        return head;
    }

    private static void mend(CaptureFile file, byte[] head, ByteOrder order) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(head).order(order);
        long fileBytes = Files.size(file.path());
        int frameCount = 0;
        for (long chunk = FIRST_CHUNK; chunk + CHUNK_HEAD <= head.length; ) {
            String name = new String(head, (int) chunk, 4, ISO_8859_1);
            long body = chunk + CHUNK_HEAD;
            long size = Integer.toUnsignedLong(header.getInt((int) chunk + 4));
            long next = body + size + size % 2;
            frameCount = name.equals("COMM") ? (int) body + Short.BYTES : frameCount;
            if (name.equals("data") || name.equals("SSND")) {
                header.putInt(4, (int) Math.min(MOST, fileBytes - CHUNK_HEAD));
                if (size > 0 && body + size <= fileBytes && samplesEndAt(file, next, order)) {
                    return;
                }
                header.putInt((int) chunk + 4, (int) Math.min(MOST, fileBytes - body));
                if (frameCount
                        > 0) { // AIFF counts its frames too. With too many, the end of the file stops the reader.
                    header.putInt(frameCount, Integer.MAX_VALUE);
                }
                return;
            }
            chunk = next;
        }
    }

    /** They do where the file ends, or goes on with a chunk or an ID3 tag. */
    private static boolean samplesEndAt(CaptureFile file, long at, ByteOrder order) throws IOException {
        long left = Files.size(file.path()) - at - CHUNK_HEAD;
        if (left < 0) {
            return true;
        }
        byte[] next = bytesAt(file, at, CHUNK_HEAD);
        String name = new String(next, 0, 4, ISO_8859_1);
        long size = Integer.toUnsignedLong(ByteBuffer.wrap(next).order(order).getInt(4));
        return name.startsWith("TAG") || name.startsWith("ID3") || (name.matches("[ -~]+") && size <= left);
    }

    private static byte[] bytesAt(CaptureFile file, long at, int most) throws IOException {
        try (InputStream in = file.open(share -> {})) {
            in.skipNBytes(at);
            return in.readNBytes(most);
        }
    }
}
