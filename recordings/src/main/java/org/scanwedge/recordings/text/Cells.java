package org.scanwedge.recordings.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row of a table, as numbers. Captures run to a hundred million rows, so this makes no garbage, as the
 * CSV libraries do for every cell. A comma that does not separate is a decimal comma. A number with a unit is
 * scaled to seconds or volts.
 */
public final class Cells {
    /** As a separator, any run of spaces. */
    public static final char SPACES = ' ';

    /** A level of this size or more is beyond an instrument's range. SCPI instruments write 9.9e37 for that. */
    public static final double OVER_RANGE = 9.89e37;

    private static final int MAX_QUOTED_BYTES = 40;
    private static final long MAX_MANTISSA = Long.MAX_VALUE / 10 - 9;
    private static final double WORD = Double.POSITIVE_INFINITY;

    /** What instruments write where a channel has no data. */
    private static final byte[][] NO_VALUE = spellings("X", "NaN", "nan", "NAN");

    private static final byte[][] INFINITY =
            spellings("Inf", "inf", "INF", "Infinity", "infinity", "INFINITY", "\u221E");

    private static final double[] POWERS_OF_TEN = new double[64];

    static {
        Arrays.setAll(POWERS_OF_TEN, power -> Math.pow(10, power));
    }

    private byte[] bytes = {};
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private double[] values = new double[16];
    private @Nullable Unit[] units = new Unit[16];
    private int count;

    private static byte[][] spellings(String... words) {
        return Stream.of(words).map(word -> word.getBytes(UTF_8)).toArray(byte[][]::new);
    }

    /** {@return what separates the cells of a row of numbers} */
    public static char separatorOf(String row) {
        for (char separator : ";\t|,".toCharArray()) {
            if (row.strip().indexOf(separator) >= 0) {
                return separator;
            }
        }
        return SPACES;
    }

    /** Takes the current line, which is borrowed until the next. Empty cells at its end are not counted. */
    public void split(Lines line, char separator) {
        split(line.bytes(), line.start(), line.end(), separator);
    }

    public void split(String row, char separator) {
        byte[] text = row.getBytes(UTF_8);
        split(text, 0, text.length, separator);
    }

    private void split(byte[] text, int from, int to, char separator) {
        bytes = text;
        count = 0;
        int start = from;
        // A spreadsheet that took the whole row for one cell saves it in one pair of quotes.
        boolean quotesCount = !isOneQuotation(from, to);
        boolean quoted = false;
        for (int at = from; at < to; at++) {
            if (text[at] == separator && !quoted && !(separator == SPACES && isUnitNext(at + 1, to))) {
                add(start, at, separator != SPACES);
                start = at + 1;
            } else if (text[at] == '"') {
                quoted ^= quotesCount;
            }
        }
        add(start, to, false);
        while (count > 0 && starts[count - 1] == ends[count - 1]) {
            count--;
        }
    }

    private boolean isUnitNext(int from, int to) {
        if (from == to || (bytes[from] >= ' ' && bytes[from] < 'A')) {
            return false;
        }
        int end = from;
        while (end < to && bytes[end] != SPACES) {
            end++;
        }
        return Unit.spelled(bytes, from, end) != null;
    }

    private boolean isOneQuotation(int from, int to) {
        if (from == to || bytes[from] != '"') {
            return false;
        }
        int close = from + 1;
        while (close < to && bytes[close] != '"') {
            close++;
        }
        return close >= to - 1;
    }

    private void add(int from, int to, boolean mayBeEmpty) {
        int start = from;
        int end = to;
        while (start < end && isPadding(bytes[start])) {
            start++;
        }
        while (start < end && isPadding(bytes[end - 1])) {
            end--;
        }
        if (start == end && !mayBeEmpty) {
            return;
        }
        if (count == values.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
            units = Arrays.copyOf(units, 2 * count);
        }
        starts[count] = start;
        ends[count] = end;
        units[count] = null;
        values[count] = parse(start, end);
        count++;
    }

    private static boolean isPadding(byte character) {
        return character == ' ' || character == '\t' || character == '"' || character == '\'';
    }

    private double parse(int from, int to) {
        if (from == to) {
            return Double.NaN;
        }
        double number = parseNumber(from, to);
        if (number != WORD) {
            return number;
        }
        if (isOneOf(INFINITY, from, to)) {
            return bytes[from] == '-' ? -OVER_RANGE : OVER_RANGE;
        }
        return isOneOf(NO_VALUE, from, to) ? Double.NaN : parseWithUnit(from, to);
    }

    /** Notes the unit of the cell in progress. A unit alone is still a word. */
    private double parseWithUnit(int from, int to) {
        int letters = to;
        while (letters > from && (bytes[letters - 1] < 0 || bytes[letters - 1] >= 'A')) {
            letters--;
        }
        int digits = letters;
        while (digits > from && bytes[digits - 1] == ' ') {
            digits--;
        }
        boolean noBreakSpace = to - letters > 2 && bytes[letters] == (byte) 0xC2 && bytes[letters + 1] == (byte) 0xA0;
        Unit unit = Unit.spelled(bytes, noBreakSpace ? letters + 2 : letters, to);
        double number = unit == null || digits == from ? WORD : unit.factor() * parseNumber(from, digits);
        units[count] = number != WORD || digits == from ? unit : null;
        return number;
    }

    private boolean isOneOf(byte[][] words, int from, int to) {
        int first = skipSign(from, to);
        for (byte[] word : words) {
            if (Arrays.equals(bytes, first, to, word, 0, word.length)) {
                return true;
            }
        }
        return false;
    }

    private double parseNumber(int from, int to) {
        int at = skipSign(from, to);
        long mantissa = 0;
        int power = 0;
        int digits = 0;
        boolean fraction = false;
        for (; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                boolean fits = mantissa <= MAX_MANTISSA;
                mantissa = fits ? 10 * mantissa + digit : mantissa;
                power += (fits ? 0 : 1) - (fraction ? 1 : 0);
                digits++;
            } else if (!fraction && (bytes[at] == '.' || bytes[at] == ',')) {
                fraction = true;
            } else {
                break;
            }
        }
        double size = at == to ? scale(mantissa, power) : withExponent(mantissa, power, at, to);
        return digits == 0 || size == WORD ? WORD : bytes[from] == '-' ? -size : size;
    }

    private double withExponent(long mantissa, int power, int from, int to) {
        int first = skipSign(from + 1, to);
        if ((bytes[from] != 'e' && bytes[from] != 'E') || first == to || to - first > 3) {
            return WORD;
        }
        int exponent = 0;
        for (int at = first; at < to; at++) {
            if (bytes[at] < '0' || bytes[at] > '9') {
                return WORD;
            }
            exponent = 10 * exponent + bytes[at] - '0';
        }
        return scale(mantissa, power + (bytes[from + 1] == '-' ? -exponent : exponent));
    }

    private static double scale(long mantissa, int power) {
        int size = Math.abs(power);
        double factor = size < POWERS_OF_TEN.length ? POWERS_OF_TEN[size] : Math.pow(10, size);
        return mantissa == 0 ? 0 : power < 0 ? mantissa / factor : mantissa * factor;
    }

    private int skipSign(int at, int to) {
        return at < to && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
    }

    public int count() {
        return count;
    }

    /** {@return a cell's number; NaN if it is empty or beyond the row, and infinity if it {@link #isWord}} */
    public double value(int cell) {
        return cell < count ? values[cell] : Double.NaN;
    }

    public boolean isWord(int cell) {
        return value(cell) == WORD;
    }

    /** {@return the unit that a cell ends in, or consists of} */
    public @Nullable Unit unit(int cell) {
        return cell >= 0 && cell < count ? units[cell] : null;
    }

    public String text(int cell) {
        return cell < count ? new String(bytes, starts[cell], ends[cell] - starts[cell], UTF_8) : "";
    }

    /** {@return a cell in quotes, short enough for a message} */
    public String quote(int cell) {
        String text = text(cell);
        return "'" + (text.length() > MAX_QUOTED_BYTES ? text.substring(0, MAX_QUOTED_BYTES) + "..." : text) + "'";
    }
}
