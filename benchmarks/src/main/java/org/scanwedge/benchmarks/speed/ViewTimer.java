package org.scanwedge.benchmarks.speed;

import com.sun.management.ThreadMXBean;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.BarcodeScanner;
import org.scanwedge.hal.ScannerBuilder;
import org.scanwedge.hal.recording.RecordingWriter;
import org.scanwedge.hal.scans.Picture;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.optics.Clip;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.Scan;
import org.scanwedge.simulator.optics.ScanHead;
import org.scanwedge.view.LiveView;
import org.scanwedge.view.ViewAddress;

/**
 * Runs a scanner with its live view, in a JVM of its own, and feeds it through a named pipe at a camera's or a laser's pace.
 * It measures the threads of the decoder and of the view over the last rounds of the input.
 */
public final class ViewTimer {
    private static final Pattern STOPPED = Pattern.compile("stopped: .*reads (\\d+),.*dropped scans (\\d+).*");
    private static final Pattern DECODER = Pattern.compile("scanwedge");

    /** Our own, and those of the JDK's server. */
    private static final Pattern VIEW = Pattern.compile("view-.*|HTTP-Dispatcher|.*-timeout-task");

    /** Longer than the view takes to find that a browser has gone, and than the server's timers take to load. */
    private static final int WARM_UP_MS = 11_000;

    private static final int LASER_LABELS = 4;
    private static final int SCANS_A_LABEL = 50;

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final List<Input> round = new ArrayList<>();
    private final boolean camera;
    private final int periodMs;
    private volatile long scenes;
    private long timeMs;

    /** Who looks on. */
    enum Audience {
        OFF("No `--view`"),
        NOBODY("No browser"),
        GONE("A browser that has left"),
        BROWSER("A browser"),
        SLOW("A browser that takes 1 s a picture");

        final String title;

        Audience(String title) {
            this.title = title;
        }
    }

    private interface Input {
        void writeTo(RecordingWriter pipe, long timeMs);
    }

    private record Use(long cpuNanos, long bytes) {}

    private ViewTimer(String source) throws IOException {
        camera = !source.equals("laser");
        periodMs = camera ? Clip.PERIOD_MS : ScanHead.LASER.periodMs();
        for (Picture frame : camera ? Footage.read(Path.of(source)).frames : List.<Picture>of()) {
            round.add((pipe, at) ->
                    pipe.frame(at, Footage.pixels(frame), 0, frame.width(), frame.height(), frame.width()));
        }
        Random random = new Random(1);
        for (int label = 0; !camera && label < LASER_LABELS; label++) {
            Print print = new Print(List.of(Barcode.of(Symbology.CODE128, "Parcel " + label)), Conditions.GOOD, random);
            for (Scan scan : ScanHead.LASER.pass(print, Conditions.GOOD, 0, SCANS_A_LABEL, random)) {
                round.add((pipe, at) -> new Scan(at, scan.values(), false, scan.line()).sendTo(pipe));
            }
        }
    }

    /**
     * Takes {@code laser} or a file of {@link Footage}, the pipe, an {@link Audience}, and the seconds to measure. Prints the
     * figures of {@link ViewTables}.
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        new ViewTimer(args[0]).time(args[1], Audience.valueOf(args[2]), Integer.parseInt(args[3]));
    }

    @SuppressWarnings("try") // The scanner runs by itself.
    private void time(String fifo, Audience audience, int seconds) throws IOException, InterruptedException {
        ScannerBuilder builder =
                camera ? BarcodeScanner.onCamera(fifo) : BarcodeScanner.on(fifo).protocol("text");
        CompletableFuture<Matcher> stopped = new CompletableFuture<>();
        Consumer<CharSequence> log = line -> {
            Matcher counters = STOPPED.matcher(line);
            if (counters.matches()) {
                stopped.complete(counters);
            }
        };
        builder.settings(Preset.ALL_ON.settings()).log(log::accept);
        String figures;
        try (LiveView view = audience == Audience.OFF ? null : LiveView.of(builder, ViewAddress.parse("0"), log);
                BarcodeScanner scanner = builder.open();
                RecordingWriter pipe = new RecordingWriter(fifo, new FileOutputStream(fifo))) {
            if (view != null) {
                visit(view.url(), audience);
            }
            play(pipe, WARM_UP_MS);
            Use decoder = use(DECODER);
            Use viewer = use(VIEW);
            long firstScene = scenes;
            double measured = play(pipe, 1000 * seconds);
            figures = since(decoder, DECODER, measured) + " " + since(viewer, VIEW, measured) + " "
                    + (scenes - firstScene) / measured;
        }
        System.out.println(stopped.join().group(1) + " " + stopped.join().group(2) + " " + figures);
    }

    /** Plays whole rounds for at least so long, and returns the seconds that they took. */
    private double play(RecordingWriter pipe, int durationMs) throws InterruptedException {
        long startNanos = System.nanoTime();
        long startMs = timeMs;
        while (timeMs - startMs < durationMs) {
            for (Input input : round) {
                input.writeTo(pipe, timeMs);
                pipe.flush();
                timeMs += periodMs;
                TimeUnit.NANOSECONDS.sleep(
                        startNanos + TimeUnit.MILLISECONDS.toNanos(timeMs - startMs) - System.nanoTime());
            }
        }
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** Asks as the page does. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // One thread counts.
    private void visit(String url, Audience audience) throws IOException {
        if (audience == Audience.GONE) {
            fetch(url + "scene");
        } else if (audience != Audience.NOBODY) {
            repeat(200, () -> fetch(url + "state"));
            String[] last = {""};
            repeat(audience == Audience.SLOW ? 1000 : 0, () -> {
                String scene = fetch(url + "scene?after=" + last[0]);
                last[0] = scene.replaceFirst("^\\{\"id\":\"([^\"]*).*", "$1");
                scenes += scene.isEmpty() ? 0 : 1;
            });
        }
    }

    private interface Request {
        void make() throws IOException;
    }

    private static void repeat(int pauseMs, Request request) {
        Thread browser = new Thread(() -> {
            try {
                while (true) {
                    request.make();
                    Thread.sleep(pauseMs);
                }
            } catch (IOException | InterruptedException e) {
                // The view has closed.
            }
        });
        browser.setDaemon(true);
        browser.start();
    }

    /** {@return the answer's JSON, which for a picture is in a header} */
    private static String fetch(String url) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
        try (InputStream body = connection.getInputStream()) {
            String header = connection.getHeaderField("Scene");
            if (header == null) {
                return new String(body.readAllBytes(), StandardCharsets.UTF_8);
            }
            body.transferTo(OutputStream.nullOutputStream());
            return header;
        }
    }

    private Use use(Pattern names) {
        long cpuNanos = 0;
        long bytes = 0;
        for (ThreadInfo thread : threads.getThreadInfo(threads.getAllThreadIds())) {
            if (thread != null && names.matcher(thread.getThreadName()).matches()) {
                cpuNanos += threads.getThreadCpuTime(thread.getThreadId());
                bytes += threads.getThreadAllocatedBytes(thread.getThreadId());
            }
        }
        return new Use(cpuNanos, bytes);
    }

    /** The milliseconds of processor time and the bytes, in each second. */
    private String since(Use before, Pattern names, double seconds) {
        Use now = use(names);
        return (now.cpuNanos - before.cpuNanos) / 1e6 / seconds + " " + (now.bytes - before.bytes) / seconds;
    }
}
