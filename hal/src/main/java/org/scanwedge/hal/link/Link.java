package org.scanwedge.hal.link;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.scans.ScanConsumer;

/** The line to a scan engine: waits for the port, reads scans from it, and opens it again after an unplug. */
public final class Link {
    /** Hears all but the scans, on the thread that runs the link. */
    interface Listener {
        /** Called after the first try at the port, and at each change. */
        void onConnection(boolean open);

        void onTrigger(boolean pulled);

        /** Whether a command must not have to wait until a read of the silent port has timed out. */
        boolean awaitsCommand();

        /** This and {@link #afterScans} are called several times a second, also while no scans come. */
        void beforeScans();

        void afterScans(long timeMs);

        /** The link has been stopped, and can still send to the engine. */
        void onStop();
    }

    private static final int RETRY_MS = 250;
    private static final int COMMAND_POLL_MS = 5;

    /** Time for the last frames to leave, as closing a port discards them. */
    private static final int LINGER_MS = 20;

    private static final long REPORT_MS = TimeUnit.MINUTES.toMillis(10);

    private final String device;
    private final int baud;
    private final Protocol protocol;
    private final Consumer<CharSequence> log;
    private final NoReadHint hint;
    private final Counters counters = new Counters();
    private final ScanClock clock = new ScanClock(() -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
    private final Outbox outbox = new Outbox();
    private final byte[] buffer = new byte[Port.BUFFER_BYTES];
    private final CountDownLatch stop = new CountDownLatch(1);

    private @Nullable Receiver receiver;
    private boolean everOpened;
    private String lastProblem = "";
    private long reportedMs = clock.hostMs();

    public Link(String device, int baud, Protocol protocol, Consumer<CharSequence> log) {
        if (baud <= 0) {
            throw new IllegalArgumentException("the baud rate must be above 0, such as " + protocol.defaultBaud());
        }
        this.device = device;
        this.baud = baud;
        this.protocol = protocol;
        this.log = log;
        this.hint = new NoReadHint(log);
    }

    public Counters counters() {
        return counters;
    }

    /**
     * Delivers scans on this thread until {@link #stop}.
     *
     * @throws IOException if the path names something that is not a serial port
     */
    void run(ScanConsumer scans, Listener listener) throws IOException, InterruptedException {
        Receiver active = protocol.receiver(scans, outbox, clock, counters);
        active.reportTriggerTo(listener::onTrigger);
        receiver = active;
        boolean firstTry = true;
        do {
            try (Port port = tryOpen()) {
                if (port != null) {
                    serve(port, active, listener);
                } else if (firstTry) {
                    listener.onConnection(false);
                }
            }
            firstTry = false;
            listener.beforeScans();
            listener.afterScans(clock.nowMs());
            reportIfDue();
        } while (!stop.await(RETRY_MS, TimeUnit.MILLISECONDS));
        log.accept("stopped: " + counters);
    }

    /** Makes {@link #run} return within about 100 ms. Any thread may call it. */
    public void stop() {
        stop.countDown();
    }

    /** Sounds the engine's beeper. Call it on the thread that runs the link. */
    public void signal(Signal signal) {
        hint.noteRead(counters.scans, clock.hostMs());
        if (receiver != null) {
            receiver.signal(signal);
        }
    }

    void beam(boolean on) {
        if (receiver != null) {
            receiver.beam(on);
        }
    }

    long hostMs() {
        return clock.hostMs();
    }

    private @Nullable Port tryOpen() throws NotAPortException {
        try {
            return Port.open(device, baud);
        } catch (IOException e) {
            if (e instanceof NotAPortException hopeless && !everOpened) {
                throw hopeless;
            }
            // A lack of permission is waited out too: udev sets a new device's group a moment after it appears.
            String problem = "waiting: " + e.getMessage();
            if (!problem.equals(lastProblem)) {
                log.accept(problem);
            }
            lastProblem = problem;
            return null;
        }
    }

    private void serve(Port port, Receiver active, Listener listener) {
        if (everOpened) {
            counters.reconnects++;
        }
        everOpened = true;
        lastProblem = "";
        LineDoctor doctor = new LineDoctor(protocol, baud, counters, log, clock.hostMs());
        outbox.attach(port);
        log.accept("ready: " + device + ", " + baud + " baud, " + protocol);
        try {
            listener.onConnection(true);
            while (stop.getCount() > 0) {
                int length = read(port, listener);
                if (length < 0) {
                    active.reset();
                    log.accept("lost " + device + ": " + counters);
                    listener.onConnection(false);
                    return;
                }
                listener.beforeScans();
                active.receive(buffer, 0, length);
                doctor.observe(buffer, length, clock.hostMs());
                hint.observe(counters.scans, clock.hostMs());
                // A polled sensor is always in mid-scan, so only its lines move the clock.
                listener.afterScans(protocol == Protocol.TCD1304 ? clock.lastToldMs() : clock.nowMs());
                reportIfDue();
            }
            listener.onStop();
            Pause.millis(LINGER_MS);
        } finally {
            outbox.detach();
        }
    }

    private int read(Port port, Listener listener) {
        if (listener.awaitsCommand() && port.isSilent()) {
            Pause.millis(COMMAND_POLL_MS);
            return 0;
        }
        return port.read(buffer);
    }

    private void reportIfDue() {
        if (clock.hostMs() - reportedMs >= REPORT_MS) {
            reportedMs = clock.hostMs();
            log.accept(counters.toString());
        }
    }
}
