package org.scanwedge.hal.camera;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.scanwedge.hal.device.Daemon;
import org.scanwedge.hal.text.Terminal;

/** One run of a capture program. Its standard error is always drained, and the end of that is kept for the log. */
final class ChildProcess {
    private static final int KEPT_BYTES = 2048;
    private static final int LONGEST_LINE = 200;
    private static final int PATIENCE_MS = 1000;

    private final Process process;
    private final Thread listening;

    /** A ring, as rpicam-vid writes a line for every frame. */
    private final byte[] errors = new byte[KEPT_BYTES];

    private long errorBytes;

    ChildProcess(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        // The launcher sets this for the JVM. It would have the program map and unmap memory for every frame.
        builder.environment().remove("MALLOC_MMAP_THRESHOLD_");
        process = builder.start();
        process.getOutputStream().close();
        listening = Daemon.start("scanwedge-camera-errors", this::listen);
    }

    InputStream output() {
        return process.getInputStream();
    }

    /** {@return whether it has ended by itself, or does so in a moment} */
    boolean hasEnded() {
        try {
            return process.waitFor(PATIENCE_MS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    int exitStatus() {
        return process.exitValue();
    }

    /** Ends it, and whatever it has started if it is a script: politely, and after a second by force. Any thread may call. */
    void end() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroy);
        hasEnded();
        family.forEach(ProcessHandle::destroyForcibly);
        hasEnded();
    }

    /** {@return the end of what it wrote to standard error} Call it after {@link #end}. */
    String errors() {
        Daemon.join(listening, PATIENCE_MS);
        synchronized (errors) {
            byte[] inOrder = new byte[(int) Math.min(errorBytes, KEPT_BYTES)];
            for (int i = 0; i < inOrder.length; i++) {
                inOrder[i] = errors[(int) ((errorBytes - inOrder.length + i) % KEPT_BYTES)];
            }
            return new String(inOrder, UTF_8);
        }
    }

    /** {@return the last line that is no frame's report, without the times and addresses that differ from run to run} */
    static String lastComplaint(String errors) {
        String line = errors.lines()
                .map(each -> each.replaceAll("^(\\s*\\[[^]]*])*", "").strip())
                .filter(each -> !each.isEmpty() && !each.startsWith("#") && !each.startsWith("INFO"))
                .reduce("", (earlier, later) -> later);
        return Terminal.escape(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
    }

    private void listen() {
        byte[] piece = new byte[KEPT_BYTES];
        try (InputStream in = process.getErrorStream()) {
            for (int length = in.read(piece); length >= 0; length = in.read(piece)) {
                synchronized (errors) {
                    for (int i = 0; i < length; i++) {
                        errors[(int) (errorBytes++ % KEPT_BYTES)] = piece[i];
                    }
                }
            }
        } catch (IOException e) {
            // It has ended.
        }
    }
}
