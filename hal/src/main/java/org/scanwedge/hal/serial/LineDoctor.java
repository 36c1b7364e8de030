package org.scanwedge.hal.serial;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.scanwedge.hal.scanner.Counters;

/**
 * Looks at a newly opened line's bytes, a second at a time until something reads, and says what is likely wrong. Each
 * finding is told once.
 */
final class LineDoctor {
    static final int WINDOW_MS = 1000;

    /** An Arduino restarts when its port is opened, and is silent for up to 3 s. */
    private static final int SILENCE_MS = 5000;

    private static final int ENOUGH_BYTES = 16;

    private enum Finding {
        SILENCE,
        OTHER_PROTOCOL,
        NOTHING_VALID,
        /** Often a greeting, which must not hide the next finding. */
        ONE_BAD_LINE,
        BAD_LINES
    }

    private final Protocol protocol;
    private final Counters counters;
    private final Consumer<CharSequence> log;
    private final ByteSample sample = new ByteSample();
    private final Set<Finding> told = EnumSet.noneOf(Finding.class);

    private boolean watching;
    private int baud;
    private long openedMs;
    private long goodAtOpen;
    private long scansAtOpen;
    private long bytes;
    private long lastByteMs;
    private boolean inLine;
    private boolean inWord;

    // Of the window in hand.
    private long firstByteMs;
    private long windowBytes;
    private boolean beganInLine;

    LineDoctor(Protocol protocol, Counters counters, Consumer<CharSequence> log) {
        this.protocol = protocol;
        this.counters = counters;
        this.log = log;
    }

    /** The baud rate is 0 for a pipe. */
    void begin(int openedBaud, long nowMs) {
        watching = true;
        baud = openedBaud;
        openedMs = nowMs;
        goodAtOpen = counters.goodFrames;
        scansAtOpen = counters.scans;
        bytes = 0;
        windowBytes = 0;
        inLine = false;
        inWord = false;
        told.clear();
        sample.clear();
    }

    /** Something was read, so the line works. */
    void stop() {
        watching = false;
    }

    void observe(byte[] received, int length, long nowMs) {
        if (!watching) {
            return;
        }
        if (length > 0) {
            collect(received, length, nowMs);
        }
        if (nowMs - firstByteMs >= WINDOW_MS) {
            examine();
        }
        if (bytes < ENOUGH_BYTES && counters.goodFrames == goodAtOpen && nowMs - openedMs >= SILENCE_MS) {
            if (told.add(Finding.SILENCE)) {
                log.accept("no data yet"
                        + (baud == 0 ? "" : "; if the engine is scanning, check the wiring, " + options()));
            }
        }
    }

    /** Looks at the bytes in hand, if there are enough. */
    void examine() {
        if (!watching || windowBytes < ENOUGH_BYTES) {
            return;
        }
        Protocol likelier = sample.likelierThan(protocol);
        if (likelier != null) {
            if (told.add(Finding.OTHER_PROTOCOL)) {
                log.accept(nothingValid() + "they look like " + likelier + ": try --protocol " + likelier
                        + (protocol.isWords() && likelier.isWords()
                                ? ", unless a byte was lost since the last pause"
                                : "")
                        + beginning());
            }
        } else if (!(protocol.isText() && sample.isText() && toldOfBadLine()) && isGibberish()) {
            if (told.add(Finding.NOTHING_VALID)) {
                log.accept(nothingValid() + remedy() + beginning());
            }
        }
        windowBytes = 0;
        sample.clear();
    }

    private void collect(byte[] received, int length, long nowMs) {
        inWord &= nowMs - lastByteMs < StreamReceiver.PAUSE_MS;
        // A sample must begin where a word does, or it would seem to have the other byte order.
        if (windowBytes > 0 || !inWord || protocol.isText()) {
            if (windowBytes == 0) {
                firstByteMs = nowMs;
                beganInLine = inLine;
            }
            windowBytes += length;
            sample.add(received, length);
        }
        bytes += length;
        lastByteMs = nowMs;
        inWord ^= length % 2 == 1;
        inLine = !ByteSample.isLineEnd(received[length - 1]);
    }

    /** {@return whether there is a bad line, which has now been shown, or one like it} */
    private boolean toldOfBadLine() {
        int first = sample.nextBadLine(protocol, beganInLine ? sample.lineEnd(0) : 0);
        if (first < 0) {
            return false;
        }
        boolean more = sample.nextBadLine(protocol, sample.lineEnd(first)) >= 0;
        if (told.add(more ? Finding.BAD_LINES : Finding.ONE_BAD_LINE)) {
            log.accept((more ? "lines hold more than counts; the first: " : "a line holds more than counts: ")
                    + sample.quoteLine(first));
        }
        return true;
    }

    private boolean isGibberish() {
        return switch (protocol) {
            case FRAMES -> counters.goodFrames == goodAtOpen;
            case TEXT -> counters.scans == scansAtOpen || !sample.isText();
            case STREAM -> !sample.isText();
            // Any bytes are words.
            case U16LE, U16BE -> sample.isText() || sample.isNoise();
            // A reply takes most of a window.
            case TCD1304 -> counters.goodFrames == goodAtOpen && counters.badFrames > 0;
        };
    }

    private String nothingValid() {
        return bytes + " bytes came, but nothing valid in the " + protocol + " protocol; ";
    }

    private String beginning() {
        return ". They begin " + sample.quoteStart();
    }

    private String remedy() {
        if (!sample.isText()) {
            return (protocol.isText() ? "they are not text: check " : "check ") + options();
        }
        return protocol == Protocol.TEXT
                ? "each line must hold the counts of one scan, and end with a line feed"
                : "they look like text: try --protocol text or stream";
    }

    private String options() {
        return (baud == 0 ? "" : "--baud (now " + baud + ") and ") + "--protocol (" + Protocol.NAMES + ")";
    }
}
