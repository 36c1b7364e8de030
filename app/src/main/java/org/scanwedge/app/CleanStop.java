package org.scanwedge.app;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.scanwedge.hal.output.QueuedLog;
import org.scanwedge.hal.serial.Port;

/** Turns SIGTERM, SIGHUP and Ctrl+C into a stop of the scanner and, once its user has closed this, exit status 0. */
final class CleanStop implements AutoCloseable {
    /** A stop takes under 3 s. The rest is for a settings file on a slow disk. */
    private static final int PATIENCE_SECONDS = 30;

    private final CountDownLatch finished = new CountDownLatch(1);
    private final CompletableFuture<Boolean> signalled = new CompletableFuture<>();
    private volatile boolean clean;

    CleanStop(int failureStatus, QueuedLog log) {
        Port.beforeShutdown(() -> {
            if (finished.getCount() == 0) {
                return; // The program is exiting by itself, with a status of its own.
            }
            log.defer();
            signalled.complete(true);
            if (!awaitFinish() || !clean) {
                log.accept("an output or the recording did not close properly");
            }
            log.flush();
            // The JVM's own status after a signal is 128 and more, which a supervisor takes for a failure.
            Runtime.getRuntime().halt(clean ? 0 : failureStatus);
        });
    }

    /** Names what stops the scanner. It gets a thread of its own, as it may block, and runs now if the signal has come. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void stopWith(Runnable stop) {
        signalled.thenRun(() -> new Thread(stop, "scanwedge-close").start());
    }

    /** Says that everything was delivered and closed. */
    void succeed() {
        clean = true;
    }

    @Override
    public void close() {
        finished.countDown();
    }

    private boolean awaitFinish() {
        try {
            return finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
