package org.scanwedge.simulator.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.simulator.text.Lines;

/** Presents a serial monitor's log as .scan text, line for line: the time of day before a scan becomes its @ time. */
final class SerialLog extends InputStream {
    private static final long DAY_MS = 86_400_000;

    /** Any date, the time of day, and what monitors put after it: {@code [2026-01-05 12:01:02.345]}, {@code ->}. */
    private static final Pattern STAMP = Pattern.compile("[\\s\"\\[(]{0,8}"
            + "(?:\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}[ T_]|(?:\\p{Alpha}{3} ){1,2} ?\\d\\d? )?"
            + "(?<h>\\d\\d?):(?<m>\\d\\d):(?<s>\\d\\d)(?:[.:](?<f>\\d{1,9})|,(?<g>\\d{3})(?=[\\]\\s]))?"
            + "(?:Z|[-+]\\d\\d:?\\d\\d| [AP]M)?[\\])\"]?\\s*(?:->|[>:|])?");

    private static final Pattern NUMBERS = Pattern.compile("[\\s,;\"]*@?\\d[\\d\\s,;.\"]*");

    private final Lines lines;
    private InputStream line = InputStream.nullInputStream();
    private long lastStampMs = -1;
    private long timeMs;

    SerialLog(String name, InputStream in) {
        lines = new Lines(name, in);
    }

    static boolean isStampedScan(String text) {
        Matcher stamp = STAMP.matcher(text);
        return stamp.lookingAt() && NUMBERS.matcher(text.substring(stamp.end())).matches();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (line.available() == 0 && lines.next()) {
            line = new ByteArrayInputStream((convert(lines.text()) + "\n").getBytes(UTF_8));
        }
        return line.read(into, offset, length);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    private String convert(String text) {
        Matcher stamp = STAMP.matcher(text);
        if (!stamp.lookingAt()) {
            return text;
        }
        advance(stamp);
        String rest = text.substring(stamp.end()).strip();
        // A board's own time is truer than that of the line's arrival.
        return rest.isEmpty() || rest.startsWith("@") ? rest : "@" + timeMs + " " + rest;
    }

    private void advance(Matcher stamp) {
        String fraction = stamp.group("f") != null ? stamp.group("f") : stamp.group("g");
        long seconds = 3600 * Long.parseLong(stamp.group("h"))
                + 60 * Long.parseLong(stamp.group("m"))
                + Long.parseLong(stamp.group("s"));
        long stampMs = 1000 * seconds + (fraction == null ? 0 : Long.parseLong((fraction + "00").substring(0, 3)));
        if (lastStampMs >= 0) {
            long gapMs = Math.floorMod(stampMs - lastStampMs, DAY_MS);
            // Where stamps are whole seconds, the tick of a second is no sign of a pause.
            timeMs += fraction == null ? Math.max(gapMs - 1000, ScanParser.SCAN_INTERVAL_MS) : gapMs;
        }
        lastStampMs = stampMs;
    }
}
