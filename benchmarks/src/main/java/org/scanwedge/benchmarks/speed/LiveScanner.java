package org.scanwedge.benchmarks.speed;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.scanwedge.hal.testing.Pty;

/** {@code scanwedge run} on a pseudo-terminal, with this process as its scan engine and its host. */
final class LiveScanner implements AutoCloseable {
    /** A scanner that hangs is killed after this long, which ends every wait for it. */
    private static final long PATIENCE_MINUTES = 20;

    private final Pty pty;
    private final Process process;
    private final BufferedReader messages;
    private final BufferedReader log;
    private final Thread beeper;
    private final double readySeconds;

    /** Returns when the scanner says that it is ready. */
    LiveScanner(Bench bench, Launcher launcher, String javaOpts) throws IOException, InterruptedException {
        if (!"Linux".equals(System.getProperty("os.name"))) {
            throw new IOException("the parts million, latency and launch need Linux");
        }
        Path device = bench.scratch().resolve("port");
        ProcessBuilder command = launcher.command(javaOpts, "run", "--port", device.toString());
        pty = new Pty(device);
        long start = System.nanoTime();
        process = command.start();
        CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);
        messages = process.inputReader(StandardCharsets.UTF_8);
        log = process.errorReader(StandardCharsets.UTF_8);
        awaitLog("ready: ");
        readySeconds = (System.nanoTime() - start) / 1e9;
        beeper = new Thread(this::discardSignals, "beeper");
        beeper.setDaemon(true);
        beeper.start();
    }

    double readySeconds() {
        return readySeconds;
    }

    void send(byte[] bytes) throws IOException {
        pty.write(bytes);
    }

    String nextMessage() throws IOException {
        String message = messages.readLine();
        if (message == null) {
            throw new IOException("run ended before a message that was due");
        }
        return message;
    }

    double residentMegabytes() throws IOException {
        return Machine.megabytes(process.pid(), "VmRSS");
    }

    double peakMegabytes() throws IOException {
        return Machine.megabytes(process.pid(), "VmHWM");
    }

    Duration cpuTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    /** Stops the scanner as systemd would, and returns the counters that it logs. */
    String stop() throws IOException {
        // Process.destroy would close the log.
        process.toHandle().destroy();
        return awaitLog("stopped: ");
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        try {
            process.waitFor();
            beeper.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        pty.close();
    }

    private String awaitLog(String sign) throws IOException {
        StringBuilder earlier = new StringBuilder();
        for (String line = log.readLine(); line != null; line = log.readLine()) {
            if (line.contains(sign)) {
                return line.substring(line.indexOf(sign) + sign.length());
            }
            earlier.append('\n').append(line);
        }
        throw new IOException("run ended early" + earlier);
    }

    private void discardSignals() {
        byte[] signals;
        do {
            signals = pty.read();
        } while (signals.length > 0);
    }
}
