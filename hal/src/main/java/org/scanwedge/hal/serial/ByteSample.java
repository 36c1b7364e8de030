package org.scanwedge.hal.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.ScanTee;

/** The first of some bytes from a board, and what they look like. Only a quotation allocates. */
final class ByteSample {
    private static final int CAPACITY = 4096;
    private static final int QUOTED_BYTES = 60;

    /** Fewer counts than the shortest label has say nothing of a protocol. */
    private static final int ENOUGH_COUNTS = 16;

    /** From one count to the next, the high byte changes at least this many times less than the low one. */
    private static final int STEADIER = 3;

    private static final byte[] ONE_SCAN = {'1', '\n'};

    private final byte[] bytes = new byte[CAPACITY];
    private final Counters found = new Counters();
    private final Receiver frames =
            new FrameReceiver(new ScanTee(), (sent, offset, length) -> {}, new ScanClock(() -> 0), found);
    private final ScanParser lines = new ScanParser(new ScanTee(), fault -> found.badFrames++);
    private int size;

    ByteSample() {
        lines.push(ONE_SCAN, 0, ONE_SCAN.length); // Before its first scan, a parser takes words for a title.
    }

    void add(byte[] more, int length) {
        int taken = Math.min(length, CAPACITY - size);
        System.arraycopy(more, 0, bytes, size, taken);
        size += taken;
    }

    void clear() {
        size = 0;
    }

    boolean isText() {
        int text = 0;
        for (int i = 0; i < size; i++) {
            text += bytes[i] >= ' ' || Character.isWhitespace(bytes[i]) ? 1 : 0;
        }
        return text >= size * 0.95;
    }

    /** {@return whether there are many bytes, in which no counts can be made out} */
    boolean isNoise() {
        return size >= CAPACITY / 8 && wordProtocol() == null;
    }

    /** {@return the protocol that the bytes look like, if the one in use cannot read that} */
    @Nullable
    Protocol likelierThan(Protocol used) {
        Protocol likely = hasFrames() ? Protocol.FRAMES : isText() ? textProtocol() : wordProtocol();
        boolean readable = likely == used
                || (likely == Protocol.TEXT && used == Protocol.STREAM)
                || (likely == Protocol.U16LE && used == Protocol.TCD1304);
        return readable ? null : likely;
    }

    /**
     * {@return where the next line begins that a protocol of text cannot read, or -1}
     *
     * @param from where a line begins
     */
    int nextBadLine(Protocol protocol, int from) {
        for (int start = from, end = lineEnd(start); end < size; start = end + 1, end = lineEnd(start)) {
            if (protocol == Protocol.TEXT ? isBadScan(start, end) : hasForeignBytes(start, end)) {
                return start;
            }
        }
        return -1;
    }

    int lineEnd(int from) {
        int end = from;
        while (end < size && !isLineEnd(bytes[end])) {
            end++;
        }
        return end;
    }

    static boolean isLineEnd(byte next) {
        return next == '\n' || next == '\r';
    }

    /** {@return the line that begins here, in quotes, with all but printable ASCII escaped} */
    String quoteLine(int from) {
        String line = quote(from, lineEnd(from));
        boolean cut = lineEnd(from) - from > QUOTED_BYTES;
        return cut && isBadScan(from, lineEnd(from)) && !lines.culprit().isEmpty()
                ? line + ", which holds " + escape(lines.culprit())
                : line;
    }

    String quoteStart() {
        return quote(0, Math.min(size, isText() ? size : QUOTED_BYTES / 4));
    }

    private String quote(int from, int to) {
        return escape(new String(bytes, from, Math.min(to - from, QUOTED_BYTES), ISO_8859_1))
                + (to - from > QUOTED_BYTES ? "..." : "");
    }

    private static String escape(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(next -> quoted.append(next < ' ' || next > '~' ? "\\x%02x".formatted(next) : (char) next));
        return quoted.append('"').toString();
    }

    private boolean isBadScan(int from, int end) {
        long before = found.badFrames;
        lines.push(bytes, from, end - from);
        lines.finish();
        return found.badFrames > before;
    }

    private boolean hasForeignBytes(int from, int end) {
        for (int i = from; i < end && bytes[i] != '#'; i++) {
            if (DecimalReceiver.isForeign(bytes[i] & 0xFF)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasFrames() {
        long before = found.goodFrames;
        frames.reset();
        frames.receive(bytes, 0, size);
        return found.goodFrames > before;
    }

    /** Lines of a count or two, or no lines at all, mark no scans; unless all are alike, as sweeps of an empty desk are. */
    private @Nullable Protocol textProtocol() {
        int counts = 0;
        int inLine = 0;
        int mostInLine = 0;
        boolean timed = false;
        double count = 0;
        double least = Double.MAX_VALUE;
        double most = 0;
        for (int i = 0; i < size; i++) {
            timed |= bytes[i] == '@';
            if (Character.isDigit(bytes[i])) {
                count = 10 * count + bytes[i] - '0';
            } else if (i > 0 && Character.isDigit(bytes[i - 1])) {
                // The first may have been cut.
                least = counts++ == 0 ? least : Math.min(least, count);
                most = Math.max(most, count);
                count = 0;
                inLine++;
            }
            if (isLineEnd(bytes[i])) {
                mostInLine = Math.max(mostInLine, inLine);
                inLine = 0;
            }
        }
        if (counts < ENOUGH_COUNTS || most < 1.5 * least) {
            return null;
        }
        return timed || mostInLine > 2 ? Protocol.TEXT : Protocol.STREAM;
    }

    private @Nullable Protocol wordProtocol() {
        long firsts = 0;
        long seconds = 0;
        for (int i = 0; i + 3 < size; i += 2) {
            firsts += Math.abs((bytes[i] & 0xFF) - (bytes[i + 2] & 0xFF));
            seconds += Math.abs((bytes[i + 1] & 0xFF) - (bytes[i + 3] & 0xFF));
        }
        if (size < 2 * ENOUGH_COUNTS) {
            return null;
        }
        return firsts > STEADIER * seconds ? Protocol.U16LE : seconds > STEADIER * firsts ? Protocol.U16BE : null;
    }
}
