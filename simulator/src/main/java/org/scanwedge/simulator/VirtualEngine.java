package org.scanwedge.simulator;

import java.io.IOException;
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
    private static final int BETWEEN_RECORDINGS_MS = 1000;

    private final BoardLine line;
    private final Protocol protocol;
    private final BoardEncoder encoder;
    private LongConsumer scansDone = count -> {};
    private boolean pullIsDue;
    private boolean pulled;
    private long scans;
    private double speed = 1;
    private boolean started;
    private long lastTimeMs;
    private long dueNanos;

    /** The time of the last scan, as a protocol states it. */
    private double statedMs;

    /** Closing this closes the line. */
    public VirtualEngine(BoardLine line, Protocol protocol) {
        this.line = line;
        this.protocol = protocol;
        this.encoder = new BoardEncoder(protocol, line);
    }

    /**
     * Sends a recording, and shows how far it has come. It follows an earlier one after a second, so that its labels are
     * shown anew.
     *
     * @param total its scans, or 0 if they are not known
     * @param timesAsFast than its own times say
     * @return how many scans were sent
     */
    public long play(Path recording, long total, double timesAsFast, Consumer<String> warnings) throws IOException {
        speed = timesAsFast;
        scans = 0;
        try (Progress progress = Progress.onStandardError("Playing", total)) {
            scansDone = progress::update;
            RecordingReader.read(recording, this, warning -> {
                progress.erase();
                warnings.accept(warning);
            });
        }
        return scans;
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
        encoder.begin(waitFor(timeMs));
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
        long sentMs = waitFor(timeMs);
        if (protocol == Protocol.TCD1304) {
            line.awaitRequest();
        }
        encoder.samples(sentMs, samples, offset, length);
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

    /** The first scan goes at once, as does one whose time lies before the last one's. Returns the time to be stated. */
    private long waitFor(long timeMs) {
        double gapMs = scans == 0 ? BETWEEN_RECORDINGS_MS : Math.max(timeMs - lastTimeMs, 0) / speed;
        dueNanos = started ? dueNanos + (long) (gapMs * TimeUnit.MILLISECONDS.toNanos(1)) : System.nanoTime();
        statedMs = started ? statedMs + gapMs : (double) timeMs;
        started = true;
        lastTimeMs = timeMs;
        while (dueNanos - System.nanoTime() > 0) {
            LockSupport.parkNanos(dueNanos - System.nanoTime());
        }
        setTrigger(pulled || pullIsDue);
        pullIsDue = false;
        scansDone.accept(scans++);
        return Math.round(statedMs);
    }
}
