package org.scanwedge.hal.serial;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Writes scans as a board would, in any protocol, a write or a few for each. A scan that the protocol cannot carry is an
 * IllegalArgumentException whose message is for users.
 */
public final class BoardEncoder implements ScanConsumer {
    private static final int LARGEST_WORD = 0xFFFF;

    private final Protocol protocol;
    private final ByteSink out;
    private final FrameEncoder frames;
    private final ByteArrayOutputStream scan = new ByteArrayOutputStream();

    // A stream's last element, which goes on into the next scan if that begins with its colour.
    private long open;
    private boolean openIsDark;
    private boolean nextIsDark;

    public BoardEncoder(Protocol protocol, ByteSink out) {
        this.protocol = protocol;
        this.out = out;
        this.frames = new FrameEncoder(out);
    }

    /** Tells the trigger's state, between scans, which only {@code frames} can. */
    public void trigger(boolean pulled) {
        frames.trigger(pulled);
    }

    @Override
    public void begin(long timeMs) {
        switch (protocol) {
            case FRAMES -> frames.begin(timeMs);
            case TEXT -> print("@" + Math.max(0, timeMs));
            case STREAM, U16LE, U16BE -> nextIsDark = false;
            case TCD1304 -> throw new IllegalArgumentException("the tcd1304 protocol carries samples, not counts");
        }
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        if (protocol == Protocol.FRAMES) {
            frames.counts(counts, offset, length);
            return;
        }
        for (int i = offset; i < offset + length; i++) {
            if (protocol == Protocol.TEXT) {
                print(" " + counts[i]);
            } else {
                addElement(counts[i]);
            }
        }
    }

    @Override
    public void end() {
        switch (protocol) {
            case FRAMES -> frames.end();
            case TEXT -> print("\r\n");
            default -> {}
        }
        send();
    }

    @Override
    public void abandon() {
        if (protocol == Protocol.FRAMES) {
            frames.abandon();
        } else {
            end();
        }
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        switch (protocol) {
            case FRAMES -> frames.samples(timeMs, samples, offset, length);
            case TCD1304 -> putReply(samples, offset, length);
            default -> throw new IllegalArgumentException("the " + protocol + " protocol carries counts, not samples");
        }
        send();
    }

    /** Sends a stream's last element, which has no end. */
    public void finish() {
        if (open > 0) {
            putOpen();
        }
        send();
    }

    private void addElement(int count) {
        if (count > 0 && nextIsDark != openIsDark) {
            putOpen();
            openIsDark = nextIsDark;
        }
        open += count;
        nextIsDark = !nextIsDark;
    }

    private void putOpen() {
        int word = (int) Math.min(open, LARGEST_WORD);
        switch (protocol) {
            case U16LE -> putWord(word);
            case U16BE -> putWord(Character.reverseBytes((char) word));
            default -> print(Math.min(open, Integer.MAX_VALUE) + "\r\n");
        }
        open = 0;
    }

    /** The line lies in the middle of the sensor, with its end pixels drawn out, or is thinned to fit. */
    private void putReply(int[] samples, int offset, int length) {
        long white = 1;
        for (int i = offset; i < offset + length; i++) {
            white = Math.max(white, samples[i]);
        }
        double step = Math.max(1, (double) length / Tcd1304Receiver.ACTIVE_PIXELS);
        double middle = Tcd1304Receiver.FIRST_ACTIVE + Tcd1304Receiver.ACTIVE_PIXELS / 2.0;
        for (int pixel = 0; pixel < Tcd1304Receiver.PIXELS && length > 0; pixel++) {
            int at = (int) Math.max(0, Math.min(length - 1, length / 2.0 + (pixel - middle) * step));
            putWord((int) (Tcd1304Receiver.FULL_SCALE * (white - Math.max(0, samples[offset + at])) / white));
        }
    }

    private void putWord(int word) {
        scan.write(word);
        scan.write(word >> Byte.SIZE);
    }

    private void print(String text) {
        scan.writeBytes(text.getBytes(US_ASCII));
    }

    private void send() {
        if (scan.size() > 0) {
            out.write(scan.toByteArray(), 0, scan.size());
            scan.reset();
        }
    }
}
