package org.scanwedge.hal.recording;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.hal.device.Streams;

/**
 * Reads the grey plane of each frame of a YUV4MPEG2 stream, and allocates nothing for a frame. It waits for no byte beyond
 * the frame in hand. The message of every exception is for users, and begins with the stream's name.
 */
public final class Y4mReader {
    /** What a stream begins with. */
    public static final String SIGNATURE = "YUV4MPEG2 ";

    /** The most pixels on a side of a frame, and in all: more than 8K video has. */
    public static final int MAX_SIDE = 16_384;

    public static final int MAX_PIXELS = 36_000_000;

    private static final int MAX_HEADER_BYTES = 1024;
    private static final byte[] FRAME = "FRAME".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] TIME = " Xms=".getBytes(StandardCharsets.US_ASCII);
    private static final int MOST_TIME_DIGITS = 18;
    private static final Pattern RATE = Pattern.compile("(\\d{1,10}):(\\d{1,10})");

    /** What ffmpeg takes for a stream whose rate is unknown. */
    private static final double USUAL_PERIOD_MS = 40;

    private final String name;
    private final InputStream in;
    private final byte[] header = new byte[MAX_HEADER_BYTES];
    private final byte[] discarded = new byte[1 << 16];
    private final int width;
    private final int height;
    private final int colourBytes;
    private final double periodMs;
    private long frames;
    private long timeMs;

    /** The last frame that gave its own time, from which the others count. */
    private long timedFrame;

    private long timedMs;

    /** Reads the stream's header. */
    public Y4mReader(String name, InputStream stream) throws IOException {
        this.name = name;
        in = stream instanceof BufferedInputStream ? stream : new BufferedInputStream(stream);
        int length = readHeader(SIGNATURE.getBytes(StandardCharsets.US_ASCII), "not Y4M video");
        if (length < 0) {
            throw new EOFException(name + ": no video; the stream is empty");
        }
        String fields = new String(header, 0, length, StandardCharsets.ISO_8859_1);
        width = side(field(fields, 'W', ""), "width");
        height = side(field(fields, 'H', ""), "height");
        if ((long) width * height > MAX_PIXELS) {
            throw refusal("frames of " + width + " by " + height + " are beyond " + MAX_PIXELS + " pixels");
        }
        colourBytes = colourBytes(field(fields, 'C', "420"));
        periodMs = periodMs(field(fields, 'F', "0:0"));
    }

    private static String field(String fields, char tag, String absent) {
        Matcher field = Pattern.compile(" " + tag + "(\\S*)").matcher(fields);
        return field.find() ? field.group(1) : absent;
    }

    private int side(String digits, String what) throws IOException {
        int side = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
        if (side < 1 || side > MAX_SIDE) {
            throw refusal("the Y4M header needs a " + what + " from 1 to " + MAX_SIDE);
        }
        return side;
    }

    private int colourBytes(String format) throws IOException {
        return switch (format) {
            case "mono" -> 0;
            case "420", "420jpeg", "420mpeg2", "420paldv" -> 2 * ((width + 1) / 2) * ((height + 1) / 2);
            case "411" -> 2 * ((width + 3) / 4) * height;
            case "422" -> 2 * ((width + 1) / 2) * height;
            case "444" -> 2 * width * height;
            case "444alpha" -> 3 * width * height;
            default ->
                throw refusal("the pixels are " + (format.matches("\\w{1,16}") ? format : "of an unknown format")
                        + ", not 8-bit mono, 420, 422 or 444; convert them with ffmpeg's -pix_fmt gray");
        };
    }

    private double periodMs(String text) throws IOException {
        Matcher rate = RATE.matcher(text);
        if (!rate.matches()) {
            throw refusal("the Y4M header's frame rate is not like F30:1");
        }
        double period = 1000 * Double.parseDouble(rate.group(2)) / Double.parseDouble(rate.group(1));
        return period > 0 && Double.isFinite(period) ? period : USUAL_PERIOD_MS;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The time of the last frame that was read: its own {@code Xms}, or else by the stream's rate. */
    public long timeMs() {
        return timeMs;
    }

    /**
     * Reads the next frame's grey levels, row after row with nothing between.
     *
     * @param grey has room for {@link #width} times {@link #height} bytes
     * @return false if the stream has ended before the frame
     * @throws EOFException if it ends within the frame
     */
    public boolean read(byte[] grey) throws IOException {
        int length = readHeader(FRAME, "a frame does not begin with FRAME; is the Y4M header's size right?");
        if (length < 0) {
            return false;
        }
        readTime(length);
        timeMs = timedMs + Math.round((frames - timedFrame) * periodMs);
        readFully(grey, width * height);
        // A pipe cannot skip.
        for (int left = colourBytes; left > 0; left -= discarded.length) {
            readFully(discarded, Math.min(left, discarded.length));
        }
        frames++;
        return true;
    }

    /** Reads a line, and refuses it at the first byte that is not as it must begin. Returns its length, or -1 at the end. */
    private int readHeader(byte[] beginning, String otherwise) throws IOException {
        for (int length = 0; length < header.length; length++) {
            int next = in.read();
            if (next < 0 && length == 0) {
                return -1;
            } else if (next < 0) {
                throw cutShort();
            } else if (length < beginning.length && next != beginning[length]) {
                throw refusal(otherwise);
            } else if (next == '\n') {
                return length;
            }
            header[length] = (byte) next;
        }
        throw refusal("a Y4M header is longer than " + MAX_HEADER_BYTES + " bytes");
    }

    private void readTime(int length) throws IOException {
        for (int at = FRAME.length; at + TIME.length <= length; at++) {
            if (Arrays.equals(header, at, at + TIME.length, TIME, 0, TIME.length)) {
                timedMs = number(at + TIME.length, length);
                timedFrame = frames;
            }
        }
    }

    private long number(int from, int length) throws IOException {
        int first = from < length && header[from] == '-' ? from + 1 : from;
        long value = 0;
        for (int at = first; at == first || (at < length && header[at] != ' '); at++) {
            if (at == length || header[at] < '0' || header[at] > '9' || at - first == MOST_TIME_DIGITS) {
                throw refusal("the time of frame " + (frames + 1) + " is not like Xms=1234");
            }
            value = 10 * value + header[at] - '0';
        }
        return first > from ? -value : value;
    }

    private void readFully(byte[] into, int length) throws IOException {
        if (!Streams.readFully(in, into, length)) {
            throw cutShort();
        }
    }

    private EOFException cutShort() {
        return new EOFException(name + ": the video is cut short in frame " + (frames + 1));
    }

    private IOException refusal(String cause) {
        return new IOException(name + ": " + cause);
    }
}
