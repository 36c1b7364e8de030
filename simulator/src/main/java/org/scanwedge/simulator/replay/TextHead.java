package org.scanwedge.simulator.replay;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.scanwedge.simulator.capture.Table;
import org.scanwedge.simulator.capture.TableLayout;
import org.scanwedge.simulator.capture.ValueChangeDump;
import org.scanwedge.simulator.text.Cells;
import org.scanwedge.simulator.text.Lines;

/** Tells the form of a text recording from its first lines. It reads no further than it must, as a pipe may be live. */
final class TextHead {
    private static final int MAX_CHARACTERS = 1 << 18;
    private static final int ENOUGH_ROWS = 64;

    /** Without a header, fewer rows than this are no evidence of a table or a column. */
    private static final int FEWEST_ROWS = 16;

    /** The shortest symbol and its margins. */
    private static final int FEWEST_COUNTS = 19;

    private static final Pattern TIMED_SCAN = Pattern.compile("[\\s\"']*@");

    /** Older Tektronix and LeCroy files have their notes in three columns beside the first samples. */
    private static final int NOTE_COLUMNS = 3;

    enum Form {
        SCANS,
        COLUMN,
        SERIAL_LOG,
        TABLE,
        VALUE_CHANGE_DUMP
    }

    private final List<String> preamble = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final Cells cells = new Cells();
    private final Form form;
    private char separator;
    private long firstRowLine;
    private int noteColumns;

    /** Leaves the stream where it was. */
    TextHead(String name, BufferedInputStream in, boolean samples) throws IOException {
        in.mark(2 * MAX_CHARACTERS + 4 * Lines.MAX_BYTES);
        Form found;
        try {
            found = read(new Lines(name, in), samples);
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

    TableLayout layout() {
        return new TableLayout(preamble, rows, separator, firstRowLine);
    }

    private Form read(Lines lines, boolean samples) throws IOException {
        int characters = 0;
        while (rows.size() < ENOUGH_ROWS && characters < MAX_CHARACTERS && lines.next()) {
            String line = lines.text();
            characters += line.length() + 1;
            if (TIMED_SCAN.matcher(line).lookingAt()) {
                return Form.SCANS;
            }
            if (ValueChangeDump.beginsWith(line)) {
                return Form.VALUE_CHANGE_DUMP;
            }
            double[] row = numbers(line);
            if (row.length >= FEWEST_COUNTS && !all(Arrays.copyOfRange(row, 1, row.length), TextHead::isBit)) {
                return Form.SCANS;
            }
            if (row.length > 0) {
                addRow(row, line, lines.number());
            } else if (SerialLog.isStampedScan(line)) {
                return Form.SERIAL_LOG;
            } else if (cells.count() > 0 && rows.size() < FEWEST_ROWS) {
                rows.clear();
                preamble.add(line);
            }
        }
        return rows.isEmpty() ? Form.SCANS : formOfRows(samples);
    }

    /** {@return a row's numbers, as {@link Cells#value} gives them; nothing for a line of text} */
    private double[] numbers(String line) {
        cells.split(line, Cells.separatorOf(line));
        if (cells.text(0).equals("Record Length") && Double.isFinite(cells.value(NOTE_COLUMNS + 1))) {
            noteColumns = NOTE_COLUMNS;
        }
        double[] row = new double[cells.count()];
        Arrays.setAll(row, cell -> cell < noteColumns ? Double.NaN : cells.value(cell));
        if (cells.isWord(0) && row.length > 1 && !Double.isNaN(Table.isoTime(cells.text(0)))) {
            row[0] = Table.isoTime(cells.text(0));
        }
        long numbers = Arrays.stream(row).filter(Double::isFinite).count();
        boolean words = Arrays.stream(row).anyMatch(Double::isInfinite);
        boolean withNotes = numbers > 1 && Double.isFinite(row[0]) && !preamble.isEmpty();
        return numbers > 0 && (!words || withNotes) ? row : new double[0];
    }

    private void addRow(double[] row, String line, long number) {
        if (rows.isEmpty()) {
            firstRowLine = number;
        }
        if (rows.isEmpty() || row.length > rows.get(0).length) {
            separator = Cells.separatorOf(line);
        }
        rows.add(row);
    }

    private Form formOfRows(boolean samples) {
        TableLayout layout = layout();
        if (layout.isAnnounced()) {
            return Form.TABLE;
        }
        if (rows.size() < FEWEST_ROWS) {
            return Form.SCANS;
        }
        boolean counts = rows.stream().allMatch(row -> all(row, value -> value >= 0 && value % 1 == 0));
        if (!counts || layout.hasTime() || rows.stream().allMatch(row -> all(row, TextHead::isBit))) {
            return Form.TABLE;
        }
        if (rows.stream().anyMatch(row -> row.length > 1)) {
            return Form.SCANS;
        }
        return samples ? Form.TABLE : Form.COLUMN;
    }

    private static boolean isBit(double value) {
        return value == 0 || value == 1;
    }

    /** Cells without a number pass. */
    private static boolean all(double[] row, DoublePredicate test) {
        return Arrays.stream(row).allMatch(value -> !Double.isFinite(value) || test.test(value));
    }
}
