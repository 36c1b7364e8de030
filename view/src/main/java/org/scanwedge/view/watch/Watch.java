package org.scanwedge.view.watch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.device.Daemon;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.view.history.History;
import org.scanwedge.view.history.KeptScan;
import org.scanwedge.view.optics.Figures;
import org.scanwedge.view.optics.Meter;
import org.scanwedge.view.optics.Scene;

/** All that is done and kept only while a browser is connected: the history, a thread that measures, and one that explains. */
public final class Watch {
    private static final int SCENE_MS = 60;
    private static final int EXPLANATION_MS = 500;

    /** A thread rests so many times as long as it has worked. A busy machine makes the work last longer, and so the rest. */
    private static final int REST = 3;

    private static final int LONGEST_REST_MS = 2000;

    /** The figures are of the scenes within this time of the last. */
    private static final int STEADY_MS = 700;

    /** With no scan for so long, none are coming. */
    private static final int SILENCE_MS = 1500;

    private static final long NOT_SEEN = -1;

    private final History history;
    private final Explainer explainer;
    private final Supplier<Settings> settings;
    private final Consumer<CharSequence> log;
    private final AtomicLong firstSeen = new AtomicLong(NOT_SEEN);
    private volatile boolean ended;
    private volatile @Nullable Shown shown;
    private volatile Figures figures = Figures.NONE;
    private volatile double scansPerSecond;

    /** A scene, with the time at which it was made, which also tells it from others, and its scan's number. */
    public record Shown(long atMs, long number, Scene scene) {}

    Watch(History history, Supplier<Settings> settings, Consumer<Read> list, Consumer<CharSequence> log) {
        this.history = history;
        this.settings = settings;
        this.log = log;
        explainer = new Explainer(history, list);
    }

    /** The host's time, from any origin. */
    public static long nowMs() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    /** {@code attend} is called many times a second, until the end. */
    void start(Runnable attend) {
        Daemon.start("view-meter", () -> repeat(SCENE_MS, new Measuring(attend)));
        Daemon.start(
                "view-explainer",
                () -> repeat(EXPLANATION_MS, () -> explainer.explain(firstSeen.getAndSet(NOT_SEEN), settings.get())));
    }

    void end() {
        ended = true;
    }

    void noteSent(Message message) {
        explainer.noteSent(message);
    }

    public History history() {
        return history;
    }

    /** Those of the last scans, however long ago they came. */
    public Figures figures() {
        return figures;
    }

    public double scansPerSecond() {
        return isSilent() ? 0 : scansPerSecond;
    }

    public boolean isSilent() {
        Shown last = shown;
        return last == null || (nowMs() - last.atMs() > SILENCE_MS && last.number() == history.next() - 1);
    }

    public @Nullable Shown shown() {
        return shown;
    }

    /** {@return the newest scene once it is another than that made at {@code lastMs}, or null if that takes too long} */
    public synchronized @Nullable Shown awaitScene(long lastMs, long patienceMs) throws InterruptedException {
        long untilMs = nowMs() + patienceMs;
        for (long leftMs = patienceMs; leftMs > 0; leftMs = untilMs - nowMs()) {
            Shown last = shown;
            if (last != null && last.atMs() != lastMs) {
                return last;
            }
            wait(leftMs);
        }
        return null;
    }

    private synchronized void show(Shown next) {
        shown = next;
        notifyAll();
    }

    /** A fault in here must not end the scanner, nor fill its log. */
    private void repeat(int periodMs, Runnable round) {
        boolean failed = false;
        while (!ended) {
            long beganMs = nowMs();
            try {
                round.run();
            } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
                if (!failed) {
                    log.accept("the live view has failed on a scan, and goes on: " + e);
                }
                failed = true;
            }
            int tookMs = (int) (nowMs() - beganMs);
            Pause.millis(Math.max(periodMs - tookMs, Math.min(REST * tookMs, LONGEST_REST_MS)));
        }
    }

    private final class Measuring implements Runnable {
        private final Runnable attend;
        private final Meter meter = new Meter();
        private final KeptScan scan = new KeptScan();
        private final Deque<Shown> lately = new ArrayDeque<>();

        Measuring(Runnable attend) {
            this.attend = attend;
        }

        @Override
        public void run() {
            attend.run();
            long newest = history.next() - 1;
            Shown last = shown;
            long atMs = nowMs();
            if ((last != null && last.number() == newest) || !history.read(newest, scan)) {
                return;
            }
            Shown next = new Shown(atMs, newest, meter.measure(scan, settings.get()));
            if (!next.scene().outlines().isEmpty()) {
                firstSeen.compareAndSet(NOT_SEEN, newest);
            }
            Shown since = lately.isEmpty() ? next : lately.getFirst();
            scansPerSecond = since.atMs() == atMs ? 1 : 1000.0 * (newest - since.number()) / (atMs - since.atMs());
            lately.removeIf(old -> atMs - old.atMs() > STEADY_MS
                    || old.scene().kind() != next.scene().kind());
            lately.add(next);
            List<Scene> scenes = lately.stream().map(Shown::scene).toList();
            figures = Figures.of(scenes);
            show(next);
        }
    }
}
