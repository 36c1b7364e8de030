package org.scanwedge.hal.camera;

import java.io.IOException;
import java.util.function.Consumer;
import org.scanwedge.hal.camera.FrameQueue.Kind;
import org.scanwedge.hal.camera.FrameQueue.News;
import org.scanwedge.hal.device.Daemon;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scanner.ReadingClock;
import org.scanwedge.hal.scanner.Source;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * A camera as a source of frames. One thread films, and another keeps the clock and watches the first.
 *
 * <p>The decoder's time moves with the frames that it is given. Were it the host's, a slow listener or a restart of the
 * camera would look like an absence, and a label that stayed in view would be sent again.
 */
public final class CameraSource implements Source {
    private final Camera camera;
    private final ReadingClock clock;
    private final Counters counters;
    private final Consumer<CharSequence> log;
    private final FrameQueue queue;

    @SuppressWarnings("NullAway.Init") // The core attaches itself before all else.
    private ScanConsumer scans;

    @SuppressWarnings("NullAway.Init")
    private Listener listener;

    // Of the last frame: when it came, and the time that the decoder was given for it.
    private long arrivalMs;
    private long frameMs;

    /** The latest time that the decoder has been given. */
    private long toldMs;

    private boolean tried;
    private boolean everOpened;

    CameraSource(Camera camera, ReadingClock clock, Counters counters, Consumer<CharSequence> log) {
        this.camera = camera;
        this.clock = clock;
        this.counters = counters;
        this.log = log;
        queue = new FrameQueue(clock::nowMs, () -> listener.wake());
    }

    /**
     * Makes the source, which starts nothing yet. The messages of both exceptions are for users.
     *
     * @throws IOException if there can be no such camera, or its capture program is not installed
     * @throws IllegalArgumentException if an option is wrong
     */
    public static CameraSource on(
            CameraOptions options, ReadingClock clock, Counters counters, Consumer<CharSequence> log)
            throws IOException {
        return new CameraSource(options.camera(), clock, counters, log);
    }

    @Override
    public void attach(ScanConsumer consumer, Listener attached) {
        scans = consumer;
        listener = attached;
    }

    @Override
    public void start() {
        Daemon.start("scanwedge-camera", this::film);
        Daemon.start("scanwedge-camera-watch", this::watch);
    }

    @Override
    public long nextMs() {
        return queue.nextMs();
    }

    @Override
    public void deliverNext() throws IOException {
        FrameQueue.Entry entry = queue.take();
        if (entry instanceof Frame frame) {
            decode(frame);
        } else if (entry instanceof News news) {
            hear(news);
        }
    }

    @Override
    public void idleUntil(long timeMs) {
        if (timeMs - arrivalMs > camera.blindMs() && queue.nextMs() == NOTHING) {
            toldMs = Math.max(toldMs, frameMs + timeMs - arrivalMs);
            listener.onScanTime(toldMs);
        }
    }

    /** A camera has no lamp of its own. */
    @Override
    public void setBeam(boolean on) {}

    @Override
    public void close() {
        queue.close();
        camera.close();
    }

    private void decode(Frame frame) {
        arrivalMs = frame.arrivalMs;
        frameMs = Math.max(toldMs, frameMs + frame.gapMs);
        toldMs = frameMs;
        counters.scans++;
        counters.droppedScans += frame.dropped;
        scans.frame(frameMs, frame.grey, 0, frame.width, frame.height, frame.width);
    }

    private void hear(News news) throws IOException {
        switch (news.kind()) {
            case OPENED -> {
                counters.reconnects += everOpened ? 1 : 0;
                everOpened = true;
                log.accept("ready: " + camera.name() + ", " + news.text());
                connected(true);
            }
            case ABSENT -> {
                log.accept("waiting: " + news.text());
                if (!tried) {
                    connected(false);
                }
            }
            case LOST -> {
                log.accept("lost " + camera.name() + ": " + news.text() + "; " + counters);
                connected(false);
            }
            case DAMAGED -> {
                counters.badFrames++;
                log.accept(news.text());
            }
            case ENDED -> listener.onEnd();
            case FAILED -> throw new IOException(news.text());
        }
    }

    private void connected(boolean open) {
        tried = true;
        listener.onConnection(open);
    }

    private void film() {
        try {
            camera.film(queue);
            queue.tell(Kind.ENDED, "");
        } catch (IOException e) {
            queue.tell(Kind.FAILED, String.valueOf(e.getMessage()));
        } catch (RuntimeException | Error e) {
            queue.tell(Kind.FAILED, "internal error: " + e);
        }
    }

    private void watch() {
        while (!queue.isClosed()) {
            camera.watch(clock.tick());
            Pause.millis(ReadingClock.TICK_MS);
        }
    }
}
