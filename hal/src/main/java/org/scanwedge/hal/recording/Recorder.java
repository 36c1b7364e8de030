package org.scanwedge.hal.recording;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Decoder;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.device.Stall;
import org.scanwedge.hal.scans.Backlog;
import org.scanwedge.hal.scans.ScanConsumer;

/** Records scans from a thread of its own. A slow or full disk costs scans of the recording, and never a read. */
public final class Recorder implements ScanConsumer, AutoCloseable {
    /** Ten seconds of a laser, at four bytes a count. */
    static final int BACKLOG_BYTES = 1 << 20;

    /** Thirteen frames of 1280x960. It grows to hold one frame of any size. */
    private static final int FRAME_BACKLOG_BYTES = 1 << 24;

    /** A camera's frames are dropped while the decoder waits, so it waits little longer than one of them takes. */
    private static final long FRAME_PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private static final int LONGEST = Math.max(Decoder.MAX_COUNTS, Decoder.MAX_SAMPLES);
    private static final int CLOSE_SECONDS = 2;
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    // The kinds of entry in the backlog.
    private static final int COUNTS = 0;
    private static final int CUT_SHORT = 1;
    private static final int SAMPLES = 2;
    private static final int GAP = 3;

    /** Its width, and then its rows. */
    private static final int FRAME = 4;

    private final Path file;
    private final Consumer<CharSequence> log;
    private final byte[] scanBytes = new byte[LONGEST * Integer.BYTES];
    private final IntBuffer scan = ByteBuffer.wrap(scanBytes).asIntBuffer();
    private final Thread thread;
    private volatile boolean closing;

    /** It is replaced only while it is empty. */
    private volatile Backlog backlog = new Backlog(BACKLOG_BYTES);

    private ByteBuffer frame = ByteBuffer.allocate(0);
    private long scanMs;
    private boolean inScan;

    /** Scans dropped since the backlog was found full. It then takes none until it is empty, so there is one gap. */
    private long lost;

    /** Records to a file, which is replaced when the first scan comes. */
    public Recorder(Path file, Consumer<CharSequence> log) throws IOException {
        this.file = file;
        this.log = log;
        // An older recording is kept for now, and opening a pipe waits for its reader.
        boolean later = Files.isWritable(file) && !Files.isDirectory(file);
        RecordingWriter created = later ? null : RecordingWriter.create(file);
        thread = new Thread(() -> writeUntilClosed(created), "scanwedge-recorder");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void begin(long timeMs) {
        abandon();
        inScan = true;
        scanMs = timeMs;
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        if (inScan) {
            boolean fits = length <= scan.remaining();
            scan.put(counts, offset, fits ? length : scan.remaining());
            if (!fits) {
                abandon();
            }
        }
    }

    @Override
    public void end() {
        queue(COUNTS);
    }

    @Override
    public void abandon() {
        queue(CUT_SHORT);
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        begin(timeMs);
        scan.put(samples, offset, Math.min(length, LONGEST));
        queue(SAMPLES);
    }

    @Override
    public void frame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        int length = Integer.BYTES + width * height;
        if (frame.capacity() < length) {
            frame = ByteBuffer.allocate(length);
            if (backlog.isEmpty()) {
                backlog = new Backlog(
                        Math.max(FRAME_BACKLOG_BYTES, 2 * Integer.highestOneBit(length + 2 * Backlog.HEADER)));
            }
        }
        frame.clear().putInt(width);
        for (int row = 0; row < height; row++) {
            frame.put(grey, offset + row * stride, width);
        }
        offer(FRAME, timeMs, frame.array(), length);
    }

    /** Waits two seconds at most. A thread that is stuck in a write is left behind. */
    @Override
    public void close() {
        abandon();
        closing = true;
        LockSupport.unpark(thread);
        try {
            TimeUnit.SECONDS.timedJoin(thread, CLOSE_SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (thread.isAlive() || lost > 0) {
            log.accept("the recording lacks its last scans: " + file + " did not take them in time");
        }
    }

    private void queue(int kind) {
        if (!inScan) {
            return;
        }
        int length = scan.position() * Integer.BYTES;
        inScan = false;
        scan.clear();
        offer(kind, scanMs, scanBytes, length);
    }

    private void offer(int kind, long timeMs, byte[] bytes, int length) {
        if (!thread.isAlive()) {
            return;
        }
        if (lost > 0 && backlog.isEmpty()) {
            log.accept("recording again; " + file + " lacks " + lost + " scans");
            backlog.offer(GAP, lost, scanBytes, 0);
            lost = 0;
        }
        if (lost > 0) {
            lost++;
        } else if (backlog.hasRoomFor(length) || drainsQuickly(kind, length)) {
            backlog.offer(kind, timeMs, bytes, length);
        } else {
            log.accept(file + " is not keeping up, so the recording loses scans; scanning goes on");
            lost = 1;
        }
    }

    /** Input from a pipe can outrun a sound disk. A writer that is this quick is far faster than any scanner. */
    private boolean drainsQuickly(int kind, int length) {
        int room = Math.max(length, BACKLOG_BYTES / 4);
        LockSupport.unpark(thread);
        long deadline = System.nanoTime() + (kind == FRAME ? FRAME_PATIENCE_NANOS : Stall.LIMIT_NANOS);
        while (!backlog.hasRoomFor(room) && deadline - System.nanoTime() > 0) {
            Pause.briefly();
        }
        return backlog.hasRoomFor(room);
    }

    private void writeUntilClosed(@Nullable RecordingWriter created) {
        if (created == null && Files.isRegularFile(file) && !awaitScan()) {
            return;
        }
        byte[] bytes = new byte[scanBytes.length];
        IntBuffer view = ByteBuffer.wrap(bytes).asIntBuffer();
        int[] values = new int[LONGEST];
        ByteBuffer pixels = ByteBuffer.allocate(0);
        try (RecordingWriter writer = created == null ? RecordingWriter.create(file) : created) {
            while (awaitScan()) {
                int kind = backlog.kind();
                long timeMs = backlog.timeMs();
                if (kind == FRAME) {
                    pixels = pixels.capacity() < backlog.length() ? ByteBuffer.allocate(backlog.length()) : pixels;
                    int length = backlog.take(pixels.array()) - Integer.BYTES;
                    int width = pixels.getInt(0);
                    writer.frame(timeMs, pixels.array(), Integer.BYTES, width, length / width, width);
                } else if (kind == GAP && pixels.capacity() > 0) {
                    backlog.take(bytes); // Y4M has no comments.
                } else {
                    int length = backlog.take(bytes) / Integer.BYTES;
                    view.clear().get(values, 0, length);
                    write(writer, kind, timeMs, values, length);
                }
                if (backlog.isEmpty()) {
                    writer.flush();
                }
            }
        } catch (IOException | UncheckedIOException e) {
            log.accept("recording stopped, scanning goes on: " + e.getMessage());
        }
    }

    /** {@return false once the recording is closed and all is written} */
    private boolean awaitScan() {
        while (backlog.isEmpty() && !closing) {
            LockSupport.parkNanos(IDLE_NANOS);
        }
        return !backlog.isEmpty();
    }

    /** A gap has the number of its scans in place of a time. */
    private static void write(RecordingWriter writer, int kind, long timeMs, int[] values, int length) {
        if (kind == GAP) {
            writer.comment(timeMs + " scans are missing here");
        } else if (kind == SAMPLES) {
            writer.samples(timeMs, values, 0, length);
        } else {
            writer.begin(timeMs);
            writer.counts(values, 0, length);
            if (kind == COUNTS) {
                writer.end();
            } else {
                writer.abandon();
            }
        }
    }
}
