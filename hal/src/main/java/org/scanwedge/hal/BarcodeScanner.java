package org.scanwedge.hal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.link.CommandQueue;
import org.scanwedge.hal.link.Link;
import org.scanwedge.hal.link.ScanLoop;
import org.scanwedge.hal.output.HostCommand;
import org.scanwedge.hal.output.MessageSink;
import org.scanwedge.hal.output.Sinks;

/**
 * A scanner that is running: it reads a scan engine's serial port on a thread of its own, sounds the engine's beeper, and
 * opens the port again after an unplug. That thread keeps the JVM alive until {@link #close}.
 *
 * <pre>{@code
 * try (BarcodeScanner scanner = BarcodeScanner.on("/dev/scanwedge").open(message -> System.out.println(message.data()))) {
 *     scanner.await();
 * }
 * }</pre>
 *
 * <p>Any thread may call these methods, and a listener may call all but {@link #await}.
 */
public final class BarcodeScanner implements AutoCloseable {
    private final Link link;
    private final CommandQueue commands;
    private final Consumer<CharSequence> log;
    private final Thread thread;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    /** Whether a failure will be thrown to someone, and so need not be logged. */
    private volatile boolean awaited;

    private volatile @Nullable Throwable failure;

    BarcodeScanner(
            Link link, ScanLoop loop, CommandQueue commands, List<MessageSink> outputs, Consumer<CharSequence> log) {
        this.link = link;
        this.commands = commands;
        this.log = log;
        thread = new Thread(() -> scan(loop, outputs), "scanwedge");
        thread.setDaemon(false);
    }

    /**
     * {@return the options of a scanner, at their defaults}
     *
     * @param port the scan engine's serial port, such as {@code /dev/scanwedge} or {@code COM3}
     */
    public static ScannerBuilder on(String port) {
        return new ScannerBuilder(port);
    }

    /**
     * Begins an attempt, as a pull of the trigger does, and returns at once. The listener will hear one label or {@link
     * ScannerListener#onNoRead}. This does nothing within an attempt, or unless the setting {@code trigger} is {@code level}.
     */
    public void startAttempt() {
        commands.accept(HostCommand.START);
    }

    /** Ends the attempt, if there is one, and returns at once. */
    public void stopAttempt() {
        commands.accept(HostCommand.STOP);
    }

    /** Sounds the error signal, as for a label that the program does not know. */
    public void signalError() {
        commands.accept(HostCommand.ERROR_BEEP);
    }

    /**
     * Waits until the scanner has been closed, or has failed.
     *
     * @throws IOException if it failed, as when nothing reads {@code stdout} any more. An unplug is no failure
     * @throws InterruptedException if this thread is interrupted; the scanner goes on
     */
    public void await() throws IOException, InterruptedException {
        if (Thread.currentThread().equals(thread)) {
            throw new IllegalStateException("a listener cannot wait for its own scanner");
        }
        awaited = true;
        thread.join();
        rethrowFailure();
    }

    /**
     * Ends any attempt, stops the scanner, and waits until the port is free: about 100 ms, or up to 3 s while an output's host is slow. Called
     * by a listener, it does not wait.
     */
    @Override
    public void close() {
        link.stop();
        if (!Thread.currentThread().equals(thread)) {
            ended.join();
        }
    }

    /** Starts the thread, and waits until it has tried the port or has failed. */
    void start(CompletableFuture<Boolean> tried) throws IOException {
        awaited = true;
        thread.start();
        CompletableFuture.anyOf(tried, ended).join();
        awaited = false;
        rethrowFailure();
    }

    private void scan(ScanLoop loop, List<MessageSink> outputs) {
        try {
            try {
                loop.run();
            } finally {
                Sinks.closeAll(outputs);
            }
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            failure = e;
            if (!awaited) {
                log.accept("the scanner has failed: " + e);
            }
        } finally {
            ended.complete(true);
        }
    }

    private void rethrowFailure() throws IOException {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause != null) {
            throw new IOException(cause.getMessage(), cause);
        }
    }
}
