package org.scanwedge.recordings;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.scanwedge.engine.Decoder;
import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.recordings.text.Cells;
import org.scanwedge.recordings.text.Lines;
import org.scanwedge.recordings.text.SkippedLines;

/** Reads text in which each line is a line sensor's light levels, after an optional @ time. */
final class SampleRows {
    private static final int WHITE = 0xFFFF;

    private final Cells cells = new Cells();
    private final int[] samples = new int[Decoder.MAX_SAMPLES];
    private final Lines lines;
    private final String name;

    SampleRows(String name, InputStream in) {
        this.name = name;
        lines = new Lines(name, in);
    }

    void read(ScanConsumer consumer, Consumer<String> warnings) throws IOException {
        SkippedLines skipped = new SkippedLines();
        long timeMs = -ScanParser.SCAN_INTERVAL_MS;
        boolean pastHeader = false;
        while (lines.next()) {
            String row = lines.text().split("#", 2)[0].strip();
            long statedMs = -1;
            if (row.startsWith("@")) {
                String[] parts = row.substring(1).split("[\\s,;]+", 2);
                cells.split(parts[0], Cells.SPACES);
                statedMs = (long) cells.value(0);
                row = parts.length > 1 ? parts[1] : "";
            }
            cells.split(row, Cells.separatorOf(row));
            if (isMostlyNumbers()) {
                timeMs = statedMs >= 0 ? statedMs : timeMs + ScanParser.SCAN_INTERVAL_MS;
                consumer.samples(timeMs, samples, 0, fill(consumer));
                pastHeader = true;
            } else if (pastHeader && cells.count() > 0) {
                skipped.add(lines.number());
            }
        }
        skipped.report(name, warnings);
    }

    private boolean isMostlyNumbers() {
        int numbers = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            numbers += Double.isFinite(cells.value(cell)) ? 1 : 0;
        }
        return 2 * numbers > cells.count();
    }

    /** Levels that a PGM could hold stay as they are. Others, such as volts, are stretched to that range. */
    private int fill(ScanConsumer consumer) throws IOException {
        if (cells.count() > samples.length) {
            throw lines.refuse("more than " + samples.length + " samples in a row");
        }
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        boolean whole = true;
        for (int cell = 0; cell < cells.count(); cell++) {
            double level = cells.value(cell);
            if (!(Math.abs(level) < Cells.OVER_RANGE)) {
                throw lines.refuse(cells.quote(cell) + " is not a light level");
            }
            least = Math.min(least, level);
            most = Math.max(most, level);
            whole &= level % 1 == 0;
        }
        boolean asTheyAre = whole && least >= 0 && most <= WHITE;
        if (!asTheyAre) {
            // Fractions run to 1. Of other levels, only the lightest is known to be within the scale.
            consumer.fullScale(WHITE * Math.max(1, most - Math.min(least, 0)) / (most - least));
        }
        for (int cell = 0; cell < cells.count(); cell++) {
            double level = cells.value(cell);
            samples[cell] = (int) (asTheyAre ? level : WHITE * (level - least) / (most - least));
        }
        return cells.count();
    }
}
