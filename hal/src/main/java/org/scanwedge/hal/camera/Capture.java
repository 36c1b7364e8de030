package org.scanwedge.hal.camera;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.camera.FrameQueue.Kind;

/** Keeps a capture program running: always drains it, starts it again when it dies or goes silent, and ends it with us. */
final class Capture implements Camera {
    private static final int FIRST_RETRY_MS = 250;
    private static final int LONGEST_RETRY_MS = 8000;

    /** A run of this length shows that the camera works, so the next failure is retried at once. */
    private static final int STEADY_MS = 10_000;

    private static final int SILENCE_MS = 5000;

    /** The wait for a first frame. It doubles each time that it runs out, since a slow Pi may take long to load ffmpeg. */
    private static final int FIRST_START_MS = 10_000;

    private static final int LONGEST_START_MS = 80_000;
    private static final long NEVER = Long.MAX_VALUE;

    private final String name;
    private final CaptureProgram program;
    private final String programName;

    private @Nullable ChildProcess child;
    private boolean closed;

    /** When the program counts as silent. */
    private volatile long deadlineMs = NEVER;

    private volatile boolean silent;
    private long startMs = FIRST_START_MS;
    private long lastFrameMs;
    private boolean open;

    Capture(String name, CaptureProgram program) {
        this.name = name;
        this.program = program;
        programName = String.valueOf(Path.of(program.command().get(0)).getFileName());
    }

    @Override
    public String name() {
        return "camera " + name;
    }

    /** Long enough to notice a silence and start again. */
    @Override
    public int blindMs() {
        return 2 * SILENCE_MS;
    }

    @Override
    public void film(FrameQueue queue) {
        String lastProblem = "";
        int retryMs = FIRST_RETRY_MS;
        while (!queue.isClosed()) {
            long beganMs = queue.nowMs();
            String problem;
            try {
                program.requireCamera();
                problem = run(queue);
            } catch (IOException e) {
                problem = String.valueOf(e.getMessage());
                retryMs = FIRST_RETRY_MS; // Looking for a device costs nothing.
            }
            if (open && lastFrameMs - beganMs >= STEADY_MS) {
                retryMs = FIRST_RETRY_MS;
            }
            // Ctrl+C reaches the program too, a moment before it stops us. That is no news.
            queue.pause(FIRST_RETRY_MS);
            if (open) {
                queue.tell(Kind.LOST, problem);
            } else if (!problem.equals(lastProblem)) {
                queue.tell(Kind.ABSENT, problem);
            }
            lastProblem = open ? "" : problem;
            open = false;
            queue.pause(retryMs - FIRST_RETRY_MS);
            retryMs = Math.min(2 * retryMs, LONGEST_RETRY_MS);
        }
    }

    @Override
    public void watch(long nowMs) {
        if (nowMs >= deadlineMs) {
            deadlineMs = NEVER;
            silent = true;
            endChild();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        endChild();
    }

    /** Runs the program once, and returns why that has ended. */
    private String run(FrameQueue queue) throws IOException {
        ChildProcess running = startChild();
        silent = false;
        deadlineMs = queue.nowMs() + startMs;
        String ending;
        try (InputStream output = running.output()) {
            drain(output, queue);
            ending = running.hasEnded() ? "ended with status " + running.exitStatus() : "closed its output";
        } catch (IOException e) {
            ending = "was stopped, as " + e.getMessage();
        } finally {
            deadlineMs = NEVER;
            endChild();
        }
        if (silent && open) {
            ending = "gave no frame for " + SILENCE_MS / 1000 + " s";
        } else if (silent) {
            ending = "gave no first frame";
            startMs = Math.min(2 * startMs, LONGEST_START_MS);
        }
        return describe(ending, running.errors());
    }

    private void drain(InputStream output, FrameQueue queue) throws IOException {
        try {
            CaptureProgram.Video video = program.read(output);
            while (video.reader().read(queue.buffer(video.width(), video.height()))) {
                long nowMs = queue.nowMs();
                deadlineMs = nowMs + SILENCE_MS;
                if (!open) {
                    open = true;
                    queue.tell(Kind.OPENED, video.width() + "x" + video.height() + ", through " + programName);
                }
                queue.publish(Math.min(nowMs - lastFrameMs, FrameQueue.LONGEST_GAP_MS));
                lastFrameMs = nowMs;
            }
        } catch (EOFException e) {
            // The program's status and last words say more.
        }
    }

    private String describe(String ending, String errors) {
        String complaint = ChildProcess.lastComplaint(errors);
        String remedy = program.remedy(errors);
        return programName + " " + ending + (complaint.isEmpty() ? "" : " (" + complaint + ")")
                + (remedy.isEmpty() ? "" : "; " + remedy);
    }

    private synchronized ChildProcess startChild() throws IOException {
        if (closed) {
            throw new IOException("the camera is closed");
        }
        child = new ChildProcess(program.command());
        return child;
    }

    private synchronized void endChild() {
        if (child != null) {
            child.end();
            child = null;
        }
    }
}
