package org.scanwedge.recordings;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scanwedge.recordings.capture.Table;
import org.scanwedge.recordings.capture.TableLayout;
import org.scanwedge.recordings.capture.ValueChangeDump;
import org.scanwedge.recordings.text.Cells;
import org.scanwedge.recordings.text.Lines;

/** Tells the form of a text recording from its first lines. It reads no further than it must, as a pipe may be live. */
final class TextHead {
    private static final int MAX_CHARACTERS = 1 << 18;
    private static final int ENOUGH_ROWS = 64;

    /** Room for the longest scan. The head is held twice while it is looked at, so this is less than a reader allows. */
    private static final int MAX_LINE_BYTES = 1 << 19;

    /** Without a header, fewer rows than this are no evidence of a table or a column. */
    private static final int FEWEST_ROWS = 16;

    /** The shortest symbol and its margins. */
    private static final int FEWEST_COUNTS = 19;

    private static final Pattern TIMED_SCAN = Pattern.compile("[\\s\"']*@");

    private static final Pattern BEGINS_WITH_NUMBER = Pattern.compile("[\\s\"']*[-+]?\\.?\\d");

    private static final Pattern DATE = Pattern.compile(SerialLog.DATE);

    /** Older Tektronix and LeCroy files have their notes in three columns before each channel's first samples. */
    private static final int NOTE_COLUMNS = 3;

    enum Form {
        SCANS,
        COLUMN,
        TABLE,
        VALUE_CHANGE_DUMP
    }

    private final List<String> preamble = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final Cells cells = new Cells();
    private final Form form;
    private String widestRow = "";
    private long firstRowLine;
    private final BitSet notes = new BitSet();
    private boolean logged;

    /** What is wrong with each of the first lines that begin like a row of a table, and are not one. */
    private final List<IOException> misfits = new ArrayList<>();

    /** Leaves the stream where it was. */
    TextHead(String name, BufferedInputStream in, boolean samples) throws IOException {
        in.mark(2 * MAX_CHARACTERS + 4 * MAX_LINE_BYTES);
        Form found;
        try {
            found = read(name, new Lines(name, in, MAX_LINE_BYTES), samples);
        } catch (Lines.TooLongException e) {
            found = Form.SCANS;
        }
        form = found;
        in.reset();
        in.mark(0);
    }

    Form form() {
        return form;
    }

    /** {@return whether a serial monitor has put its stamp before the lines} */
    boolean isLogged() {
        return logged;
    }

    TableLayout layout() {
        return new TableLayout(preamble, rows, widestRow, firstRowLine);
    }

    private Form read(String name, Lines lines, boolean samples) throws IOException {
        int characters = 0;
        while (rows.size() < ENOUGH_ROWS && characters < MAX_CHARACTERS && lines.next()) {
            characters += lines.text().length() + 1;
            String line = unstamped(lines.text());
            if (TIMED_SCAN.matcher(line).lookingAt()) {
                return Form.SCANS;
            }
            if (ValueChangeDump.beginsWith(line)) {
                return Form.VALUE_CHANGE_DUMP;
            }
            double[] row = numbers(line);
            if (isScan(row, samples)) {
                return Form.SCANS;
            }
            if (row.length > 0) {
                addRow(row, line, lines.number());
            } else if (cells.count() > 0 && rows.size() < FEWEST_ROWS) {
                noteMisfit(line, lines);
                rows.clear();
                preamble.add(line);
            }
        }
        if (rows.isEmpty() && !logged && misfits.size() == FEWEST_ROWS) {
            throw misfits.get(0);
        }
        return rows.isEmpty() ? Form.SCANS : formOfRows(name, samples);
    }

    /** A short row may begin with what looks like a stamp, and is then a table's, with its own time. */
    private String unstamped(String line) {
        int numbers = numbers(line).length;
        String rest = numbers > 0 && numbers < FEWEST_COUNTS ? line : SerialLog.withoutStamp(line);
        boolean stamped = rest.length() < line.length();
        logged = stamped ? logged || rest.chars().anyMatch(Character::isDigit) : logged && numbers == 0;
        return rest;
    }

    /** So long a row is a table's only if its levels are bits, or if it has fractions, which no count has. */
    private boolean isScan(double[] row, boolean samples) {
        return row.length >= FEWEST_COUNTS
                && !all(Arrays.copyOfRange(row, 1, row.length), TextHead::isBit)
                && (samples || all(row, TextHead::isCount) || !isUnderTime(row.length));
    }

    /** {@return whether the last line of text is the header of a table, of a time and so many columns in all} */
    private boolean isUnderTime(int columns) {
        String header = preamble.isEmpty() ? "" : preamble.get(preamble.size() - 1);
        return new TableLayout(preamble, List.of(new double[columns]), header, 0).isAnnounced();
    }

    private void noteMisfit(String line, Lines place) {
        if (misfits.size() < FEWEST_ROWS
                && cells.count() < FEWEST_COUNTS
                && BEGINS_WITH_NUMBER.matcher(line).lookingAt()) {
            int word = IntStream.range(0, cells.count())
                    .filter(cells::isWord)
                    .findFirst()
                    .orElse(0);
            misfits.add(place.refuse(cells.quote(word) + " is not a plain number; save the table without words or"
                    + " thousands separators, and with decimal points"));
        }
    }

    /** {@return a row's numbers, as {@link Cells#value} gives them; nothing for a line of text} */
    private double[] numbers(String line) {
        cells.split(line, Cells.separatorOf(line));
        findNotes();
        double[] row = new double[cells.count()];
        Arrays.setAll(row, cell -> notes.get(cell) ? Double.POSITIVE_INFINITY : cells.value(cell));
        if (cells.isWord(0) && !notes.get(0) && row.length > 1 && !Double.isNaN(Table.isoTime(cells.text(0)))) {
            row[0] = Table.isoTime(cells.text(0));
        }
        long numbers = Arrays.stream(row).filter(Double::isFinite).count();
        boolean words = IntStream.range(0, row.length)
                .anyMatch(cell ->
                        Double.isInfinite(row[cell]) && !notes.get(cell) && (cell == 0 || cells.unit(cell) == null));
        boolean withNotes = numbers > 1
                && (!Double.isInfinite(row[0]) || DATE.matcher(cells.text(0)).matches())
                && !preamble.isEmpty();
        return numbers > 0 && (!words || withNotes) ? row : new double[0];
    }

    private void findNotes() {
        for (int cell = 0; cell < cells.count() - NOTE_COLUMNS - 1; cell++) {
            if (cells.isWord(cell)
                    && cells.text(cell).equals("Record Length")
                    && !Double.isFinite(cells.value(cell + NOTE_COLUMNS - 1))
                    && Double.isFinite(cells.value(cell + NOTE_COLUMNS))) {
                notes.set(cell, cell + NOTE_COLUMNS);
            }
        }
    }

    private void addRow(double[] row, String line, long number) {
        if (rows.isEmpty()) {
            firstRowLine = number;
        }
        if (rows.isEmpty() || row.length >= rows.get(0).length) {
            widestRow = line;
        }
        rows.add(row);
    }

    private Form formOfRows(String name, boolean samples) throws IOException {
        TableLayout layout = layout();
        if (layout.isAnnounced()) {
            return Form.TABLE;
        }
        if (rows.size() < FEWEST_ROWS) {
            return Form.SCANS;
        }
        if (layout.hasOnlyDurations()) {
            throw new IOException(
                    name + ":" + firstRowLine + ": times that neither rise nor fall; if they are the widths"
                            + " of bars and spaces, save them as whole numbers without a unit");
        }
        boolean counts = rows.stream().allMatch(row -> all(row, TextHead::isCount));
        if (!counts || layout.hasTime() || rows.stream().allMatch(row -> all(row, TextHead::isBit))) {
            return Form.TABLE;
        }
        if (Cells.separatorOf(widestRow) == ','
                && IntStream.range(2, rows.get(0).length).anyMatch(this::isUnderTime)) {
            throw new IOException(
                    name + ":" + firstRowLine + ": more cells than the header has; save with decimal points");
        }
        if (rows.stream().anyMatch(row -> row.length > 1)) {
            return Form.SCANS;
        }
        return samples ? Form.TABLE : Form.COLUMN;
    }

    private static boolean isCount(double value) {
        return value >= 0 && value % 1 == 0;
    }

    private static boolean isBit(double value) {
        return value == 0 || value == 1;
    }

    /** Cells without a number pass. */
    private static boolean all(double[] row, DoublePredicate test) {
        return Arrays.stream(row).allMatch(value -> !Double.isFinite(value) || test.test(value));
    }
}
