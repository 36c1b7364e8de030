package org.scanwedge.hal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.output.OutputSet;
import org.scanwedge.hal.recording.Recorder;
import org.scanwedge.hal.scanner.HostCommand;
import org.scanwedge.hal.scanner.ScannerCore;
import org.scanwedge.hal.scanner.Source;

/**
 * A scanner that is running: it reads a scan engine's serial port or a camera on a thread of its own, sounds the beeper, and
 * opens the device again after an unplug. That thread keeps the JVM alive until {@link #close}.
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
    /** How often a wait for the scanner's thread looks whether that will ever end. */
    private static final int LOOK_MS = 100;

    private static final int AWAIT_LOOKS = 5;

    private final ScannerCore core;
    private final Devices devices;
    private final OutputSet outputs;
    private final @Nullable Recorder recorder;
    private final Consumer<CharSequence> log;
    private final Thread thread;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private boolean released;

    /** Whether a failure will be thrown to someone, and so need not be logged. */
    private volatile boolean awaited;

    private volatile @Nullable Throwable failure;

    BarcodeScanner(
            ScannerCore core,
            Devices devices,
            OutputSet outputs,
            @Nullable Recorder recorder,
            Consumer<CharSequence> log) {
        this.core = core;
        this.devices = devices;
        this.outputs = outputs;
        this.recorder = recorder;
        this.log = log;
        thread = new Thread(this::scan, "scanwedge");
        thread.setDaemon(false);
    }

    /**
     * {@return the options of a scanner, at their defaults}
     *
     * @param port the scan engine's serial port, such as {@code /dev/scanwedge} or {@code COM3}; or a named pipe, or {@code -}
     *     for standard input
     */
    public static ScannerBuilder on(String port) {
        return new ScannerBuilder(new Inputs()).port(port);
    }

    /**
     * {@return the options of a scanner, at their defaults}
     *
     * @param source {@code pi} or {@code pi:N} for a Raspberry Pi camera, which needs rpicam-vid; a V4L2 device such as
     *     {@code /dev/video0}, which needs ffmpeg; or Y4M video, from a file, a named pipe or {@code -} for standard input
     */
    public static ScannerBuilder onCamera(String source) {
        return new ScannerBuilder(new Inputs()).camera(source);
    }

    /**
     * {@return the options of a scanner that is given a board's bytes, and stops when they end}
     *
     * @param stream is read from a thread of the scanner's, and is not closed
     */
    public static ScannerBuilder on(InputStream stream) {
        return new ScannerBuilder(Inputs.of(stream));
    }

    /**
     * For the simulator's {@code TestBench} alone.
     *
     * @hidden
     * @param source gives the scans
     * @param clockMs the time by which it dates them
     * @return the options
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Javadoc does allow the tag on a method.
    public static ScannerBuilder onSource(Source source, LongSupplier clockMs) {
        return new ScannerBuilder(Inputs.of(source, clockMs));
    }

    /**
     * Begins an attempt, as a pull of the trigger does, and returns at once. The listener will hear one label or {@link
     * ScannerListener#onNoRead}. This does nothing within an attempt, or unless the setting {@code trigger} is {@code level}.
     */
    public void startAttempt() {
        core.command(HostCommand.START);
    }

    /** Ends the attempt, if there is one, and returns at once. */
    public void stopAttempt() {
        core.command(HostCommand.STOP);
    }

    /** Sounds the good-read beep, for a program that sets {@code beeper=errors} and looks each label up first. */
    public void signalGood() {
        core.command(HostCommand.BEEP);
    }

    /**
     * Sounds the error signal, as for a label that the program does not know. Within {@link ScannerListener#onMessage}, it
     * takes the place of that label's beep.
     */
    public void signalError() {
        core.command(HostCommand.ERROR_BEEP);
    }

    /** {@return the settings in force, with the changes that programming labels have made} */
    public Settings settings() {
        return core.settings();
    }

    /**
     * Changes the settings, for all that is decoded from now on. This ignores the lock, saves nothing, and ends no attempt.
     *
     * @param settings the new settings
     * @throws IllegalArgumentException if they name a keyboard layout that there is not; nothing is changed
     */
    public void configure(Settings settings) {
        core.configure(Objects.requireNonNull(settings, "settings"));
    }

    /**
     * Waits until the scanner has been closed, or has failed, or has delivered all of an input that ended.
     *
     * @throws IOException if it failed, as when nothing reads {@code stdout} any more. An unplug is no failure
     * @throws InterruptedException if this thread is interrupted; the scanner goes on
     */
    public void await() throws IOException, InterruptedException {
        if (Thread.currentThread().equals(thread)) {
            throw new IllegalStateException("a listener cannot wait for its own scanner");
        }
        awaited = true;
        awaitEnd();
        rethrowFailure();
    }

    /**
     * Ends any attempt, stops the scanner, and waits until the port is free: about 100 ms, or up to 3 s while an output's host is slow. Called
     * by a listener, it does not wait.
     */
    @Override
    public void close() {
        core.stop();
        boolean interrupted = false;
        while (!Thread.currentThread().equals(thread) && !ended.isDone()) {
            try {
                awaitEnd();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Starts the thread, and waits until it has tried the device or has failed. */
    void start(CompletableFuture<Boolean> tried) throws IOException {
        devices.source().start();
        thread.start();
        CompletableFuture.anyOf(tried, ended).join();
        if (failure != null) {
            awaited = true;
            rethrowFailure();
        }
    }

    /** A listener that calls System.exit never returns, and waits for the shutdown hooks, which may be waiting here. */
    private void awaitEnd() throws InterruptedException {
        while (!ended.isDone()) {
            thread.join(LOOK_MS);
            if (core.isStopped() && isExiting(thread)) {
                release();
                ended.complete(true);
            }
        }
    }

    private static boolean isExiting(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(Runtime.class.getName())
                        && frame.getMethodName().equals("exit"));
    }

    private synchronized void release() {
        if (!released) {
            released = true;
            outputs.beginClose();
            devices.close();
            if (recorder != null) {
                recorder.close();
            }
            outputs.close();
        }
    }

    private void scan() {
        try {
            try {
                core.run();
                outputs.drain(core::isStopped);
            } finally {
                release();
            }
        } catch (IOException | RuntimeException | Error e) {
            failure = e;
        } finally {
            ended.complete(true);
        }
        // A failure just after the start comes before the program has begun to wait.
        for (int i = 0; i < AWAIT_LOOKS && failure != null && !awaited; i++) {
            Pause.millis(LOOK_MS);
        }
        if (failure != null && !awaited) {
            log.accept("the scanner has failed: " + failure);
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
