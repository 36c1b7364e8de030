package org.scanwedge.recordings.capture;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scanwedge.recordings.text.Cells;

/** What the lines above a table's numbers say of its columns. */
final class TableHeader {
    private static final Pattern TIME = Pattern.compile("time(?!r|_?out)");
    private static final Pattern TIME_TITLE =
            Pattern.compile(TIME + ".*|t([ _(\\[].*)?|x-axis|(milli|micro|nano|pico)?seconds?|micros|millis");
    private static final Pattern INDEX_TITLE = Pattern.compile("|x|samples?|source");

    /** Whatever a code page makes of the micro sign, it is not ASCII. */
    private static final Pattern UNIT = Pattern.compile(
            "(?<![a-z])(?:(ms|milli[a-z]*)|(us|micro[a-z]*|[^\\x00-\\x7f]s)|(ns|nano[a-z]*)|(ps|pico[a-z]*)|s|sec[a-z]*)(?![a-z])");

    private static final Pattern FIRST_OF_UNITS = Pattern.compile("|sequence|[(\\[].*|" + UNIT.pattern());

    private static final Pattern SIGROK_CHANNELS = Pattern.compile("Channels \\(\\d+/\\d+\\):(.*)");
    private static final Pattern SIGROK_RATE = Pattern.compile("(?i)sample ?rate:(.*)");

    /** Rigol numbers its rows, and gives their spacing among the units, in a column that it never fills. */
    private static final String RIGOL_SPACING = "Increment";

    private final List<String> preamble;
    private final List<String> titles;
    private final List<String> units;

    /** The titles are the last line of so many cells, or the last but one where a line of units follows. */
    TableHeader(List<String> preamble, char separator, int width) {
        this.preamble = preamble;
        List<List<String>> lines = preamble.stream()
                .map(line -> split(line, separator))
                .filter(cells -> cells.size() >= width)
                .toList();
        List<String> last = lines.isEmpty() ? List.of() : lines.get(lines.size() - 1);
        List<String> above = lines.size() < 2 ? last : lines.get(lines.size() - 2);
        boolean hasUnits = is(FIRST_OF_UNITS, cell(last, 0))
                && (is(TIME_TITLE, cell(above, 0)) || is(INDEX_TITLE, cell(above, 0)));
        titles = hasUnits ? above : last;
        units = hasUnits ? last : List.of();
    }

    private static List<String> split(String line, char separator) {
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

    private static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    String title(int column) {
        return cell(titles, column);
    }

    /** {@return how many columns it promises} */
    int columns() {
        return titles.contains(RIGOL_SPACING) ? 0 : titles.size();
    }

    boolean namesTime(int column) {
        return is(TIME_TITLE, title(column));
    }

    /** As "Elapsed time" and "Zeit [ms]" do. */
    boolean mentionsTime(int column) {
        return TIME.matcher(title(column).toLowerCase(Locale.ROOT)).find() || statedUnit(column) > 0;
    }

    /** It may be a clock's signal, or the count of one. */
    boolean namesTimer(int column) {
        return title(column).toLowerCase(Locale.ROOT).contains("timer");
    }

    /** {@return the channels that sigrok lists in a comment} */
    List<String> listedChannels() {
        return find(SIGROK_CHANNELS)
                .map(list -> List.of(list.strip().split("[\\s\"]*[,;\t][\\s\"]*", -1)))
                .orElse(List.of());
    }

    /** {@return samples a second, or 0 if it does not tell} */
    double sampleRate() {
        return find(SIGROK_RATE).map(SampleRate::parse).orElse(0.0);
    }

    /** {@return the seconds in one unit of a column, or 0 if it does not tell} */
    double statedUnit(int column) {
        if (titles.contains(RIGOL_SPACING)) {
            Cells spacing = new Cells();
            spacing.split(cell(units, titles.indexOf(RIGOL_SPACING)), ';');
            return column <= 0 && Double.isFinite(spacing.value(0)) ? spacing.value(0) : 0;
        }
        Matcher unit = UNIT.matcher((title(column) + " " + cell(units, column)).toLowerCase(Locale.ROOT));
        if (!unit.find()) {
            return 0;
        }
        int thousandths = IntStream.rangeClosed(1, unit.groupCount())
                .filter(group -> unit.group(group) != null)
                .sum();
        return Math.pow(1000, -thousandths);
    }

    private Optional<String> find(Pattern note) {
        return preamble.stream()
                .map(note::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst();
    }
}
