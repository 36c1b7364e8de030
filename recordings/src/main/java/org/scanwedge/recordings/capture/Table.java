package org.scanwedge.recordings.capture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanwedge.recordings.capture.TableLayout.Channel;
import org.scanwedge.recordings.capture.TableLayout.Column;
import org.scanwedge.recordings.capture.TimeColumn.Step;
import org.scanwedge.recordings.text.Cells;
import org.scanwedge.recordings.text.Lines;
import org.scanwedge.recordings.text.PlainText;
import org.scanwedge.recordings.text.SkippedLines;

/** A table of time and levels, with a row for every sample or for every change. Times alone are those of edges. */
public final class Table implements Capture {
    private final CaptureFile file;
    private final TableLayout layout;
    private final Channel[] channels;
    private final int[] timeColumns;
    private final int width;
    private final boolean timed;
    private final boolean falling;
    private Consumer<String> warnings;
    private boolean coarse;
    private double samplePeriod;

    public Table(CaptureFile file, TableLayout layout, Consumer<String> warnings) throws IOException {
        this.file = file;
        this.layout = layout;
        this.warnings = warnings;
        channels = layout.channels().toArray(Channel[]::new);
        timeColumns = channels.length == 0
                ? new int[] {layout.firstTime()}
                : Stream.of(channels).mapToInt(Channel::time).distinct().toArray();
        width = layout.columns();
        timed = layout.secondsPerUnit(timeColumns[0]) > 0;
        falling = layout.falls(timeColumns[0]);
        if (channels.length == 0 && layout.timeColumns() > 1) {
            throw file.refuse("more than one column of times, and none of levels; save the edges in one column");
        }
        Optional<String> word = layout.timeInWords();
        if (word.isPresent()) {
            throw file.refuse(word.get() + " is not a time that is read; save seconds or ISO 8601 times, or none");
        }
        if (channels.length > MAX_CHANNELS) {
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
        return channels.length == 0
                ? List.of("1")
                : Stream.of(channels).map(Channel::name).toList();
    }

    @Override
    public boolean isTimed() {
        return timed;
    }

    @Override
    public double play(LevelSink sink, DoubleConsumer progress) throws IOException {
        if (!falling) {
            return playRows(sink, progress);
        }
        try (Reversal reversal = new Reversal()) {
            playRows(reversal, progress);
            return reversal.play(sink);
        } catch (UncheckedIOException | FileSystemException e) {
            throw file.refuse("the times fall, and there is no room in " + System.getProperty("java.io.tmpdir")
                    + " to turn the rows round; sort them by time");
        }
    }

    private double playRows(LevelSink sink, DoubleConsumer progress) throws IOException {
        SkippedLines skipped = new SkippedLines();
        Cells cells = new Cells();
        TimeColumn[] clocks = IntStream.of(timeColumns).mapToObj(this::follow).toArray(TimeColumn[]::new);
        IOException backwards = null; // Forgiven in the last row, which may be cut off.
        try (InputStream in = file.open(progress)) {
            Lines lines = new Lines(file.name(), new PlainText(in));
            while (lines.next()) {
                cells.split(lines, layout.separator());
                if (lines.number() < layout.firstLine() || cells.count() == 0) {
                    continue;
                }
                if (backwards != null) {
                    throw backwards;
                }
                boolean anyTime = false;
                for (TimeColumn clock : clocks) {
                    Step step = clock.take(cells);
                    anyTime |= step != Step.NO_TIME;
                    if (step == Step.BACK) {
                        backwards = lines.refuse("the time " + cells.quote(clock.index()) + " is "
                                + (falling ? "after" : "before") + " that of the row above; sort the rows by time");
                    } else if (step == Step.ON) {
                        playRow(cells, clock, sink, lines);
                    }
                }
                if (!anyTime) {
                    skipped.add(lines.number());
                }
            }
        }
        skipped.report(file.name(), warnings);
        if (clocks[0].hasRestarted()) {
            warnings.accept(file.name() + ": the times start again; the segments are read one after another");
        }
        warnings = again -> {};
        coarse = clocks[0].isCoarse();
        samplePeriod = clocks[0].samplePeriod();
        return Stream.of(clocks).mapToDouble(TimeColumn::time).max().orElseThrow();
    }

    /** Of several columns, one whose unit is not known is taken to have that of the first. */
    private TimeColumn follow(int column) {
        double own = layout.secondsPerUnit(column);
        double unit = !timed ? 1 : own > 0 ? own : layout.secondsPerUnit(timeColumns[0]);
        return new TimeColumn(layout.time(column), unit, falling);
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

    /** Plays the channels that one column times. */
    private void playRow(Cells cells, TimeColumn clock, LevelSink sink, Lines line) throws IOException {
        if (cells.count() > width) {
            throw line.refuse("more cells than the rows above; save without thousands separators");
        }
        if (channels.length == 0) {
            sink.level(0, clock.time(), (double) (clock.rows() & 1));
        }
        for (int channel = 0; channel < channels.length; channel++) {
            Column levels = channels[channel].levels();
            if (channels[channel].time() == clock.index()) {
                if (cells.isWord(levels.index())) {
                    throw line.refuse(cells.quote(levels.index()) + " is not a level");
                }
                sink.level(channel, clock.time(), levels.value(cells));
            }
        }
    }
}
