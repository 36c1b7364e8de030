package org.scanwedge.hal.link;

import java.io.IOException;
import java.util.function.Consumer;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.output.HostCommand;
import org.scanwedge.hal.recording.RecordingTap;

/** What the decoding thread does around each batch of scans: commands and timeouts before, outputs and recording after. */
public final class ScanLoop implements Link.Listener {
    private final Link link;
    private final Dispatcher dispatcher;
    private final RecordingTap tap;
    private final CommandQueue commands;
    private final Consumer<Boolean> connection;
    private final Attempts attempts;

    /**
     * Makes the attempts one of the dispatcher's sinks.
     *
     * @param noRead hears of each attempt that ends with no label
     * @param connection hears whether the port is open, at the first try and then at each change
     */
    public ScanLoop(
            Link link,
            Dispatcher dispatcher,
            RecordingTap tap,
            CommandQueue commands,
            Runnable noRead,
            Consumer<Boolean> connection) {
        this.link = link;
        this.dispatcher = dispatcher;
        this.tap = tap;
        this.commands = commands;
        this.connection = connection;
        attempts = new Attempts(dispatcher.decoder(), new Beam(link::beam, link::hostMs), noRead, link::hostMs);
        dispatcher.add(attempts);
    }

    /** Scans on this thread until the link is stopped, and closes the recording. */
    public void run() throws IOException, InterruptedException {
        try (tap) {
            link.run(tap, this);
            onStop(); // The link tells of it only while the port is open.
            dispatcher.decoder().reset();
        }
    }

    @Override
    public void onConnection(boolean open) {
        attempts.onConnection(open);
        connection.accept(open);
    }

    @Override
    public void onStop() {
        attempts.close();
    }

    @Override
    public void onTrigger(boolean pulled) {
        attempts.onTrigger(pulled);
    }

    @Override
    public boolean awaitsCommand() {
        return attempts.isWaiting();
    }

    @Override
    public void beforeScans() {
        attempts.watchClock();
        for (HostCommand next = commands.take(link.hostMs()); next != null; next = commands.take(link.hostMs())) {
            switch (next) {
                case START -> attempts.start();
                case STOP -> attempts.stop();
                case BEEP -> link.signal(Signal.GOOD_READ);
                case ERROR_BEEP -> link.signal(Signal.ERROR);
            }
        }
    }

    @Override
    public void afterScans(long timeMs) {
        dispatcher.decoder().advanceTo(timeMs);
        dispatcher.review();
        tap.flush();
    }
}
