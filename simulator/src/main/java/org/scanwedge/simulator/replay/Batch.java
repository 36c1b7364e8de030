package org.scanwedge.simulator.replay;

import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.scanwedge.hal.scans.ScanConsumer;

/** Reads the recordings that a user named, standard input for {@code -}, and tells how far it has come. */
public final class Batch {
    public static final String STANDARD_INPUT = "-";

    private final LongConsumer progress;
    private long bytesRead;

    /** {@code progress} is told how much of the recordings' {@link #size} is done. */
    public Batch(LongConsumer progress) {
        this.progress = progress;
    }

    /** The bytes in some recordings, as far as that is known beforehand. */
    public static long size(List<String> files) {
        return files.stream().mapToLong(file -> new File(file).length()).sum();
    }

    /** Reads the next recording. Exceptions and warnings are for users, and begin with its name. */
    public void read(String file, ScanConsumer consumer, Consumer<String> warnings) throws IOException {
        long before = bytesRead;
        try (InputStream in =
                new Metered(file.equals(STANDARD_INPUT) ? System.in : RecordingReader.open(Path.of(file)))) {
            // A picture is loaded whole, and its rows are what takes the time.
            RecordingReader.read(
                    file,
                    in,
                    consumer,
                    warnings,
                    share -> progress.accept(before + (long) (share * (bytesRead - before))));
        }
    }

    private final class Metered extends FilterInputStream {
        Metered(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int size = in.read(into, offset, length);
            bytesRead += Math.max(0, size);
            progress.accept(bytesRead);
            return size;
        }
    }
}
