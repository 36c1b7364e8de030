package org.scanwedge.recordings;

import java.io.IOException;
import java.io.InputStream;
import org.scanwedge.engine.Decoder;
import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.hal.scans.ScanConsumer;

/** Streams the rows of a Netpbm grey map, raw (P5) or plain (P2). A file may hold several, one after another. */
final class PgmReader {
    private static final int MAX_SAMPLE = 0xFFFF;
    private static final int END = -1;

    private final String name;
    private final InputStream in;
    private final byte[] chunk = new byte[8192];
    private final int[] row = new int[Decoder.MAX_SAMPLES];
    private int at;
    private int size;
    private long rows;

    PgmReader(String name, InputStream in) {
        this.name = name;
        this.in = in;
    }

    void read(ScanConsumer consumer) throws IOException {
        for (int first = skipBlanks(); first != END; first = skipBlanks()) {
            int kind = next();
            if (first != 'P' || (kind != '2' && kind != '5')) {
                throw refuse("more data than the header announces");
            }
            readMap(kind == '2', consumer);
        }
    }

    private void readMap(boolean plain, ScanConsumer consumer) throws IOException {
        int width = number("the width", 1, row.length);
        int height = number("the height", 0, Integer.MAX_VALUE);
        int white = number("the maximum value", 1, MAX_SAMPLE);
        consumer.fullScale(white);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                row[x] = plain ? number("a sample", 0, white) : rawSample(white);
            }
            consumer.samples(rows++ * ScanParser.SCAN_INTERVAL_MS, row, 0, width);
        }
    }

    private int rawSample(int white) throws IOException {
        int sample = white > 0xFF ? next() << 8 | next() : next();
        if (sample < 0) {
            throw refuse("the file is cut short");
        }
        return sample;
    }

    /** Takes a number and the one blank or comment that ends it. */
    private int number(String what, int least, int most) throws IOException {
        int character = skipBlanks();
        if (character == END) {
            throw refuse("the file is cut short");
        }
        long value = 0;
        for (; character >= '0' && character <= '9' && value <= most; character = next()) {
            value = value * 10 + character - '0';
        }
        character = skipComment(character);
        if (value < least || value > most || (character != END && !Character.isWhitespace(character))) {
            throw refuse(what + " must be a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    private int skipBlanks() throws IOException {
        int character;
        do {
            character = skipComment(next());
        } while (character != END && Character.isWhitespace(character));
        return character;
    }

    private int skipComment(int first) throws IOException {
        int character = first;
        for (int length = 0; first == '#' && character != END && character != '\n' && character != '\r'; length++) {
            if (length == ScanParser.MAX_LINE_BYTES) {
                throw refuse("a comment is longer than " + (ScanParser.MAX_LINE_BYTES >> 20) + " MiB");
            }
            character = next();
        }
        return character;
    }

    private int next() throws IOException {
        if (at == size) {
            at = 0;
            size = Math.max(0, in.read(chunk));
        }
        return at < size ? chunk[at++] & 0xFF : END;
    }

    private IOException refuse(String problem) {
        return new IOException(name + ": row " + (rows + 1) + ": " + problem);
    }
}
