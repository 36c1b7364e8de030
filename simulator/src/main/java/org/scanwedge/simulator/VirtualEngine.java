package org.scanwedge.simulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.serial.BoardEncoder;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.hal.text.Progress;
import org.scanwedge.recordings.RecordingReader;

/** Stands in for a capture board: sends each scan down a line, in a protocol, when its time has come. */
public final class VirtualEngine implements ScanConsumer, AutoCloseable {
    private final BoardLine line;
    private final Protocol protocol;
    private final BoardEncoder encoder;
    private LongConsumer scansDone = count -> {};
    private boolean pullIsDue;
    private boolean pulled;
    private long scans;
    private long lastTimeMs = Long.MAX_VALUE;
    private long dueNanos = System.nanoTime();

    /** Closing this closes the line. */
    public VirtualEngine(BoardLine line, Protocol protocol) {
        this.line = line;
        this.protocol = protocol;
        this.encoder = new BoardEncoder(protocol, line);
    }

    /** Sends a recording at the pace of its own times, and shows how far it has come. */
    public void play(Path recording, Consumer<String> warnings) throws IOException {
        // A pipe can be read only once, so its length stays unknown.
        long total = Files.isRegularFile(recording) ? ScanCounter.count(recording) : 0;
        try (Progress progress = Progress.onStandardError("Playing", total)) {
            scansDone = progress::update;
            RecordingReader.read(recording, this, warning -> {
                progress.erase();
                warnings.accept(warning);
            });
        }
    }

    /**
     * Releases the trigger if it is held, and pulls it just before the next scan, so that the wait for that scan is no part
     * of the attempt. Closing releases it too.
     */
    public void pullTrigger() {
        setTrigger(false);
        pullIsDue = true;
    }

    @Override
    public void begin(long timeMs) {
        waitFor(timeMs);
        encoder.begin(timeMs);
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        encoder.counts(counts, offset, length);
    }

    @Override
    public void end() {
        encoder.end();
    }

    @Override
    public void abandon() {
        encoder.abandon();
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        waitFor(timeMs);
        if (protocol == Protocol.TCD1304) {
            line.awaitRequest();
        }
        encoder.samples(timeMs, samples, offset, length);
    }

    @Override
    public void close() {
        try (line) {
            setTrigger(false);
            encoder.finish();
        }
    }

    private void setTrigger(boolean now) {
        if (now != pulled) {
            pulled = now;
            encoder.trigger(now);
        }
    }

    /** The first scan goes at once, as does one whose time lies before the last one's. */
    private void waitFor(long timeMs) {
        dueNanos =
                timeMs < lastTimeMs ? System.nanoTime() : dueNanos + TimeUnit.MILLISECONDS.toNanos(timeMs - lastTimeMs);
        lastTimeMs = timeMs;
        while (dueNanos - System.nanoTime() > 0) {
            LockSupport.parkNanos(dueNanos - System.nanoTime());
        }
        setTrigger(pulled || pullIsDue);
        pullIsDue = false;
        scansDone.accept(scans++);
    }
}
