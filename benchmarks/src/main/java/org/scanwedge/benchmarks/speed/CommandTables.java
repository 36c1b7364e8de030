package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.scanwedge.benchmarks.speed.Bench.Source;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

/** The tables that measure the scanwedge command from outside. */
final class CommandTables {
    private static final String GC_LOG = "gc.log";
    private static final String SMALL_HEAP = "-Xmx16m -Xlog:gc:file=" + GC_LOG + "::filecount=0";
    private static final int SHORT_RUN_SCANS = 1000;
    private static final long BEFORE_LAST_BYTE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    /** HotSpot frees its compiler's spare memory every 5 seconds. */
    private static final int SETTLING_SECONDS = 6;

    private final Bench bench;
    private final Zbar zbar;
    private final Launcher launcher;

    CommandTables(Bench bench, Zbar zbar) {
        this.bench = bench;
        this.zbar = zbar;
        this.launcher = new Launcher(bench);
    }

    void replay() throws IOException, InterruptedException {
        Table table = new Table("`replay` of a large file", "Counts", "ns a count", "ZBar, ns", "Times ZBar");
        for (Source source : bench.sources(Simulated.MIXED)) {
            for (int wanted : bench.quick() ? List.of(5_000_000) : List.of(50_000_000, 200_000_000)) {
                replayRow(table, source, wanted);
            }
        }
    }

    private void replayRow(Table table, Source source, int wanted) throws IOException, InterruptedException {
        int times = bench.quick() ? 1 : 3;
        Workload workload = Workload.named(source.name());
        long rounds = Math.max(1, wanted / workload.values());
        long counts = rounds * workload.values();
        Path small = write("small.scan", workload, 1);
        Path large = write("large.scan", workload, rounds * workload.size());
        double ours =
                Samples.least(times, () -> replaySeconds(large)) - Samples.least(times, () -> replaySeconds(small));
        double theirs = Samples.least(times, () -> zbar.replay(large)) - Samples.least(times, () -> zbar.replay(small));
        table.row(source.title(), counts, ours * 1e9 / counts, theirs * 1e9 / counts, theirs / ours);
        Files.delete(large);
    }

    private Path write(String name, Workload workload, long scans) throws IOException {
        Path file = bench.scratch().resolve(name);
        try (OutputStream out = Files.newOutputStream(file)) {
            Feed.repeat(workload.lines(), scans, out::write);
        }
        return file;
    }

    private double replaySeconds(Path file) throws IOException, InterruptedException {
        return launcher.replay("", file.toString(), feed -> {}).seconds();
    }

    void million() throws IOException, InterruptedException {
        List<Integer> lengths = List.of(SHORT_RUN_SCANS, bench.quick() ? 50_000 : 1_000_000);
        Workload workload = Simulated.MIXED.workload();
        Table table = new Table(
                "In a 16 MB heap", "Scans", "Messages", "Collections", "Peak resident, MB", "Then at rest, MB");
        for (int scans : lengths) {
            long messages = launcher.replay(SMALL_HEAP, "-", feed -> Feed.repeat(workload.lines(), scans, feed))
                    .messages();
            table.row("`replay`", scans, messages, collections(), Double.NaN, Double.NaN);
        }
        for (int scans : lengths) {
            runRow(table, workload, scans);
        }
    }

    private void runRow(Table table, Workload workload, int scans) throws IOException, InterruptedException {
        byte[] lastScan = flawlessScans(1)[0];
        try (LiveScanner scanner = new LiveScanner(bench, launcher, SMALL_HEAP)) {
            FutureTask<Boolean> engine = new FutureTask<>(() -> {
                Feed.repeat(workload.frames(), scans - 1, scanner::send);
                scanner.send(lastScan);
                return true;
            });
            Thread thread = new Thread(engine, "engine");
            thread.setDaemon(true);
            thread.start();
            long messages = 1;
            while (!scanner.nextMessage().endsWith(serialNumber(0))) {
                messages++;
            }
            engine.get();
            TimeUnit.SECONDS.sleep(SETTLING_SECONDS);
            double peak = scanner.peakMegabytes();
            double atRest = scanner.residentMegabytes();
            String counters = scanner.stop();
            if (!counters.startsWith("scans " + scans + ",")) {
                throw new IOException("run was sent " + scans + " scans, but says: " + counters);
            }
            table.row("`run`", scans, messages, collections(), peak, atRest);
        } catch (ExecutionException e) {
            throw new IOException("cannot write to the pseudo-terminal: " + e.getCause(), e);
        }
    }

    private long collections() throws IOException {
        return Files.readAllLines(bench.scratch().resolve(GC_LOG)).stream()
                .filter(line -> line.contains("Pause"))
                .count();
    }

    void latency() throws IOException, InterruptedException {
        byte[][] scans = flawlessScans(bench.quick() ? 1000 : 10_000);
        double[] micros = new double[scans.length];
        try (LiveScanner scanner = new LiveScanner(bench, launcher, "")) {
            for (int i = 0; i < scans.length; i++) {
                int last = scans[i].length - 1;
                byte[] lastByte = {scans[i][last]};
                scanner.send(Arrays.copyOf(scans[i], last));
                LockSupport.parkNanos(BEFORE_LAST_BYTE_NANOS);
                long start = System.nanoTime();
                scanner.send(lastByte);
                String message = scanner.nextMessage();
                micros[i] = (System.nanoTime() - start) / 1e3;
                if (!message.endsWith(serialNumber(i))) {
                    throw new IOException("run sent " + message + " for the label " + serialNumber(i));
                }
            }
        }
        new Table("Last serial byte to wedge string", "Labels", "Median", "99.9th percentile", "First label")
                .row(
                        "Microseconds",
                        scans.length,
                        Samples.percentile(micros, 500),
                        Samples.percentile(micros, 999),
                        micros[0]);
    }

    /** The frames of Code 128 scans that are each sent at first sight, and that end with the symbol's quiet zone. */
    private static byte[][] flawlessScans(int labels) {
        Random random = new Random(1);
        Conditions flawless = Conditions.GOOD.with(Factor.JITTER, 0);
        Workload workload = new Workload();
        for (int i = 0; i < labels; i++) {
            Print print = new Print(List.of(Barcode.of(Symbology.CODE128, serialNumber(i))), flawless, random);
            workload.addCounts(
                    ScanHead.LASER.scan(print, flawless, 0, i % 2, 2, random).values());
        }
        return workload.frames();
    }

    private static String serialNumber(int label) {
        return "SERIAL-" + (100_000 + label);
    }

    void launch() throws IOException, InterruptedException {
        double[] ready = new double[bench.quick() ? 5 : 11];
        double[] cpu = new double[ready.length];
        for (int i = 0; i < ready.length; i++) {
            try (LiveScanner scanner = new LiveScanner(bench, launcher, "")) {
                ready[i] = scanner.readySeconds();
                cpu[i] = scanner.cpuTime().toMillis() / 1e3;
            }
        }
        Duration idle = Duration.ofSeconds(bench.quick() ? 2 : 15);
        try (LiveScanner scanner = new LiveScanner(bench, launcher, "")) {
            // The compiler is still at work on the start-up code.
            TimeUnit.SECONDS.sleep(1);
            Duration before = scanner.cpuTime();
            Thread.sleep(idle.toMillis());
            double percent = 100.0 * scanner.cpuTime().minus(before).toMillis() / idle.toMillis();
            new Table(
                            "Command",
                            "Launch to ready, s",
                            "CPU until then, s",
                            "Resident when idle, MB",
                            "Idle CPU, % of a core")
                    .row(
                            "`run`",
                            Samples.percentile(ready, 500),
                            Samples.percentile(cpu, 500),
                            scanner.residentMegabytes(),
                            percent);
        }
    }
}
