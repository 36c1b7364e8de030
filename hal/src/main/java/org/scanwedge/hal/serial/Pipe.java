package org.scanwedge.hal.serial;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.device.FileKind;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.scanner.ReadingClock;

/** A stream or a named pipe that stands for a port. Their reads have no timeout, so they get a thread of their own. */
final class Pipe implements Connection {
    private final byte[] piece = new byte[Port.BUFFER_BYTES];
    private final @Nullable Path path;
    private final @Nullable Object identity;
    private final Thread thread;

    /** The bytes in the piece, which is refilled only at 0; or else LOST or ENDED. */
    private int size;

    private volatile boolean hasWriter;
    private volatile boolean closed;

    /** Reads a stream to its end, and does not close it. */
    Pipe(InputStream in) {
        path = null;
        identity = null;
        thread = new Thread(() -> readStream(in), "scanwedge-pipe");
        start();
    }

    /** Reads a named pipe, from one writer after another. */
    Pipe(Path fifo) throws IOException {
        if (!Files.isReadable(fifo)) {
            throw new IOException("no permission to read the pipe " + fifo);
        }
        path = fifo;
        identity = FileKind.identity(fifo.toString());
        thread = new Thread(() -> readFifo(fifo), "scanwedge-pipe");
        start();
    }

    @Override
    public synchronized int read(byte[] buffer) {
        if (size == 0) {
            await(ReadingClock.TICK_MS);
        }
        int length = size;
        if (length > 0) {
            System.arraycopy(piece, 0, buffer, 0, length);
            size = 0;
            notifyAll();
        }
        return length == 0 && !hasWriter && isReplaced() ? LOST : length;
    }

    /** Nothing is sent back. */
    @Override
    public boolean write(byte[] bytes, int offset, int length) {
        return true;
    }

    @Override
    public boolean isSerial() {
        return false;
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        if (path != null && !hasWriter && !isReplaced()) {
            try {
                new RandomAccessFile(path.toFile(), "rw").close(); // Only a writer ends the wait to open a pipe.
            } catch (IOException e) {
                // The thread then ends at the next writer.
            }
        }
    }

    private void start() {
        thread.setDaemon(true);
        thread.start();
    }

    private void readStream(InputStream in) {
        try {
            readToEnd(in);
        } catch (IOException e) {
            // A stream that fails has ended.
        }
        hand(ENDED);
    }

    private void readFifo(Path fifo) {
        // The pipe stays open between writers: closing it would discard what a quick one has written.
        try (InputStream in = Channels.newInputStream(FileChannel.open(fifo))) {
            while (!closed) {
                readToEnd(in);
                hasWriter = false;
                Pause.millis(ReadingClock.TICK_MS);
            }
        } catch (IOException e) {
            hand(LOST);
        }
    }

    private void readToEnd(InputStream in) throws IOException {
        for (int length = 0; length >= 0 && !closed; length = closed ? 0 : in.read(piece)) {
            if (length > 0) {
                hasWriter = true;
                hand(length);
            }
        }
    }

    private synchronized void hand(int length) {
        size = length;
        notifyAll();
        while (size > 0 && !closed) {
            await(TimeUnit.SECONDS.toMillis(1));
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Either caller takes an early return for a timeout.
    private void await(long timeoutMs) {
        try {
            wait(timeoutMs);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A converter's script may remove its pipe, and make a new one when it starts again. */
    private boolean isReplaced() {
        return path != null && !Objects.equals(identity, FileKind.identity(path.toString()));
    }
}
