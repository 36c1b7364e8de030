package org.scanwedge.recordings;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.serial.Dump;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.recordings.TextHead.Form;
import org.scanwedge.recordings.capture.Capture;
import org.scanwedge.recordings.capture.CaptureFile;
import org.scanwedge.recordings.capture.CaptureReader;
import org.scanwedge.recordings.capture.Flaw;
import org.scanwedge.recordings.capture.SigrokSession;
import org.scanwedge.recordings.capture.SoundFile;
import org.scanwedge.recordings.capture.Table;
import org.scanwedge.recordings.capture.ValueChangeDump;
import org.scanwedge.recordings.picture.PictureReader;
import org.scanwedge.recordings.text.Utf16Narrower;

/**
 * Streams one recording to a consumer, whatever kind its content shows it to be. The message of every exception and
 * warning is for users, and begins with the recording's name.
 */
public final class RecordingReader {
    private static final int SIGNATURE_BYTES = 4;

    private final String name;
    private final @Nullable Path path;
    private final Hints hints;
    private final ScanTally scans;
    private final Consumer<String> warnings;
    private final DoubleConsumer progress;

    @FunctionalInterface
    private interface CaptureFormat {
        Capture open(CaptureFile file) throws IOException;
    }

    /**
     * Makes a reader.
     *
     * @param path where the recording can be opened again, if anywhere
     * @param progress is told what share of a capture is done; that of other kinds goes by their bytes
     */
    RecordingReader(
            String name,
            @Nullable Path path,
            Hints hints,
            ScanConsumer consumer,
            Consumer<String> warnings,
            DoubleConsumer progress) {
        this.name = name;
        this.path = path;
        this.hints = hints;
        this.scans = new ScanTally(consumer);
        this.warnings = warnings;
        this.progress = progress;
    }

    /** Reads a file with no hints. One without scans gets a warning. */
    public static void read(Path file, ScanConsumer consumer, Consumer<String> warnings) throws IOException {
        try (InputStream in = open(file)) {
            Contents contents =
                    new RecordingReader(file.toString(), file, Hints.NONE, consumer, warnings, share -> {}).read(in);
            if (contents.scans() == 0) {
                warnings.accept(file + ": " + contents.flaw().orElseThrow().text());
            }
        }
    }

    Contents read(InputStream stream) throws IOException {
        Protocol protocol = hints.protocol();
        Optional<Flaw> flaw = protocol == null ? readBySignature(stream) : readDump(stream, new Dump(protocol));
        return new Contents(
                scans.scans(),
                scans.unit(),
                flaw.or(() -> scans.scans() == 0 ? Optional.of(Contents.NO_SCANS) : Optional.empty()));
    }

    private Optional<Flaw> readDump(InputStream in, Dump dump) throws IOException {
        dump.read(in, scans, hints.channels().darkGround());
        if (dump.damaged() > 0) {
            warnings.accept(name + ": damaged frames, lines or words: " + dump.damaged());
        }
        return dump.likelierProtocol()
                .map(likelier -> new Flaw("the bytes look like " + likelier, "try --protocol " + likelier));
    }

    private Optional<Flaw> readBySignature(InputStream stream) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, SIGNATURE_BYTES);
        byte[] head = in.readNBytes(SIGNATURE_BYTES);
        in.unread(head);
        String signature = new String(head, StandardCharsets.ISO_8859_1);
        if (signature.matches("P[25][\\s#][\\s\\S]")) {
            new PgmReader(name, in).read(scans);
        } else if (signature.equals("\u0089PNG") || signature.startsWith("\u00FF\u00D8\u00FF")) {
            scans.picture(0, PictureReader.read(name, in, warnings));
        } else if (signature.equals("YUV4")) {
            VideoReader.read(name, in, scans, warnings);
        } else if (signature.startsWith("PK\3")) {
            return readCapture(in, SigrokSession::new);
        } else if (signature.equals("RIFF")) {
            return readCapture(in, SoundFile::new);
        } else if (signature.startsWith("\u00D0\u00CF\u0011")) {
            throw new IOException(name + ": a workbook; save the counts as CSV");
        } else if (signature.equals("<SAL")) {
            throw new IOException(name + ": Saleae's binary export; export CSV instead");
        } else if (signature.matches("P[1346]\\s[\\s\\S]")) {
            throw new IOException(name + ": a PBM or PPM picture; convert it to PGM, PNG or JPEG");
        } else {
            return readText(new BufferedInputStream(Utf16Narrower.ifNeeded(in)));
        }
        return Optional.empty();
    }

    private Optional<Flaw> readText(BufferedInputStream in) throws IOException {
        TextHead head = new TextHead(name, in, hints.samples());
        return switch (head.form()) {
            case VALUE_CHANGE_DUMP -> readCapture(in, ValueChangeDump::new);
            case TABLE -> {
                CaptureFormat table = file -> new Table(file, head.layout(), warnings);
                // A monitor stamps lines as they arrive, in batches, which says nothing of when a level was taken.
                yield head.isLogged() ? readCopy(new SerialLog(name, in, false), table) : readCapture(in, table);
            }
            case SCANS, COLUMN -> readLines(head.isLogged() ? new SerialLog(name, in, true) : in, head);
        };
    }

    private Optional<Flaw> readLines(InputStream in, TextHead head) throws IOException {
        boolean log = head.isLogged();
        if (hints.samples()) {
            new SampleRows(name, in).read(scans, warnings);
        } else if (head.form() == Form.SCANS && !log) {
            new ScanFileReader(name, scans, warnings, false).read(in);
        } else {

            CountColumn column = new CountColumn(scans, log, hints.channels().darkGround());
            try {
                new ScanFileReader(name, column, warnings, log).read(in);
            } finally {
                column.finish();
            }
        }
        return scans.looksLikeLevels()
                ? Optional.of(new Flaw("the numbers look like light levels, not counts", "if they are, add --samples"))
                : Optional.empty();
    }

    private Optional<Flaw> readCapture(InputStream in, CaptureFormat format) throws IOException {
        return path != null && Files.isRegularFile(path)
                ? readCapture(new CaptureFile(name, path), format)
                : readCopy(in, format);
    }

    private Optional<Flaw> readCopy(InputStream in, CaptureFormat format) throws IOException {
        try (Spool spool = new Spool(name, in)) {
            return readCapture(new CaptureFile(name, spool.path()), format);
        }
    }

    private Optional<Flaw> readCapture(CaptureFile file, CaptureFormat format) throws IOException {
        return new CaptureReader(file, format.open(file), progress).read(hints.channels(), scans, warnings);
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
