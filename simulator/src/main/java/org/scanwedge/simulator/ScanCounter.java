package org.scanwedge.simulator;

import java.io.IOException;
import java.nio.file.Path;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.recordings.RecordingReader;

/** Counts the scans of a recording. */
public final class ScanCounter implements ScanConsumer {
    private long scans;

    private ScanCounter() {}

    public static long count(Path recording) throws IOException {
        ScanCounter counter = new ScanCounter();
        RecordingReader.read(recording, counter, warning -> {});
        return counter.scans;
    }

    @Override
    public void begin(long timeMs) {
        scans++;
    }

    @Override
    public void counts(int[] counts, int offset, int length) {}

    @Override
    public void end() {}

    @Override
    public void abandon() {}

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        scans++;
    }
}
