package org.scanwedge.recordings.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;

/** Presents UTF-16 as UTF-8. */
final class Utf16Text extends BlockStream {
    private final Reader in;
    private final char[] characters = new char[4096];
    private InputStream block = InputStream.nullInputStream();

    private Utf16Text(Reader in) {
        this.in = in;
    }

    /** Wraps a stream whose first bytes are a UTF-16 byte order mark, or ASCII with a zero beside it. */
    static InputStream ifNeeded(InputStream text) throws IOException {
        PushbackInputStream in = new PushbackInputStream(text, 2);
        byte[] head = in.readNBytes(2);
        in.unread(head);
        if (head.length < 2) {
            return in;
        }
        boolean big = (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[1] > 0);
        boolean little = (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] > 0 && head[1] == 0);
        return big || little ? new Utf16Text(new InputStreamReader(in, big ? UTF_16BE : UTF_16LE)) : in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (block.available() == 0) {
            String text = new String(characters, 0, Math.max(0, in.read(characters)));
            block = new ByteArrayInputStream(text.replace('\uFEFF', ' ').getBytes(UTF_8));
        }
        return block.read(into, offset, length);
    }
}
