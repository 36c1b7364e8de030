package org.scanwedge.hal.scanner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.engine.settings.TriggerSettings;
import org.scanwedge.hal.keyboard.KeyEncoder;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.scans.ScanTee;

/**
 * A scanner without its devices: it is given a source, a beeper and a clock, and tells {@link ScannerEvents}. It takes
 * input and commands in the order in which they came, each at its own time, so falling behind delays reads and changes
 * none. {@link #run} and {@link #step} belong to the decoding thread, and hearers are added before it starts. Any thread
 * may call the rest.
 */
public final class ScannerCore {
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(ReadingClock.TICK_MS);

    /** How often the outputs are asked while a signal waits for their answer. */
    private static final long ASK_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    private static final int CATCH_UP_MS = 500;
    private static final long REPORT_MS = TimeUnit.MINUTES.toMillis(10);

    private final Source source;
    private final LongSupplier clockMs;
    private final Counters counters;
    private final Consumer<CharSequence> log;
    private final Dispatcher dispatcher;
    private final Attempts attempts;
    private final CommandQueue commands;
    private final NoReadHint hint;
    private final ScanTee scans;

    /** Settings that are yet to be put in force. */
    private final AtomicReference<@Nullable Settings> wanted = new AtomicReference<>();

    /** What other threads wait for the decoding thread to do. */
    private final Queue<Runnable> requests = new ConcurrentLinkedQueue<>();

    private volatile @Nullable Thread decoding;
    private volatile boolean reading;
    private volatile boolean stopped;
    private volatile long stoppedMs = Long.MIN_VALUE;
    private boolean ended;

    /** When the input in hand came. */
    private long nowMs;

    private long reportedMs;

    /** {@code config} is where programming labels are saved, if anywhere. */
    public ScannerCore(
            Source source,
            Consumer<Signal> beeper,
            LongSupplier clockMs,
            Counters counters,
            Settings settings,
            @Nullable Path config,
            Consumer<CharSequence> log) {
        this.source = source;
        this.clockMs = clockMs;
        this.counters = counters;
        this.log = log;
        commands = new CommandQueue(clockMs, log);
        hint = new NoReadHint(log);
        dispatcher = new Dispatcher(settings, beeper, clockMs, counters, config, log);
        scans = new ScanTee(new DecoderFeed(dispatcher.decoder()));
        attempts = new Attempts(dispatcher.decoder(), this::setBeam, dispatcher::tellNoRead, () -> nowMs);
        dispatcher.add(attempts);
        dispatcher.add(source);
        dispatcher.add(new ScannerEvents() {
            @Override
            public void onSignal(Signal signal) {
                hint.noteRead(counters.scans, nowMs);
            }
        });
        source.attach(scans, new SourceListener());
        source.onSettings(settings);
    }

    /** Adds a hearer of events, behind the others. */
    public void tell(ScannerEvents hearer) {
        dispatcher.add(hearer);
    }

    /** Shows every scan to one more consumer, before it is decoded. */
    public void showScans(ScanConsumer watcher) {
        scans.addFirst(watcher);
    }

    /** Returns at once. */
    public void command(HostCommand command) {
        if (!isDecodingThread() || !dispatcher.takeVerdict(command)) {
            commands.add(command);
            wake();
        }
    }

    public Settings settings() {
        Settings next = wanted.get();
        return next == null ? dispatcher.settings() : next;
    }

    /**
     * Returns at once. The settings hold for all input that is decoded from now on.
     *
     * @throws IllegalArgumentException if they name a keyboard layout that there is not, or host commands that are alike
     */
    public void configure(Settings settings) {
        KeyEncoder.requireLayout(settings(), settings);
        TriggerSettings.requireDistinctCommands(settings::get);
        wanted.set(settings);
        if (isDecodingThread()) {
            takeSettings();
        }
        wake();
    }

    /**
     * Checks a PIN, which is empty for none, within the limit on tries that programming labels have. The result fails, with a
     * message for users, unless the settings may be changed.
     */
    public Future<Settings> admit(String pin) {
        return request(() -> {
            dispatcher.admit(pin);
            return dispatcher.settings();
        });
    }

    /**
     * Changes a setting and saves it, as a programming label would, if {@link #admit} allows that.
     *
     * @param by who does, for the log
     */
    public Future<Settings> program(String key, String value, String pin, String by) {
        return request(() -> {
            dispatcher.admit(pin);
            dispatcher.program(key, value, by);
            return dispatcher.settings();
        });
    }

    /** {@return false while the scanner waits for its trigger} */
    public boolean isReading() {
        return reading;
    }

    /** Makes {@link #run} return. What has already come is still decoded for a moment, unless a hearer asks for the stop. */
    public void stop() {
        if (!stopped) {
            stoppedMs = isDecodingThread() ? Long.MIN_VALUE : clockMs.getAsLong();
        }
        stopped = true;
        wake();
    }

    public boolean isStopped() {
        return stopped;
    }

    /**
     * Scans on this thread until {@link #stop}, or the end of the input. The source is left open.
     *
     * @throws IOException if the source can never work
     */
    public void run() throws IOException {
        decoding = Thread.currentThread();
        while (!stopped && !ended) {
            if (!step()) {
                rest();
            }
        }
        catchUp();
        attempts.stop();
        dispatcher.decoder().reset();
        dispatcher.review();
        dispatcher.feedback().flush();
        log.accept("stopped: " + counters);
    }

    /** Does the oldest thing that is due, without waiting, and returns whether more may be. */
    public boolean step() throws IOException {
        // In this order, nothing that came before the present can be missed.
        long presentMs = clockMs.getAsLong();
        long inputMs = source.nextMs();
        long nextMs = Math.min(inputMs, commands.nextMs());
        nowMs = Math.max(nowMs, Math.min(presentMs, nextMs));
        takeSettings();
        for (Runnable request = requests.poll(); request != null; request = requests.poll()) {
            request.run();
        }
        if (inputMs > nowMs) {
            source.idleUntil(nowMs);
        }
        attempts.watchClock();
        obeyCommands();
        if (inputMs <= nowMs) {
            source.deliverNext();
        }
        dispatcher.review();
        hint.observe(counters.scans, nowMs);
        if (nowMs - reportedMs >= REPORT_MS) {
            reportedMs = nowMs;
            log.accept(counters.toString());
        }
        return inputMs != Source.NOTHING || nextMs <= presentMs;
    }

    private boolean isDecodingThread() {
        return Thread.currentThread().equals(decoding);
    }

    private Future<Settings> request(Callable<Settings> action) {
        FutureTask<Settings> task = new FutureTask<>(action);
        requests.add(task);
        wake();
        return task;
    }

    private void setBeam(boolean on) {
        reading = on;
        source.setBeam(on);
    }

    private void takeSettings() {
        Settings next = wanted.get();
        if (next != null) {
            dispatcher.configure(next);
            wanted.compareAndSet(next, null);
        }
    }

    private void catchUp() throws IOException {
        long untilMs = clockMs.getAsLong() + CATCH_UP_MS;
        while (source.nextMs() <= stoppedMs) {
            if (clockMs.getAsLong() >= untilMs) {
                log.accept("decoding was behind, and the scans that waited are dropped");
                return;
            }
            step();
        }
    }

    private void obeyCommands() {
        for (HostCommand next = commands.take(nowMs); next != null; next = commands.take(nowMs)) {
            switch (next) {
                case START -> attempts.start();
                case STOP -> attempts.stop();
                case BEEP -> dispatcher.sound(Signal.GOOD_READ);
                case ERROR_BEEP -> dispatcher.sound(Signal.ERROR);
            }
        }
    }

    private void rest() {
        LockSupport.parkNanos(dispatcher.feedback().hasSignalsDue() ? ASK_NANOS : IDLE_NANOS);
    }

    private void wake() {
        LockSupport.unpark(decoding);
    }

    private final class SourceListener implements Source.Listener {
        @Override
        public void onConnection(boolean open) {
            dispatcher.tellConnection(open);
        }

        @Override
        public void onTrigger(boolean pulled) {
            attempts.onTrigger(pulled);
        }

        @Override
        public void onScanTime(long timeMs) {
            dispatcher.decoder().advanceTo(timeMs);
        }

        @Override
        public void onEnd() {
            ended = true;
        }

        @Override
        public void wake() {
            ScannerCore.this.wake();
        }
    }
}
