package org.scanwedge.hal.recording;

import org.scanwedge.engine.Decoder;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Parses the bytes of .scan text, pushed in pieces of any size, without allocating. A line reaches the consumer whole
 * or not at all, and parsing goes on at the line after a faulty one.
 */
public final class ScanParser {
    /** The time from one scan to the next where a recording does not tell. */
    public static final int SCAN_INTERVAL_MS = ScanConsumer.INTERVAL_MS;

    public static final int MAX_LINE_BYTES = 16 << 20;
    static final int MAX_HEADER_LINES = 32;

    /** A piece is parsed fastest if its array goes on for this many bytes beyond it. */
    public static final int SLACK = Digits.BLOCK + Digits.MOST;

    private static final long SEPARATORS = 1L << ' ' | 1L << '\t' | 1L << ',' | 1L << ';' | 1L << '\'';
    private static final long NO_TIME = -1;
    private static final int UNQUOTED = -1;

    /** Why a line was dropped. */
    public enum Fault {
        NOT_A_COUNT,
        NOT_A_TIME,
        NOT_TEXT,
        SPLIT_CELL,
        TOO_MANY_COUNTS,
        LINE_TOO_LONG
    }

    /** Hears of each dropped line. */
    @FunctionalInterface
    public interface FaultListener {
        void onFault(Fault fault);
    }

    private final ScanConsumer consumer;
    private final FaultListener faults;
    private final int[] counts = new int[Decoder.MAX_COUNTS];
    private final Field field = new Field();

    private long line = 1;
    private long lastTimeMs = -SCAN_INTERVAL_MS;
    private int headerLinesLeft = MAX_HEADER_LINES;
    private boolean sawScan;
    private boolean afterCarriageReturn;

    private long lineBytes;
    private long timeMs = NO_TIME;
    private int length;
    private int words;
    private int cellStart = UNQUOTED;
    private int mostInCell;
    private boolean titled;
    private boolean inComment;
    private boolean dropped;
    private final Field culprit = new Field();

    public ScanParser(ScanConsumer consumer, FaultListener faults) {
        this.consumer = consumer;
        this.faults = faults;
    }

    public void push(byte[] bytes, int offset, int size) {
        int end = offset + size;
        int at = offset;
        while (at < end) {
            int from = at;
            if (inComment || dropped) {
                at = skipLine(bytes, at, end);
            } else if (field.isEmpty()) {
                at = takePlainCounts(bytes, at, end);
            }
            if (at > from) {
                afterCarriageReturn = false;
                countBytes(at - from);
            }
            if (at < end) {
                take(bytes[at++] & 0xFF);
            }
        }
    }

    /** Takes a last line that has no line ending. */
    public void finish() {
        endLine();
    }

    /** Forgets the line in progress, as when its source is unplugged. */
    public void reset() {
        field.clear();
        lineBytes = 0;
        timeMs = NO_TIME;
        length = 0;
        words = 0;
        cellStart = UNQUOTED;
        mostInCell = 0;
        titled = false;
        inComment = false;
        dropped = false;
    }

    /** {@return the number, from 1, of the line in progress} */
    public long line() {
        return line;
    }

    public boolean sawScan() {
        return sawScan;
    }

    public boolean sawHeader() {
        return headerLinesLeft < MAX_HEADER_LINES;
    }

    /** {@return the field that the last fault was found in} */
    public String culprit() {
        return culprit.toString();
    }

    /** The fast path: short counts, each followed by a separator. */
    private int takePlainCounts(byte[] bytes, int from, int end) {
        int[] scan = counts;
        int filled = length;
        int at = from;
        for (int block = from; block < end && block <= bytes.length - SLACK; block += Digits.BLOCK) {
            for (long others = Digits.othersInBlock(bytes, block); others != 0; others &= others - 1) {
                int stop = block + Long.numberOfTrailingZeros(others);
                if (stop >= end
                        || stop - at > Digits.MOST
                        || filled == scan.length
                        || !isSeparator(bytes[stop] & 0xFF)) {
                    length = filled;
                    return at;
                }
                if (stop > at) {
                    scan[filled++] = Digits.parse(bytes, at, stop - at);
                }
                at = stop + 1;
            }
        }
        length = filled;
        return at;
    }

    private static boolean isSeparator(int character) {
        return character < Long.SIZE && (SEPARATORS >>> character & 1) != 0;
    }

    private static int skipLine(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        return at;
    }

    private void countBytes(int more) {
        boolean withinLimit = lineBytes <= MAX_LINE_BYTES;
        lineBytes += more;
        if (withinLimit && lineBytes > MAX_LINE_BYTES) {
            drop(Fault.LINE_TOO_LONG);
        }
    }

    private void take(int character) {
        boolean secondOfPair = character == '\n' && afterCarriageReturn;
        afterCarriageReturn = character == '\r';
        if (secondOfPair) {
            return;
        }
        if (character == '\n' || character == '\r') {
            endLine();
            return;
        }
        countBytes(1);
        if (character == '#' || isSeparator(character)) {
            endField();
            inComment = character == '#';
        } else if (character == '"') {
            takeQuote();
        } else if (character < ' ') {
            drop(Fault.NOT_TEXT);
        } else {
            field.append(character);
        }
    }

    private void takeQuote() {
        endField();
        if (cellStart == UNQUOTED) {
            cellStart = length;
        } else {
            mostInCell = Math.max(mostInCell, length - cellStart);
            cellStart = UNQUOTED;
        }
    }

    private void endField() {
        if (field.isEmpty() || dropped) {
            return;
        }
        if (field.isTime() && length == 0 && words == 0 && timeMs == NO_TIME) {
            timeMs = field.time();
            if (timeMs < 0) {
                culprit.copy(field);
                drop(Fault.NOT_A_TIME);
            }
        } else {
            takeCount(field.count());
        }
        field.clear();
    }

    private void takeCount(int count) {
        if (count < 0) {
            takeWord();
        } else if (length == counts.length) {
            drop(Fault.TOO_MANY_COUNTS);
        } else {
            counts[length++] = count;
        }
    }

    private void takeWord() {
        if (words++ == 0) {
            culprit.copy(field);
        }
        titled |= field.hasLetter();
        if (sawScan || headerLinesLeft == 0 || timeMs != NO_TIME) {
            drop(Fault.NOT_A_COUNT);
        }
    }

    private void endLine() {
        endField();
        if (!dropped && words > 0) {
            takeHeader();
        } else if (!dropped && mostInCell > 1 && mostInCell < length) {
            drop(Fault.SPLIT_CELL); // Quotes hold one count or a whole scan; "1,024" among others is neither.
        } else if (!dropped && (length > 0 || timeMs != NO_TIME)) {
            sawScan = true;
            lastTimeMs = timeMs == NO_TIME ? lastTimeMs + SCAN_INTERVAL_MS : timeMs;
            consumer.begin(lastTimeMs);
            consumer.counts(counts, 0, length);
            consumer.end();
        }
        line++;
        reset();
    }

    /** A title is mostly words. A line of mostly counts is a damaged scan, which must not vanish unreported. */
    private void takeHeader() {
        if (titled && length <= words) {
            headerLinesLeft--;
        } else {
            drop(Fault.NOT_A_COUNT);
        }
    }

    private void drop(Fault fault) {
        dropped = true;
        faults.onFault(fault);
    }
}
