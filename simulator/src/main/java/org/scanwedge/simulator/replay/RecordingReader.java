package org.scanwedge.simulator.replay;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Streams a recording to a consumer: .scan text, PGM, PNG or JPEG, told apart by content. The message of every
 * exception and warning is for users, and begins with the recording's name.
 */
public final class RecordingReader {
    private static final int SIGNATURE_BYTES = 4;

    private RecordingReader() {}

    public static void read(Path file, ScanConsumer consumer, Consumer<String> warnings) throws IOException {
        try (InputStream in = open(file)) {
            read(file.toString(), in, consumer, warnings);
        }
    }

    /** Reads a stream to its end, and leaves it open. */
    public static void read(String name, InputStream stream, ScanConsumer consumer, Consumer<String> warnings)
            throws IOException {
        read(name, stream, consumer, warnings, share -> {});
    }

    /** {@code rowsDone} is told what share of a PNG's or JPEG's rows has been delivered. */
    static void read(
            String name, InputStream stream, ScanConsumer consumer, Consumer<String> warnings, DoubleConsumer rowsDone)
            throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, SIGNATURE_BYTES);
        byte[] head = in.readNBytes(SIGNATURE_BYTES);
        in.unread(head);
        String signature = new String(head, StandardCharsets.ISO_8859_1);
        if (signature.matches("P[25][\\s#][\\s\\S]")) {
            new PgmReader(name, in).read(consumer);
        } else if (signature.equals("\u0089PNG") || signature.startsWith("\u00FF\u00D8\u00FF")) {
            PictureReader.read(name, in, consumer, warnings, rowsDone);
        } else if (signature.startsWith("PK\3") || signature.startsWith("\u00D0\u00CF\u0011")) {
            throw new IOException(name + ": a workbook or archive; save the counts as CSV");
        } else if (signature.matches("P[1346]\\s[\\s\\S]")) {
            throw new IOException(name + ": a PBM or PPM picture; convert it to PGM, PNG or JPEG");
        } else {
            new ScanFileReader(name, consumer, warnings).read(Utf16Narrower.ifNeeded(in, head));
        }
    }

    /** Opens a file, or says in a user's words why not. */
    static InputStream open(Path file) throws IOException {
        if (file.toString().isEmpty()) {
            throw new IOException("the recording's name is empty");
        }
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": a folder; name the recordings in it");
        }
        if (!Files.isReadable(file)) {
            throw new IOException(file + (Files.notExists(file) ? ": no such file" : ": permission denied"));
        }
        return new FileInputStream(file.toFile());
    }
}
