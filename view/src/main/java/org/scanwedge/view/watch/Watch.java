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
import org.scanwedge.view.history.History;
import org.scanwedge.view.history.KeptScan;
import org.scanwedge.view.optics.Figures;
import org.scanwedge.view.optics.Meter;
import org.scanwedge.view.optics.Scene;

/** All that is done and kept only while a browser is connected: the history, a thread that measures, and one that explains. */
public final class Watch {
    private static final int SCENE_MS = 60;
    private static final int EXPLANATION_MS = 800;

    /** The figures are of the scenes within this time of the last. */
    private static final int STEADY_MS = 700;

    /** With no scan for so long, none are coming. */
    private static final int SILENCE_MS = 1500;

    private static final long NOT_SEEN = -1;

    private final History history;
    private final Explainer explainer;
    private final Supplier<Settings> settings;
    private final Chore measuring;
    private final Chore explaining;
    private final AtomicLong firstSeen = new AtomicLong(NOT_SEEN);
    private volatile @Nullable Shown shown;
    private volatile Figures figures = Figures.NONE;
    private volatile double scansPerSecond;

    /** A scene, with the time at which it was made, which also tells it from others, and its scan's number. */
    public record Shown(long atMs, long number, Scene scene) {}

    Watch(History history, Supplier<Settings> settings, Consumer<Read> list, Consumer<CharSequence> log) {
        this.history = history;
        this.settings = settings;
        measuring = new Chore("view-meter", SCENE_MS, log);
        explaining = new Chore("view-explainer", EXPLANATION_MS, log);
        explainer = new Explainer(history, list);
    }

    /** The host's time, from any origin. */
    public static long nowMs() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    /** {@code attend} is called many times a second, until the end. */
    void start(Runnable attend) {
        measuring.start(new Measuring(attend));
        explaining.start(() -> explainer.explain(firstSeen.getAndSet(NOT_SEEN), settings.get()));
    }

    void end() {
        measuring.end();
        explaining.end();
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
