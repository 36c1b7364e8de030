package org.scanwedge.simulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.scanwedge.hal.link.FrameEncoder;
import org.scanwedge.hal.link.Port;
import org.scanwedge.hal.output.Progress;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.recordings.RecordingReader;

/** Stands in for a capture board: sends each scan to a serial port as frames, when its time has come. */
public final class VirtualEngine implements ScanConsumer, AutoCloseable {
    /** Closing a port discards what the far end has not read yet. */
    private static final long LINGER_MS = 300;

    private final String device;
    private final Port port;
    private final FrameEncoder frames = new FrameEncoder(this::write);
    private LongConsumer scansDone = count -> {};
    private boolean pullIsDue;
    private boolean pulled;
    private long scans;
    private long lastTimeMs = Long.MAX_VALUE;
    private long dueNanos = System.nanoTime();

    public VirtualEngine(String device, int baud) throws IOException {
        this.device = device;
        this.port = Port.open(device, baud);
        Thread listener = new Thread(this::discardSignals, "signals");
        listener.setDaemon(true);
        listener.start();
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
        frames.begin(timeMs);
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        frames.counts(counts, offset, length);
    }

    @Override
    public void end() {
        frames.end();
    }

    @Override
    public void abandon() {
        frames.abandon();
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        waitFor(timeMs);
        frames.samples(timeMs, samples, offset, length);
    }

    @Override
    public void close() {
        try (port) {
            setTrigger(false);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LINGER_MS));
        }
    }

    private void setTrigger(boolean now) {
        if (now != pulled) {
            pulled = now;
            frames.trigger(now);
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

    private void write(byte[] bytes, int offset, int length) {
        if (!port.write(bytes, offset, length)) {
            throw new UncheckedIOException(new IOException(device + " went away"));
        }
    }

    /** The scanner's beeper signals and beam frames would otherwise fill the line's buffer. */
    private void discardSignals() {
        byte[] buffer = new byte[Port.BUFFER_BYTES];
        int read;
        do {
            read = port.read(buffer);
        } while (read >= 0);
    }
}
