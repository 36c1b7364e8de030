package org.scanwedge.recordings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scanwedge.hal.scans.ScanConsumer;

/** Keeps each scan as a line of text, and each warning. */
final class ScanLog implements ScanConsumer {
    final List<String> lines = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();

    static List<String> read(byte[] file) throws IOException {
        return read(new ByteArrayInputStream(file), Hints.NONE);
    }

    static List<String> read(InputStream file, Hints hints) throws IOException {
        var log = new ScanLog();
        new RecordingReader("a", null, hints, log, log.lines::add, share -> {}).read(file);
        return log.lines;
    }

    @Override
    public void begin(long timeMs) {
        line.setLength(0);
        line.append('@').append(timeMs);
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        Arrays.stream(counts, offset, offset + length)
                .forEach(count -> line.append(' ').append(count));
    }

    @Override
    public void end() {
        lines.add(line.toString());
    }

    @Override
    public void abandon() {
        lines.add("abandoned");
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        lines.add("@" + timeMs + " " + Arrays.toString(Arrays.copyOfRange(samples, offset, offset + length)));
    }
}
