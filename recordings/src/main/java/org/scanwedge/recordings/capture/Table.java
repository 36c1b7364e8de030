package org.scanwedge.recordings.capture;

import java.io.IOException;
import java.io.InputStream;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.scanwedge.recordings.text.Cells;
import org.scanwedge.recordings.text.Lines;
import org.scanwedge.recordings.text.SkippedLines;
import org.scanwedge.recordings.text.Utf16Narrower;

/** A table of time and levels, with a row for every sample or for every change. Times alone are those of edges. */
public final class Table implements Capture {
    private final CaptureFile file;
    private final TableLayout layout;
    private final int[] columns;
    private final int width;
    private final double secondsPerUnit;
    private Consumer<String> warnings;
    private boolean coarse;
    private double samplePeriod;

    public Table(CaptureFile file, TableLayout layout, Consumer<String> warnings) throws IOException {
        this.file = file;
        this.layout = layout;
        this.warnings = warnings;
        columns = layout.channelColumns();
        width = layout.columns();
        secondsPerUnit = layout.secondsPerUnit();
        if (layout.hasSeveralTimes()) {
            throw file.refuse("more than one column of times; export one time for all channels");
        }
        if (columns.length > MAX_CHANNELS) {
            throw file.refuse("more than " + MAX_CHANNELS + " channels");
        }
    }

    /** {@return the seconds into its year of an ISO 8601 time, or NaN if the text is none} */
    public static double isoTime(String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            return time.getDayOfYear() * 86_400.0 + time.toLocalTime().toNanoOfDay() / 1e9;
        } catch (DateTimeParseException e) {
            return Double.NaN;
        }
    }

    @Override
    public List<String> channels() {
        return columns.length == 0 ? List.of("1") : layout.channels();
    }

    @Override
    public boolean isTimed() {
        return secondsPerUnit > 0;
    }

    @Override
    public double play(LevelSink sink, DoubleConsumer progress) throws IOException {
        SkippedLines skipped = new SkippedLines();
        Cells cells = new Cells();
        int timeColumn = layout.timeColumn();
        double unit = isTimed() ? secondsPerUnit : 1;
        double time = Double.NEGATIVE_INFINITY;
        long rows = 0;
        DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
        IOException backwards = null; // Forgiven in the last row, which may be cut off.
        try (InputStream in = file.open(progress)) {
            Lines lines = new Lines(file.name(), Utf16Narrower.ifNeeded(in));
            while (lines.next()) {
                cells.split(lines, layout.separator());
                if (lines.number() < layout.firstLine() || cells.count() == 0) {
                    continue;
                }
                if (backwards != null) {
                    throw backwards;
                }
                double now = unit * timeOf(cells, rows);
                if (Double.isNaN(now)) {
                    skipped.add(lines.number());
                } else if (now < time) {
                    backwards =
                            lines.refuse("the time " + cells.quote(timeColumn) + " is before that of the row above");
                } else {
                    if (rows > 0 && now > time) {
                        steps.accept(now - time);
                    }
                    time = now;
                    playRow(cells, time, rows++, sink, lines);
                }
            }
        }
        skipped.report(file.name(), warnings);
        warnings = again -> {};
        coarse = rows > 2 * (steps.getCount() + 1); // A plot of steps has two rows for each time.
        samplePeriod = steps.getMax() < 1.5 * steps.getMin() ? steps.getAverage() : 0;
        return time;
    }

    @Override
    public double samplePeriod() {
        return samplePeriod;
    }

    @Override
    public Optional<Flaw> flaw() {
        return coarse
                ? Optional.of(new Flaw(
                        "most rows have the same time as the row above",
                        "save the times with more digits, or leave them out"))
                : Optional.empty();
    }

    /** {@return NaN for a line of text} */
    private double timeOf(Cells cells, long row) {
        int column = layout.timeColumn();
        if (column == TableLayout.NO_COLUMN) {
            return cells.isWord(0) ? Double.NaN : (double) row;
        }
        return cells.isWord(column) ? isoTime(cells.text(column)) : cells.value(column);
    }

    private void playRow(Cells cells, double time, long row, LevelSink sink, Lines line) throws IOException {
        if (cells.count() > width) {
            throw line.refuse("more cells than the rows above; save without thousands separators");
        }
        if (columns.length == 0) {
            sink.level(0, time, (double) (row & 1));
        }
        for (int channel = 0; channel < columns.length; channel++) {
            int column = columns[channel];
            if (cells.isWord(column)) {
                throw line.refuse(cells.quote(column) + " is not a level");
            }
            sink.level(channel, time, cells.value(column));
        }
    }
}
