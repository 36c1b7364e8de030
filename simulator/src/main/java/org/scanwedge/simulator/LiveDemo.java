package org.scanwedge.simulator;

import static org.scanwedge.engine.Symbology.CODE128;
import static org.scanwedge.engine.Symbology.CODE39;
import static org.scanwedge.engine.Symbology.EAN13;
import static org.scanwedge.engine.Symbology.ITF;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.scanwedge.hal.BarcodeScanner;
import org.scanwedge.hal.ScannerBuilder;
import org.scanwedge.hal.device.Daemon;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.scanner.Source;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.optics.Camera;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Item;
import org.scanwedge.simulator.optics.Pose;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

/** A source that shows labels to a simulated camera, a line sensor and a laser in turn, in real time, until it is closed. */
public final class LiveDemo implements Source {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 500;
    private static final int FRAME_MS = 66;
    private static final int LINE_MS = 20;
    private static final int SHOWN_MS = 4000;

    private final Queue<Input> inputs = new ConcurrentLinkedQueue<>();
    private final Random random = new Random(1);
    private final long startNanos = System.nanoTime();
    private volatile boolean closed;

    @SuppressWarnings("NullAway.Init") // The core attaches itself before all else.
    private ScanConsumer scans;

    @SuppressWarnings("NullAway.Init")
    private Listener listener;

    private record Input(long timeMs, Consumer<ScanConsumer> scan) {}

    private LiveDemo() {}

    /** {@return the options of a scanner that has such a source} */
    public static ScannerBuilder scanner() {
        LiveDemo demo = new LiveDemo();
        return BarcodeScanner.onSource(demo, demo::nowMs).camera("demo");
    }

    private void tour() {
        Barcode gs1 = Encoding.code128(Feature.GS1).encode("(01)09501101530003(17)271231(10)AB12");
        Conditions good = Conditions.GOOD;
        while (!closed) {
            film(good.with(Factor.PIXELS, 2.4), SHOWN_MS, gs1, Barcode.of(EAN13, "4006381333931"));
            // The lens is turned until the label is sharp.
            for (int step = 5; step >= 0; step--) {
                film(good.with(Factor.DEFOCUS, 0.22 * step), SHOWN_MS / 4, Barcode.of(CODE128, "Turn the lens"));
            }
            film(good.with(Factor.PIXELS, 1.5), SHOWN_MS, Barcode.of(CODE39, "TOO-FAR"));
            film(good, SHOWN_MS, Barcode.of(ITF, "15400141288763"), Barcode.of(CODE128, "Name\tValue"));
            sweep(ScanHead.SENSOR, good.with(Factor.SHADING, 0.3), Barcode.of(CODE128, "A line sensor"));
            sweep(ScanHead.LASER, good, Barcode.of(CODE39, "A LASER"));
        }
    }

    /** The labels lie one above the other, and sway as in a hand. */
    private void film(Conditions conditions, int durationMs, Barcode... labels) {
        Camera camera = new Camera(WIDTH, HEIGHT, conditions, random);
        List<Item> items = new ArrayList<>();
        for (Barcode label : labels) {
            items.add(new Item(new Print(List.of(label), conditions, random)));
        }
        repeat(durationMs, FRAME_MS, timeMs -> {
            List<Pose> poses = new ArrayList<>();
            for (int i = 0; i < items.size(); i++) {
                double sway = Math.sin(timeMs / 900.0 + 2 * i);
                double y = 220 * (i - (items.size() - 1) / 2.0);
                poses.add(new Pose(items.get(i), 20 * sway, y, 4 * sway - 2));
            }
            byte[] grey = camera.shoot(poses);
            offer(timeMs, consumer -> consumer.frame(timeMs, grey, 0, WIDTH, HEIGHT, WIDTH));
        });
    }

    private void sweep(ScanHead head, Conditions conditions, Barcode label) {
        Print print = new Print(List.of(label), conditions, random);
        repeat(SHOWN_MS, LINE_MS, timeMs -> offer(timeMs, head.scan(print, conditions, timeMs, 0, 1, random)::sendTo));
    }

    private void repeat(int durationMs, int periodMs, Consumer<Long> shot) {
        long untilMs = nowMs() + durationMs;
        for (long timeMs = nowMs(); timeMs < untilMs && !closed; timeMs = nowMs()) {
            if (inputs.isEmpty()) {
                shot.accept(timeMs);
            }
            Pause.millis((int) Math.max(periodMs / 2, timeMs + periodMs - nowMs()));
        }
    }

    private void offer(long timeMs, Consumer<ScanConsumer> scan) {
        inputs.add(new Input(timeMs, scan));
        listener.wake();
    }

    private long nowMs() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    }

    @Override
    public void attach(ScanConsumer consumer, Listener attached) {
        scans = consumer;
        listener = attached;
    }

    @Override
    public void start() {
        offer(0, consumer -> listener.onConnection(true));
        Daemon.start("scanwedge-demo", this::tour);
    }

    @Override
    public long nextMs() {
        Input next = inputs.peek();
        return next == null ? NOTHING : next.timeMs();
    }

    @Override
    public void deliverNext() {
        inputs.remove().scan().accept(scans);
    }

    @Override
    public void idleUntil(long timeMs) {}

    @Override
    public void setBeam(boolean on) {}

    @Override
    public void close() {
        closed = true;
    }
}
