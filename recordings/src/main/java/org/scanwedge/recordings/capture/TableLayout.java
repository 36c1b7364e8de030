package org.scanwedge.recordings.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scanwedge.recordings.text.Cells;

/** What the columns of a table hold, from the lines above its numbers and from its first rows. */
public final class TableLayout {
    static final int NO_COLUMN = -1;

    private static final Pattern TIME_TITLE =
            Pattern.compile("time.*|t([ _(\\[].*)?|x-axis|(milli|micro|nano|pico)?seconds?|micros|millis");
    private static final Pattern INDEX_TITLE = Pattern.compile("x|samples?|source");

    /** Whatever a code page makes of the micro sign, it is not ASCII. */
    private static final Pattern UNIT = Pattern.compile(
            "(?<![a-z])(?:(ms|milli[a-z]*)|(us|micro[a-z]*|[^\\x00-\\x7f]s)|(ns|nano[a-z]*)|(ps|pico[a-z]*)|s|sec[a-z]*)(?![a-z])");

    private static final Pattern SIGROK_CHANNELS = Pattern.compile("Channels \\(\\d+/\\d+\\):(.*)");
    private static final Pattern SIGROK_RATE = Pattern.compile("(?i)sample ?rate:(.*)");

    private final List<String> preamble;
    private final List<double[]> rows;
    private final char separator;
    private final long firstLine;
    private final int width;
    private List<String> titles = List.of();
    private List<String> units = List.of();
    private final int timeColumn;

    /**
     * Works out a layout.
     *
     * @param preamble the lines above the rows
     * @param rows the numbers in the first rows, NaN for an empty cell and infinity for a word
     * @param firstLine the number of the first row's line
     */
    public TableLayout(List<String> preamble, List<double[]> rows, char separator, long firstLine) {
        this.preamble = preamble;
        this.rows = rows;
        this.separator = separator;
        this.firstLine = firstLine;
        width = rows.stream().mapToInt(row -> row.length).max().orElse(0);
        findTitles();
        timeColumn = findTimeColumn();
    }

    /** The titles are the last line above the rows, or the last but one where a line of units follows. */
    private void findTitles() {
        List<List<String>> headers = preamble.stream()
                .map(this::split)
                .filter(cells -> cells.size() >= width)
                .toList();
        if (headers.isEmpty()) {
            return;
        }
        titles = headers.get(headers.size() - 1);
        List<String> above = headers.get(Math.max(0, headers.size() - 2));
        if (is(TIME_TITLE, above.get(0)) || is(INDEX_TITLE, above.get(0))) {
            units = titles;
            titles = above;
        }
    }

    private List<String> split(String line) {
        String text = line.replaceFirst("^\\s*[#%]", "").strip();
        if (separator == Cells.SPACES) {
            return List.of(text.split("\\s+(?![(\\[])", -1));
        }
        Cells cells = new Cells();
        cells.split(text, separator);
        return IntStream.range(0, cells.count()).mapToObj(cells::text).toList();
    }

    private static boolean is(Pattern title, String text) {
        return title.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    private int findTimeColumn() {
        for (int column = 0; column < width && width > 1; column++) {
            if (is(TIME_TITLE, cell(titles, column))) {
                return column;
            }
        }
        int first = 0;
        while (first < width - 1 && Double.isNaN(value(rows.get(rows.size() - 1), first))) {
            first++;
        }
        return rises(first) ? first : NO_COLUMN;
    }

    private boolean rises(int column) {
        int rises = 0;
        for (int row = 1; row < rows.size(); row++) {
            double step = value(rows.get(row), column) - value(rows.get(row - 1), column);
            if (step < 0) {
                return false;
            }
            rises += step > 0 ? 1 : 0;
        }
        return 2 * rises > rows.size();
    }

    private static double value(double[] row, int column) {
        return column < row.length ? row[column] : Double.NaN;
    }

    private static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    /** {@return whether the header is an instrument's: it names a time, or is sigrok's} */
    public boolean isAnnounced() {
        return is(TIME_TITLE, cell(titles, timeColumn)) || find(SIGROK_CHANNELS).isPresent();
    }

    public boolean hasTime() {
        return timeColumn != NO_COLUMN;
    }

    char separator() {
        return separator;
    }

    long firstLine() {
        return firstLine;
    }

    int timeColumn() {
        return timeColumn;
    }

    boolean hasSeveralTimes() {
        return titles.stream().filter(title -> is(TIME_TITLE, title)).count() > 1;
    }

    /** Some oscilloscopes leave a channel empty in the first rows, and Rigol titles two columns that it never fills. */
    int columns() {
        return isAnnounced() && !titles.contains("Increment") ? Math.max(width, titles.size()) : width;
    }

    /** {@return the columns of levels: not the time, nor notes, nor the row numbers before the time} */
    int[] channelColumns() {
        return IntStream.range(0, columns())
                .filter(column -> column != timeColumn && !isMostly(column, Double::isInfinite))
                .filter(column -> column > timeColumn || !(rises(column) || isMostly(column, Double::isNaN)))
                .toArray();
    }

    private boolean isMostly(int column, DoublePredicate test) {
        return 2 * rows.stream().filter(row -> test.test(value(row, column))).count() > rows.size();
    }

    List<String> channels() {
        List<String> listed = find(SIGROK_CHANNELS)
                .map(list -> List.of(list.strip().split("[\\s\"]*[,;\t][\\s\"]*", -1)))
                .orElse(List.of());
        List<String> names = new ArrayList<>();
        for (int column : channelColumns()) {
            String name = listed.isEmpty() ? cell(titles, column) : cell(listed, names.size());
            names.add(name.isEmpty() ? String.valueOf(names.size() + 1) : name);
        }
        return names;
    }

    /** {@return the seconds in one unit of the time column, or in one row if there is none; 0 if nothing tells} */
    double secondsPerUnit() {
        double rate = find(SIGROK_RATE).map(SampleRate::parse).orElse(0.0);
        String title = cell(titles, timeColumn);
        if (titles.contains("Increment")) { // Rigol numbers its rows, and gives their spacing among the units.
            Cells increment = new Cells();
            increment.split(cell(units, titles.indexOf("Increment")), ';');
            return Double.isFinite(increment.value(0)) ? increment.value(0) : 0;
        }
        Matcher unit = UNIT.matcher((title + " " + cell(units, timeColumn)).toLowerCase(Locale.ROOT));
        if (unit.find()) {
            int thousandths = IntStream.rangeClosed(1, unit.groupCount())
                    .filter(group -> unit.group(group) != null)
                    .sum();
            return Math.pow(1000, -thousandths);
        }
        if (!hasTime()) {
            return rate > 0 ? 1 / rate : 0;
        }
        if (rows.stream().anyMatch(row -> value(row, timeColumn) % 1 > 0 || value(row, timeColumn) % 1 < 0)) {
            return 1;
        }
        // sigrok counts in the coarsest of ms, us and ns that can tell its samples apart.
        return rate > 0 ? Math.pow(1000, -Math.ceil(Math.log10(rate) / 3)) : 0;
    }

    private Optional<String> find(Pattern note) {
        return preamble.stream()
                .map(note::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst();
    }
}
