package org.scanwedge.hal.link;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.scans.ScanConsumer;

/** The line to a scan engine: waits for the port, reads scans from it, and opens it again after an unplug. */
public final class Link {
    private static final int RETRY_MS = 250;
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
     * @param idle is told the time, several times a second, between batches of scans and while there are none
     * @throws IOException if the path names something that is not a serial port
     */
    public void run(ScanConsumer scans, LongConsumer idle) throws IOException, InterruptedException {
        Receiver active = protocol.receiver(scans, outbox, clock, counters);
        receiver = active;
        do {
            try (Port port = tryOpen()) {
                if (port != null) {
                    serve(port, active, idle);
                }
            }
            idle.accept(clock.nowMs());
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

    private void serve(Port port, Receiver active, LongConsumer idle) {
        if (everOpened) {
            counters.reconnects++;
        }
        everOpened = true;
        lastProblem = "";
        LineDoctor doctor = new LineDoctor(protocol, baud, counters, log, clock.hostMs());
        outbox.attach(port);
        log.accept("ready: " + device + ", " + baud + " baud, " + protocol);
        try {
            while (stop.getCount() > 0) {
                int length = port.read(buffer);
                if (length < 0) {
                    active.reset();
                    log.accept("lost " + device + ": " + counters);
                    return;
                }
                active.receive(buffer, 0, length);
                doctor.observe(buffer, length, clock.hostMs());
                hint.observe(counters.scans, clock.hostMs());
                // A polled sensor is always in mid-scan, so only its lines move the clock.
                idle.accept(protocol == Protocol.TCD1304 ? clock.lastToldMs() : clock.nowMs());
                reportIfDue();
            }
        } finally {
            outbox.detach();
        }
    }

    private void reportIfDue() {
        if (clock.hostMs() - reportedMs >= REPORT_MS) {
            reportedMs = clock.hostMs();
            log.accept(counters.toString());
        }
    }
}
