package org.scanwedge.hal.camera;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.scanwedge.hal.camera.FrameQueue.Kind;
import org.scanwedge.hal.device.FileKind;
import org.scanwedge.hal.recording.Y4mReader;
import org.scanwedge.hal.scanner.ReadingClock;

/** Y4M video from a file, a named pipe or standard input, in place of a camera. Frames bear the times that it states. */
final class Y4mInput implements Camera {
    static final String STANDARD_INPUT = "-";

    private static final int BLIND_MS = 1000;

    private enum Medium {
        FILE,
        /** It has one writer after another, each with a video of its own. */
        NAMED_PIPE,
        STREAM
    }

    private final String source;
    private final Medium medium;
    private volatile boolean opening;

    private Y4mInput(String source, Medium medium) {
        this.source = source;
        this.medium = medium;
    }

    static Y4mInput on(String source) throws IOException {
        if (source.equals(STANDARD_INPUT)) {
            return new Y4mInput(source, Medium.STREAM);
        }
        Path path = Path.of(source);
        boolean pipe = FileKind.isPipe(source);
        if (!pipe && !Files.isRegularFile(path)) {
            throw new IOException(source + (Files.exists(path) ? " is no camera" : " is not there")
                    + "; a camera is pi, pi:N, a device such as /dev/video0, a Y4M file or named pipe, or -");
        }
        if (!Files.isReadable(path)) {
            throw new IOException("no permission to read " + source);
        }
        return new Y4mInput(source, !pipe ? Medium.FILE : hasName(path) ? Medium.NAMED_PIPE : Medium.STREAM);
    }

    /** The pipe behind /dev/stdin or a shell's {@code <(...)} has none, and so can get no second writer. */
    private static boolean hasName(Path pipe) {
        try {
            return Files.exists(pipe.toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public String name() {
        return source.equals(STANDARD_INPUT) ? "standard input" : source;
    }

    @Override
    public int blindMs() {
        return BLIND_MS;
    }

    @Override
    public void film(FrameQueue queue) throws IOException {
        queue.tell(Kind.OPENED, "Y4M");
        if (source.equals(STANDARD_INPUT)) {
            playAll(new BufferedInputStream(System.in), queue);
            return;
        }
        opening = medium == Medium.NAMED_PIPE;
        // A pipe stays open between writers: closing it would discard what a quick one has written.
        try (InputStream in = queue.isClosed() ? InputStream.nullInputStream() : new FileInputStream(source)) {
            opening = false;
            playAll(new BufferedInputStream(in), queue);
        }
    }

    @Override
    public void close() {
        if (opening && FileKind.isPipe(source)) {
            try {
                new RandomAccessFile(source, "rw").close(); // Only a writer ends the wait to open a pipe.
            } catch (IOException e) {
                // The thread then ends at the next writer.
            }
        }
    }

    private void playAll(InputStream in, FrameQueue queue) throws IOException {
        do {
            awaitWriter(in, queue);
            Y4mReader video = new Y4mReader(name(), in);
            try {
                play(video, in, queue);
            } catch (EOFException e) {
                queue.tell(Kind.DAMAGED, String.valueOf(e.getMessage()));
            }
        } while (!queue.isClosed() && (medium == Medium.NAMED_PIPE || peek(in) >= 0));
    }

    private void awaitWriter(InputStream in, FrameQueue queue) throws IOException {
        while (medium == Medium.NAMED_PIPE && !queue.isClosed() && peek(in) < 0) {
            queue.pause(ReadingClock.TICK_MS);
        }
    }

    /** Plays up to the end of the input, or the header of another video. */
    private void play(Y4mReader video, InputStream in, FrameQueue queue) throws IOException {
        Pace pace = medium == Medium.FILE ? new Pace.OwnRate(queue) : new Pace.Writer(queue);
        for (boolean first = true; !queue.isClosed(); first = false) {
            long askedMs = queue.nowMs();
            if (peek(in) == Y4mReader.SIGNATURE.charAt(0)) {
                return;
            }
            long waitedMs = queue.nowMs() - askedMs;
            long lastMs = video.timeMs();
            if (!video.read(queue.buffer(video.width(), video.height()))) {
                return;
            }
            long gapMs = first ? 0 : Math.max(0, Math.min(video.timeMs() - lastMs, Integer.MAX_VALUE));
            pace.awaitTurn(gapMs, waitedMs);
            queue.publish(gapMs);
        }
    }

    private static int peek(InputStream in) throws IOException {
        in.mark(1);
        int next = in.read();
        in.reset();
        return next;
    }
}
