package org.scanwedge.simulator.testing;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.scanner.Source;
import org.scanwedge.hal.scans.Retimed;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.simulator.optics.Operator;

/** A source whose input is a test's steps. Each is run on the scanner's thread while the test waits, and moves the clock. */
final class BenchSource implements Source {
    private record Step(Runnable action, CompletableFuture<Boolean> done) {}

    private final Queue<Step> steps = new ConcurrentLinkedQueue<>();
    private final List<Signal> beeps = new CopyOnWriteArrayList<>();
    private volatile long nowMs;
    private volatile @Nullable Thread decoding;
    private boolean started;
    private boolean closed;
    private boolean wand;

    @SuppressWarnings("NullAway.Init") // The core attaches itself before all else.
    private ScanConsumer scans;

    @SuppressWarnings("NullAway.Init")
    private Listener listener;

    long nowMs() {
        return nowMs;
    }

    boolean isWand() {
        return wand;
    }

    List<Signal> beeps() {
        return List.copyOf(beeps);
    }

    /** Decodes some scans as if they began now, and lets the pause between two labels pass. */
    void play(Consumer<ScanConsumer> input) {
        boolean ran = run(() -> {
            TimeShift shift = new TimeShift(nowMs);
            try {
                input.accept(new Retimed(scans, shift::apply));
            } finally {
                nowMs = shift.latestMs();
            }
        });
        if (!ran) {
            throw new IllegalStateException("the bench's scanner is not open");
        }
        pass(Operator.PAUSE_MS);
    }

    /** The core obeys commands before a step and gives signals after it, so the empty step settles both. */
    void pass(long millis) {
        run(() -> {
            nowMs = nowMs() + millis;
            listener.onScanTime(nowMs);
        });
        run(() -> {});
    }

    /** {@return false if the scanner is not running} */
    private boolean run(Runnable action) {
        if (Thread.currentThread().equals(decoding)) {
            throw new IllegalStateException("a listener cannot use the bench of its own scanner");
        }
        try {
            return add(action).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private synchronized CompletableFuture<Boolean> add(Runnable action) {
        if (!started || closed) {
            return CompletableFuture.completedFuture(false);
        }
        Step step = new Step(action, new CompletableFuture<>());
        steps.add(step);
        listener.wake();
        return step.done();
    }

    @Override
    public synchronized void attach(ScanConsumer consumer, Listener attached) {
        if (started) {
            throw new IllegalStateException("a bench serves one scanner; make another");
        }
        scans = consumer;
        listener = attached;
    }

    @Override
    public synchronized void start() {
        started = true;
        steps.add(new Step(() -> listener.onConnection(true), new CompletableFuture<>()));
    }

    @Override
    public long nextMs() {
        return steps.isEmpty() ? NOTHING : nowMs;
    }

    @Override
    public void deliverNext() {
        decoding = Thread.currentThread();
        Step step = steps.remove();
        try {
            step.action().run();
            step.done().complete(true);
        } catch (RuntimeException | Error e) {
            step.done().completeExceptionally(e);
        }
    }

    @Override
    public void idleUntil(long timeMs) {}

    @Override
    public void setBeam(boolean on) {}

    @Override
    public void beep(Signal signal) {
        beeps.add(signal);
    }

    @Override
    public void onSettings(Settings settings) {
        wand = settings.get("scanner").equals("wand");
    }

    @Override
    public synchronized void close() {
        closed = true;
        steps.forEach(step -> step.done().complete(false));
    }
}
