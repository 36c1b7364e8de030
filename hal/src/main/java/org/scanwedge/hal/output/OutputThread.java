package org.scanwedge.hal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.text.Terminal;

/** The thread that takes messages from a queue to an output, and tries again for as long as the output fails. */
final class OutputThread {
    private static final long ATTEND_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long FIRST_ATTEND_NANOS = TimeUnit.SECONDS.toNanos(2);

    // From the start of a stop: until when new messages are begun, the last is finished, and keys are let go.
    private static final long DRAIN_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);
    private static final long LAST_MESSAGE_NANOS = TimeUnit.MILLISECONDS.toNanos(2000);
    private static final long RELEASE_NANOS = TimeUnit.MILLISECONDS.toNanos(2300);

    private final MessageQueue queue;
    private final Output output;
    private final Consumer<String> log;
    private final Thread thread = new Thread(this::deliverUntilStopped, "output");

    /** What is left of the oldest message. */
    private final ByteBuffer encoded = ByteBuffer.allocate(QueuedOutput.LONGEST_ENCODED);

    private boolean inMessage;
    private volatile int charactersDelivered;
    private volatile long progress;
    private volatile boolean attended;
    private volatile long stoppedAtNanos;
    private volatile boolean stopping;

    /** The failure last logged, so that one that lasts is logged once. */
    private volatile @Nullable String failure;

    private volatile @Nullable UncheckedIOException fatal;

    OutputThread(MessageQueue queue, Output output, Consumer<String> log) {
        this.queue = queue;
        this.output = output;
        this.log = log;
    }

    /** Returns once it is known whether the host is there, since the first message's signal depends on that. */
    void start() {
        thread.setDaemon(true);
        thread.start();
        long deadline = System.nanoTime() + FIRST_ATTEND_NANOS;
        while (!attended && !isHostAway() && deadline - System.nanoTime() > 0) {
            Pause.millis(1);
        }
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    boolean isHostAway() {
        return failure != null || fatal != null || output.isStalled();
    }

    /** {@return why the host is away, or null if it is not} */
    @Nullable
    String trouble() {
        String known = failure;
        return known == null && isHostAway() ? "the host is not taking data" : known;
    }

    /** Throws what ended the delivery for good, if anything has. */
    void requireAlive() {
        UncheckedIOException cause = fatal;
        if (cause != null) {
            throw cause;
        }
    }

    /** {@return how much of the oldest message the host has} */
    int charactersDelivered() {
        return charactersDelivered;
    }

    /** {@return how many pieces of messages the host has taken since the start} */
    long progress() {
        return progress;
    }

    static String describe(Throwable bug) {
        StackTraceElement[] trace = bug.getStackTrace();
        return "internal error: " + Terminal.escape(bug.toString()) + (trace.length > 0 ? " at " + trace[0] : "");
    }

    boolean isStopping() {
        return stopping;
    }

    void beginStop() {
        if (!stopping) {
            stoppedAtNanos = System.nanoTime();
            stopping = true;
            wake();
            Thread timer = new Thread(this::interruptWhenTimeIsUp, "output-stop");
            timer.setDaemon(true);
            timer.start();
        }
    }

    /** A thread that is stuck in a write is left behind. */
    void awaitStop() {
        joinUntil(RELEASE_NANOS);
    }

    private void interruptWhenTimeIsUp() {
        if (!queue.isEmpty()) {
            joinUntil(LAST_MESSAGE_NANOS);
        }
        thread.interrupt();
    }

    private void joinUntil(long nanosAfterStop) {
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, stoppedAtNanos + nanosAfterStop - System.nanoTime());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void deliverUntilStopped() {
        try {
            while (!thread.isInterrupted() && !(stopping && System.nanoTime() - stoppedAtNanos > DRAIN_NANOS)) {
                // Read first: a message sent just before the stop is then sure to be seen below.
                boolean lastChance = stopping;
                if (!deliverNext()) {
                    attended = true;
                    if (lastChance) {
                        return;
                    }
                    LockSupport.parkNanos(stopping ? 0 : ATTEND_NANOS);
                }
            }
        } catch (UncheckedIOException e) {
            fatal = e;
        } finally {
            output.close();
        }
    }

    /** {@return false if there was nothing to deliver, or no way to} */
    private boolean deliverNext() {
        try {
            if (!queue.isEmpty()) {
                return deliverOldest();
            }
            if (!stopping) {
                output.attend();
                noteWorking();
            }
            return !queue.isEmpty();
        } catch (IOException e) {
            noteFailure(String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            noteFailure(describe(e)); // A thread that died of it would leave messages unsent, under good beeps.
        }
        return false;
    }

    private void noteFailure(String cause) {
        String known = failure;
        failure = cause;
        if (!cause.equals(known)) {
            log.accept(stopping ? cause : cause + " (still trying; messages wait)");
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only this thread writes them.
    private boolean deliverOldest() throws IOException {
        if (!inMessage) {
            queue.peek(encoded);
            inMessage = true;
        }
        if (encoded.position() == 0) {
            charactersDelivered = 0; // The output may have gone back to the start.
        }
        while (encoded.hasRemaining()) {
            if (thread.isInterrupted()) {
                return false;
            }
            charactersDelivered += output.write(encoded);
            noteWorking();
            progress++;
        }
        inMessage = false;
        charactersDelivered = 0;
        queue.remove();
        output.endMessage();
        return true;
    }

    private void noteWorking() {
        if (failure != null) {
            failure = null;
            log.accept("connected");
        }
    }
}
