package org.scanwedge.simulator;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.scanwedge.hal.serial.ByteSink;
import org.scanwedge.hal.serial.Port;

/** Where a simulated board's bytes go. A failure is an {@link UncheckedIOException} whose message is for users. */
public interface BoardLine extends ByteSink, AutoCloseable {
    /** Opens a serial port, a named pipe, or standard output for {@code -}. */
    static BoardLine onPort(String name, int baud) throws IOException {
        return name.equals("-") || Port.isPipe(name) ? onFile(name) : new Serial(name, Port.open(name, baud));
    }

    /** Creates or replaces a file, or takes standard output for {@code -}. */
    static BoardLine onFile(String name) throws IOException {
        try {
            return name.equals("-")
                    ? new Stream("the output", new FileOutputStream(FileDescriptor.out))
                    : new Stream(name, new FileOutputStream(name));
        } catch (IOException e) {
            throw new IOException("cannot write " + e.getMessage(), e);
        }
    }

    /** Waits until the host has sent something since the last call, on a line where it can. */
    default void awaitRequest() {}

    @Override
    void close();

    /** A file or pipe. */
    record Stream(String name, OutputStream out) implements BoardLine {
        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw failure(e);
            }
        }

        @Override
        public void close() {
            try {
                out.close();
            } catch (IOException e) {
                throw failure(e);
            }
        }

        private UncheckedIOException failure(IOException cause) {
            return new UncheckedIOException(new IOException("cannot write " + name + ": " + cause.getMessage(), cause));
        }
    }

    /** A serial port. */
    final class Serial implements BoardLine {
        /** Closing a port discards what the far end has not read yet. */
        private static final long LINGER_MS = 300;

        /** A host asks again after a second. */
        private static final int REQUEST_SECONDS = 5;

        private final String device;
        private final Port port;
        private final Semaphore heard = new Semaphore(0);

        private Serial(String device, Port port) {
            this.device = device;
            this.port = port;
            Thread listener = new Thread(this::listen, "signals");
            listener.setDaemon(true);
            listener.start();
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (!port.write(bytes, offset, length)) {
                throw new UncheckedIOException(new IOException(device + " went away"));
            }
        }

        @Override
        public void awaitRequest() {
            try {
                if (!heard.tryAcquire(REQUEST_SECONDS, TimeUnit.SECONDS)) {
                    throw new UncheckedIOException(
                            new IOException("nothing on " + device + " asks for a line; start 'scanwedge run' first"));
                }
                heard.drainPermits();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        @Override
        public void close() {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LINGER_MS));
            port.close();
        }

        /** The scanner's beeper signals and beam frames would otherwise fill the line's buffer. */
        private void listen() {
            byte[] buffer = new byte[Port.BUFFER_BYTES];
            for (int read = 0; read >= 0; read = port.read(buffer)) {
                if (read > 0 && heard.availablePermits() == 0) {
                    heard.release();
                }
            }
        }
    }
}
