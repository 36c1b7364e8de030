package org.scanwedge.recordings.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanwedge.recordings.text.Cells;
import org.scanwedge.recordings.text.Unit;

/** What the columns of a table hold, from its header and from its first rows. */
public final class TableLayout {
    static final int NO_COLUMN = -1;

    /** Of two columns of times, one that stands still in so many more of the rows is too coarse to use. */
    private static final double COARSER = 0.1;

    private final List<double[]> rows;
    private final Cells sample = new Cells();
    private final char separator;
    private final long firstLine;
    private final int width;
    private final TableHeader header;
    private final List<Integer> times;

    /** A column of numbers, and that of their units if they have one of their own. */
    record Column(int index, int units) {
        double value(Cells row) {
            Unit unit = row.unit(units);
            return row.value(index) * (unit != null ? unit.factor() : units == NO_COLUMN ? 1 : Double.NaN);
        }
    }

    /** {@code time} is the index of the column that times its levels. */
    record Channel(String name, Column levels, int time) {}

    /** How often a column's number is greater than the one above, less, and the same. */
    private record Trend(int rises, int falls, int stays) {
        /** A few rows may differ: their unit has changed, or they are out of order, which is reported later. */
        boolean isOneWay() {
            return Math.max(rises, falls) > 8 * Math.min(rises, falls);
        }

        double shareStill() {
            return stays / (double) Math.max(1, rises + falls + stays);
        }
    }

    /**
     * Works out a layout.
     *
     * @param preamble the lines above the rows
     * @param rows the numbers in the first rows, NaN for an empty cell and infinity for a word
     * @param widestRow the text of the last of those that have the most cells
     * @param firstLine the number of the first row's line
     */
    public TableLayout(List<String> preamble, List<double[]> rows, String widestRow, long firstLine) {
        this.rows = rows;
        this.firstLine = firstLine;
        separator = Cells.separatorOf(widestRow);
        sample.split(widestRow, separator);
        width = rows.stream().mapToInt(row -> row.length).max().orElse(0);
        header = new TableHeader(preamble, separator, width);
        times = findTimes();
    }

    /** A title alone does not make a time of a column, as a signal may be called "time_sync" or "T_1". */
    private List<Integer> findTimes() {
        List<Integer> numbered = columnsThat(column -> Double.isFinite(value(rows.get(rows.size() - 1), column)));
        List<Integer> found = Stream.<IntPredicate>of(
                        this::isPlainlyTime,
                        column -> numbered.indexOf(column) == 0 && runs(column),
                        column -> header.namesTimer(column) && runs(column),
                        column -> width > 1 && header.namesTime(column))
                .map(this::columnsThat)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        return columnsThat(column -> found.stream().anyMatch(time -> isCopy(column, time)));
    }

    private boolean isPlainlyTime(int column) {
        boolean named = width > 1 && (header.namesTime(column) || isInSeconds(column));
        return named
                ? trend(column).isOneWay() && inAny(column, value -> value != 0 && value != 1)
                : header.mentionsTime(column) && runs(column);
    }

    private List<Integer> columnsThat(IntPredicate test) {
        return IntStream.range(0, width).filter(test).boxed().toList();
    }

    private Trend trend(int column) {
        int[] counts = new int[3];
        for (int row = 1; row < rows.size(); row++) {
            double step = value(rows.get(row), column) - value(rows.get(row - 1), column);
            if (Double.isFinite(step)) {
                counts[step > 0 ? 0 : step < 0 ? 1 : 2]++;
            }
        }
        return new Trend(counts[0], counts[1], counts[2]);
    }

    /** {@return whether a column moves one way in most rows. A column alone that falls is a sagging level} */
    private boolean runs(int column) {
        Trend trend = trend(column);
        return trend.isOneWay() && (width > 1 || trend.falls == 0) && 2 * (trend.rises + trend.falls) > rows.size();
    }

    private boolean isCopy(int column, int other) {
        return column == other
                || (runs(column) && rows.stream().allMatch(row -> value(row, column) == value(row, other)));
    }

    private static double value(double[] row, int column) {
        return column >= 0 && column < row.length ? row[column] : Double.NaN;
    }

    private boolean inAny(int column, DoublePredicate test) {
        return rows.stream().anyMatch(row -> test.test(value(row, column)));
    }

    private boolean inMost(int column, DoublePredicate test) {
        return 2 * rows.stream().filter(row -> test.test(value(row, column))).count() > rows.size();
    }

    private boolean isInSeconds(int column) {
        Unit unit = sample.unit(column);
        return unit != null && unit.isTime() && !sample.isWord(column);
    }

    private boolean holdsUnits(int column, boolean ofTime) {
        Unit unit = sample.unit(column);
        return unit != null && unit.isTime() == ofTime && sample.isWord(column);
    }

    /** {@return whether the header is an instrument's: it names a time, or is sigrok's} */
    public boolean isAnnounced() {
        return times.stream().anyMatch(header::namesTime)
                || !header.listedChannels().isEmpty();
    }

    public boolean hasTime() {
        return !times.isEmpty();
    }

    /** {@return whether a column is in seconds and yet no time, as the widths of elements are} */
    public boolean hasOnlyDurations() {
        return !columnsThat(this::isInSeconds).isEmpty()
                && times.stream().noneMatch(time -> trend(time).isOneWay());
    }

    /** {@return a cell of the time column, in quotes, if that holds words} */
    Optional<String> timeInWords() {
        return Optional.of(firstTime())
                .filter(column ->
                        inMost(column, Double::isInfinite) && Double.isNaN(Table.isoTime(sample.text(column))))
                .map(sample::quote);
    }

    char separator() {
        return separator;
    }

    long firstLine() {
        return firstLine;
    }

    int timeColumns() {
        return times.size();
    }

    int firstTime() {
        return hasTime() ? times.get(0) : NO_COLUMN;
    }

    /** The units of a time may stand in any column, such as the last. */
    Column time(int column) {
        int units = IntStream.concat(IntStream.of(column + 1), IntStream.range(0, width))
                .filter(other -> column != NO_COLUMN && holdsUnits(other, true))
                .findFirst()
                .orElse(NO_COLUMN);
        return new Column(column, units);
    }

    boolean falls(int column) {
        Trend trend = trend(column);
        return trend.isOneWay() && trend.falls > trend.rises;
    }

    /** Some oscilloscopes leave a channel empty in the first rows. */
    int columns() {
        return isAnnounced() ? Math.max(width, header.columns()) : width;
    }

    List<Channel> channels() {
        List<String> listed = header.listedChannels();
        int[] columns = IntStream.range(0, columns()).filter(this::holdsLevels).toArray();
        List<Channel> channels = new ArrayList<>();
        for (int column : columns) {
            int place = channels.size();
            String name = listed.isEmpty() ? header.title(column) : place < listed.size() ? listed.get(place) : "";
            channels.add(new Channel(
                    name.isEmpty() ? String.valueOf(place + 1) : name,
                    new Column(column, holdsUnits(column + 1, false) ? column + 1 : NO_COLUMN),
                    timeOf(column, columns[0] < firstTime())));
        }
        return channels;
    }

    /** Not a time, nor notes, nor the row numbers before the time, nor the gap between two channels' tables. */
    private boolean holdsLevels(int column) {
        if (times.contains(column) || inMost(column, Double::isInfinite)) {
            return false;
        }
        boolean empty = inMost(column, Double::isNaN);
        return column > firstTime() ? !(empty && times.contains(column + 1)) : !empty && !runs(column);
    }

    /** Where each channel has its own, it is the nearest on the side on which the first channel has its time. */
    private int timeOf(int channel, boolean toTheRight) {
        double finest = times.stream()
                .mapToDouble(time -> trend(time).shareStill())
                .min()
                .orElse(0);
        int found = NO_COLUMN;
        for (int time : times) {
            if (trend(time).shareStill() <= finest + COARSER
                    && (found == NO_COLUMN || (toTheRight ? found < channel : time < channel))) {
                found = time;
            }
        }
        return found;
    }

    /** {@return the seconds in one unit of a column of times, or in one row for none; 0 if nothing tells} */
    double secondsPerUnit(int column) {
        if (isInSeconds(column) || time(column).units != NO_COLUMN) {
            return 1;
        }
        if (header.statedUnit(column) > 0) {
            return header.statedUnit(column);
        }
        double rate = header.sampleRate();
        if (column == NO_COLUMN) {
            return rate > 0 ? 1 / rate : 0;
        }
        if (inAny(column, value -> Math.abs(value % 1) > 0)) {
            return 1;
        }
        // sigrok counts in the coarsest of ms, us and ns that can tell its samples apart.
        return rate > 0 ? Math.pow(1000, -Math.ceil(Math.log10(rate) / 3)) : 0;
    }
}
