package org.scanwedge.recordings.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Steps through lines of text that end in LF, CRLF or CR. It never waits for bytes beyond the line that it gives. */
public final class Lines {
    private static final int MAX_BYTES = 1 << 20;

    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(UTF_8);

    private final String name;
    private final InputStream in;
    private final int maxBytes;
    private byte[] bytes = new byte[8192];
    private int filled;
    private int start;
    private int end;
    private int next;
    private boolean afterCarriageReturn;
    private long number;

    /** A line is longer than the limit. */
    public static final class TooLongException extends IOException {
        private static final long serialVersionUID = 1;

        TooLongException(String place, int maxBytes) {
            super(place + "the line is longer than " + maxBytes / 1024 + " KiB");
        }
    }

    public Lines(String name, InputStream in) {
        this(name, in, MAX_BYTES);
    }

    public Lines(String name, InputStream in, int maxBytes) {
        this.name = name;
        this.in = in;
        this.maxBytes = maxBytes;
    }

    /** Moves to the next line, if there is one. */
    public boolean next() throws IOException {
        number++;
        start = next;
        end = next;
        if (afterCarriageReturn && (end < filled || fill()) && bytes[end] == '\n') {
            start = ++end;
        }
        do {
            while (end < filled && bytes[end] != '\n' && bytes[end] != '\r') {
                end++;
            }
        } while (end == filled && fill());
        boolean ended = end < filled;
        afterCarriageReturn = ended && bytes[end] == '\r';
        next = ended ? end + 1 : end;
        int mark = BYTE_ORDER_MARK.length;
        if (end - start >= mark
                && bytes[start] < 0
                && Arrays.equals(bytes, start, start + mark, BYTE_ORDER_MARK, 0, mark)) {
            start += mark;
        }
        return ended || end > start;
    }

    private boolean fill() throws IOException {
        if (start > 0) {
            System.arraycopy(bytes, start, bytes, 0, filled - start);
            filled -= start;
            end -= start;
            start = 0;
        }
        if (filled == maxBytes) {
            throw new TooLongException(place(), maxBytes);
        }
        if (filled == bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.min(2 * filled, maxBytes));
        }
        int size = in.read(bytes, filled, bytes.length - filled);
        filled += Math.max(0, size);
        return size >= 0;
    }

    /** {@return the number, from 1, of the line} */
    public long number() {
        return number;
    }

    /** {@return the line as UTF-8, or as Latin-1 if it is not that} */
    public String text() {
        String text = new String(bytes, start, end - start, UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, start, end - start, ISO_8859_1);
    }

    /** {@return an exception for users that names the file and the line} */
    public IOException refuse(String problem) {
        return new IOException(place() + problem);
    }

    private String place() {
        return name + ":" + number + ": ";
    }

    byte[] bytes() {
        return bytes;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }
}
