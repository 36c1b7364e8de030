package org.scanwedge.hal.serial;

import java.util.Locale;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.ScanConsumer;

/** What a scan engine speaks on its serial line. */
public enum Protocol {
    FRAMES(1_000_000),
    TEXT(1_000_000),
    STREAM(1_000_000),
    U16LE(1_000_000),
    U16BE(1_000_000),
    TCD1304(115_200);

    public static final String NAMES = "frames, text, stream, u16le, u16be or tcd1304";

    private final int defaultBaud;

    Protocol(int defaultBaud) {
        this.defaultBaud = defaultBaud;
    }

    /** The protocol with a name, or else an IllegalArgumentException whose message is for users. */
    public static Protocol named(String name) {
        for (Protocol protocol : values()) {
            if (protocol.name().equalsIgnoreCase(name)) {
                return protocol;
            }
        }
        throw new IllegalArgumentException("unknown protocol '" + name + "': use " + NAMES);
    }

    public int defaultBaud() {
        return defaultBaud;
    }

    public boolean isText() {
        return this == TEXT || this == STREAM;
    }

    boolean isWords() {
        return this == U16LE || this == U16BE;
    }

    /** A receiver that hands scans to {@code scans} and writes its own part of the talk to {@code engine}. */
    public Receiver receiver(ScanConsumer scans, ByteSink engine, ScanClock clock, Counters counters) {
        return switch (this) {
            case FRAMES -> new FrameReceiver(scans, engine, clock, counters);
            case TEXT -> new TextReceiver(scans, clock, counters);
            case STREAM -> new DecimalReceiver(scans, clock, counters);
            case U16LE, U16BE -> new WordReceiver(this == U16BE, scans, clock, counters);
            case TCD1304 -> new Tcd1304Receiver(scans, engine, clock, counters);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
