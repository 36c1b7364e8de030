package org.scanwedge.recordings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.recordings.text.BlockStream;
import org.scanwedge.recordings.text.Lines;

/** Presents a serial monitor's log, line for line, as the board's own text. */
final class SerialLog extends BlockStream {
    private static final long DAY_MS = 86_400_000;

    static final String DATE = "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}";

    /** Any date and the time of day: {@code [2026-01-05 12:01:02.345]}. */
    private static final String TIME_OF_DAY = "[\\s\"\\[(]{0,8}"
            + "(?:" + DATE + "[ T_]|(?:\\p{Alpha}{3} ){1,2} ?\\d\\d? )?"
            + "(?<h>\\d\\d?):(?<m>\\d\\d):(?<s>\\d\\d)(?:[.:](?<f>\\d{1,9})(?:,\\d{3}(?=]))?|,(?<g>\\d{3})(?=[\\]\\s]))?"
            + "(?:Z|[-+]\\d\\d:?\\d\\d| [AP]M)?[\\])\"]?";

    /** Seconds since the start, in brackets and perhaps with the step after them, or since 1970. */
    private static final String SECONDS =
            "(?:\\[ {0,12}|(?=\\d{10}\\.))(?<seconds>\\d{1,10}\\.\\d{1,9})(?:(?: \\d{1,9}\\.\\d{1,9})?]|(?=\\s))";

    /** The head of a line in ESP-IDF's log, with milliseconds since the start: {@code I (1234) scan:}. */
    private static final String ESP_IDF = "[EWIDV] \\((?<ms>\\d{1,10})\\) [\\w.-]{1,32}(?=:)";

    /** What follows the time in Zephyr's log: {@code <inf> scan:}. */
    private static final String ZEPHYR = "<[a-z]{3}> [\\w.-]{1,32}:";

    /** A colour code as a monitor that shows no colour spells it out. */
    private static final Pattern SPELLED_COLOUR = Pattern.compile("(?:\u241B|\\^\\[)\\[[\\d;]{0,32}m");

    private static final Pattern STAMP =
            Pattern.compile("(?:" + TIME_OF_DAY + "|" + SECONDS + "|" + ESP_IDF + ")\\s*(?:->|[>:|]|" + ZEPHYR + ")?");

    private final Lines lines;
    private final boolean timed;
    private InputStream line = InputStream.nullInputStream();
    private long lastStampMs = -1;
    private long timeMs;

    /** If it is {@code timed}, the stamp before each scan becomes its @ time; otherwise it is dropped. */
    SerialLog(String name, InputStream in, boolean timed) {
        lines = new Lines(name, in);
        this.timed = timed;
    }

    static String withoutStamp(String line) {
        String text = withoutColour(line);
        Matcher stamp = STAMP.matcher(text);
        return stamp.lookingAt() ? text.substring(stamp.end()) : text;
    }

    private static String withoutColour(String text) {
        return SPELLED_COLOUR.matcher(text).replaceAll("");
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (line.available() == 0 && lines.next()) {
            line = new ByteArrayInputStream((convert(withoutColour(lines.text())) + "\n").getBytes(UTF_8));
        }
        return line.read(into, offset, length);
    }

    private String convert(String text) {
        Matcher stamp = STAMP.matcher(text);
        if (!stamp.lookingAt()) {
            return text;
        }
        advance(stamp);
        String rest = text.substring(stamp.end()).strip();
        // A board's own time is truer than that of the line's arrival.
        return !timed || rest.isEmpty() || rest.startsWith("@") ? rest : "@" + timeMs + " " + rest;
    }

    private void advance(Matcher stamp) {
        long stampMs = Math.round(1000 * seconds(stamp));
        if (lastStampMs >= 0) {
            long gapMs = Math.floorMod(stampMs - lastStampMs, DAY_MS);
            // Where stamps are whole seconds, the tick of a second is no sign of a pause.
            timeMs += stamp.group("h") != null && fraction(stamp) == null
                    ? Math.max(gapMs - 1000, ScanParser.SCAN_INTERVAL_MS)
                    : gapMs;
        }
        lastStampMs = stampMs;
    }

    private static double seconds(Matcher stamp) {
        if (stamp.group("ms") != null) {
            return Long.parseLong(stamp.group("ms")) / 1000.0;
        }
        if (stamp.group("seconds") != null) {
            return Double.parseDouble(stamp.group("seconds"));
        }
        return 3600.0 * Integer.parseInt(stamp.group("h"))
                + 60.0 * Integer.parseInt(stamp.group("m"))
                + Double.parseDouble(stamp.group("s") + "." + Objects.requireNonNullElse(fraction(stamp), ""));
    }

    private static @Nullable String fraction(Matcher stamp) {
        return stamp.group("f") != null ? stamp.group("f") : stamp.group("g");
    }
}
