package org.scanwedge.hal.recording;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Records scans without allocating: counts as .scan text, samples as 16-bit PGM, frames as Y4M. The first scan decides
 * which. A failed write, or a scan of another kind, is an {@link UncheckedIOException} whose message is for users.
 */
public final class RecordingWriter implements ScanConsumer, Closeable {
    private final String name;
    private final OutputStream out;
    private final @Nullable RandomAccessFile file;
    private final PgmWriter rows;
    private final Y4mWriter frames;
    private final StringBuilder text = new StringBuilder(8192);
    private final byte[] chunk = new byte[8192];

    /** What the scans so far have been, in a word for users. */
    private @Nullable String kind;

    private boolean inScan;

    /** Records to a stream that cannot be rewound, where each row of samples has to be a PGM picture of its own. */
    public RecordingWriter(String name, OutputStream out) {
        this(name, out, null);
    }

    private RecordingWriter(String name, OutputStream out, @Nullable RandomAccessFile file) {
        this.name = name;
        this.out = new BufferedOutputStream(out);
        this.file = file;
        this.rows = new PgmWriter(this.out, file);
        this.frames = new Y4mWriter(this.out);
    }

    /** Bypasses System.out, which would hide a closed pipe or a full disk. */
    public static RecordingWriter standardOutput() {
        return new RecordingWriter("the output", new FileOutputStream(FileDescriptor.out));
    }

    /** Creates or replaces a file. */
    public static RecordingWriter create(Path path) throws IOException {
        try {
            OutputStream out = new FileOutputStream(path.toFile());
            RandomAccessFile file = Files.isRegularFile(path) ? new RandomAccessFile(path.toFile(), "rw") : null;
            return new RecordingWriter(path.toString(), out, file);
        } catch (IOException e) {
            throw new IOException("cannot write " + e.getMessage(), e);
        }
    }

    /** Adds a comment line before the next scan of counts. What is not printable ASCII becomes a question mark. */
    public void comment(String comment) {
        text.append("# ").append(comment.replaceAll("[^ -~]", "?")).append('\n');
    }

    @Override
    public void begin(long timeMs) {
        require("counts");
        abandon();
        inScan = true;
        text.append('@').append(Math.max(0, timeMs));
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        for (int i = 0; inScan && i < length; i++) {
            text.append(' ').append(counts[offset + i]);
            if (text.length() > chunk.length / 2) {
                writeText();
            }
        }
    }

    @Override
    public void end() {
        endLine("\n");
    }

    /** The counts so far stay, since the decoder has seen them. */
    @Override
    public void abandon() {
        endLine(" # cut short\n");
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        require("samples");
        try {
            rows.write(samples, offset, length);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void frame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        require("frames");
        try {
            frames.write(timeMs, grey, offset, width, height, stride);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void require(String next) {
        if (kind != null && !kind.equals(next)) {
            throw failure(new IOException(next + " cannot follow " + kind + " in one recording"));
        }
        kind = next;
    }

    /** Hands the finished scans to the operating system. */
    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (out;
                file) {
            abandon();
            flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void endLine(String ending) {
        if (inScan) {
            inScan = false;
            text.append(ending);
            writeText();
        }
    }

    private void writeText() {
        try {
            for (int from = 0; from < text.length(); from += chunk.length) {
                int size = Math.min(chunk.length, text.length() - from);
                for (int i = 0; i < size; i++) {
                    chunk[i] = (byte) text.charAt(from + i);
                }
                out.write(chunk, 0, size);
            }
        } catch (IOException e) {
            throw failure(e);
        } finally {
            text.setLength(0);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        String problem = "cannot write " + name + ": " + cause.getMessage();
        return new UncheckedIOException(problem, new IOException(problem, cause));
    }
}
