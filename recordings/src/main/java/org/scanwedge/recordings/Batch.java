package org.scanwedge.recordings;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.recordings.text.MeteredStream;

/** Reads the recordings that a user named, standard input for {@code -}, and tells how far it has come. */
public final class Batch {
    public static final String STANDARD_INPUT = "-";

    private final Hints hints;
    private final LongConsumer progress;
    private long bytesDone;

    /** {@code progress} is told how much of the recordings' {@link #size} is done. */
    public Batch(Hints hints, LongConsumer progress) {
        this.hints = hints;
        this.progress = progress;
    }

    /** The bytes in some recordings, as far as that is known beforehand. */
    public static long size(List<String> files) {
        return files.stream().mapToLong(file -> new File(file).length()).sum();
    }

    /** Reads the next recording. Exceptions and warnings are for users, and begin with its name. */
    public Contents read(String file, ScanConsumer consumer, Consumer<String> warnings) throws IOException {
        long before = bytesDone;
        long size = size(List.of(file));
        bytesDone += size;
        DoubleConsumer shareDone = share -> progress.accept(before + (long) (share * size));
        Path path = file.equals(STANDARD_INPUT) ? null : Path.of(file);
        try (InputStream in = new MeteredStream(
                path == null ? System.in : RecordingReader.open(path), bytes -> progress.accept(before + bytes))) {
            return new RecordingReader(file, path, hints, consumer, warnings, shareDone).read(in);
        }
    }
}
