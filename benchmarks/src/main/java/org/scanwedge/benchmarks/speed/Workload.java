package org.scanwedge.benchmarks.speed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.serial.FrameEncoder;
import org.scanwedge.recordings.RecordingReader;

/** The scans that a benchmark goes round, with their times: too many for a branch predictor to learn. */
final class Workload {
    private static final int SCAN_MS = 10;

    /** Longer than the default {@code reread-ms}, so that every pass delivers its message on every round. */
    static final int PAUSE_MS = 600;

    static final char SEED = '#';

    /** Counts and samples; 200 MB. */
    private static final int MOST_VALUES = 50_000_000;

    private final List<int[]> scans = new ArrayList<>();
    private final List<Integer> gapsMs = new ArrayList<>();
    private boolean paused = true;
    private boolean sampled;
    private long values;

    /**
     * Takes the name of a {@link Simulated} or {@link Hostile} workload, one of the {@link HostileLines} with {@link #SEED}
     * and a number, or else a folder of recordings.
     */
    static Workload named(String name) throws IOException {
        for (Simulated simulated : Simulated.values()) {
            if (simulated.name().equals(name)) {
                return simulated.workload();
            }
        }
        for (Hostile hostile : Hostile.values()) {
            if (hostile.name().equals(name)) {
                return hostile.workload();
            }
        }
        for (HostileLines hostile : HostileLines.values()) {
            if (name.startsWith(hostile.name() + SEED)) {
                Workload workload = new Workload();
                workload.addSamples(hostile.line(Integer.parseInt(name.substring(name.indexOf(SEED) + 1))));
                return workload;
            }
        }
        if (!Files.isDirectory(Path.of(name))) {
            throw new IOException("no workload is called " + name + "; give a folder of recordings, or one of "
                    + String.join(", ", names()));
        }
        return recordedIn(Path.of(name));
    }

    static List<String> names() {
        return Stream.concat(
                        Stream.concat(
                                Stream.of(Simulated.values()).map(Enum::name),
                                Stream.of(Hostile.values()).map(Enum::name)),
                        Stream.of(HostileLines.values()).map(lines -> lines.name() + SEED + 1))
                .toList();
    }

    /** Each .scan or .pgm file of the folder is one pass. */
    static Workload recordedIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder");
        }
        Workload workload = new Workload();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().matches("(?i).*\\.(scan|pgm)"))
                    .sorted()
                    .toList()) {
                RecordingReader.read(file, workload.new Recorder(), System.err::println);
                workload.pause();
            }
        } catch (IllegalArgumentException e) {
            throw new IOException(folder + ": " + e.getMessage(), e);
        }
        if (workload.values == 0) {
            throw new IOException(folder + " holds no .scan or .pgm file with a scan in it");
        }
        return workload;
    }

    void addCounts(int[] counts) {
        add(counts, false);
    }

    void addSamples(int[] samples) {
        add(samples, true);
    }

    private void add(int[] scan, boolean isSamples) {
        if (!scans.isEmpty() && isSamples != sampled) {
            throw new IllegalArgumentException("keep counts and samples in separate folders");
        }
        values += scan.length;
        if (values > MOST_VALUES) {
            throw new IllegalArgumentException("more than " + MOST_VALUES + " counts or samples");
        }
        scans.add(scan);
        gapsMs.add(paused ? PAUSE_MS : SCAN_MS);
        sampled = isSamples;
        paused = false;
    }

    /** Ends a pass. */
    void pause() {
        paused = true;
    }

    int[][] scans() {
        return scans.toArray(int[][]::new);
    }

    /** The time before each scan. */
    int[] gapsMs() {
        return gapsMs.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Whether the scans are a line sensor's samples and not counts. */
    boolean isSampled() {
        return sampled;
    }

    int size() {
        return scans.size();
    }

    /** The counts or samples of all the scans. */
    long values() {
        return values;
    }

    /** Each scan as the bytes of the {@code frames} protocol. */
    byte[][] frames() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FrameEncoder encoder = new FrameEncoder(bytes::write);
        List<byte[]> frames = new ArrayList<>();
        for (int[] scan : scans) {
            if (sampled) {
                encoder.samples(0, scan, 0, scan.length);
            } else {
                encoder.begin(0);
                encoder.counts(scan, 0, scan.length);
                encoder.end();
            }
            frames.add(bytes.toByteArray());
            bytes.reset();
        }
        return frames.toArray(byte[][]::new);
    }

    /** Each scan as a line of a .scan file with no time in it, which {@code strtol} can read too. */
    byte[][] lines() {
        return scans.stream()
                .map(scan -> String.join(
                                " ",
                                Arrays.stream(scan).mapToObj(Integer::toString).toList()) + "\n")
                .map(line -> line.getBytes(StandardCharsets.US_ASCII))
                .toArray(byte[][]::new);
    }

    private final class Recorder implements ScanConsumer {
        private int[] scan = new int[0];

        @Override
        public void begin(long timeMs) {
            scan = new int[0];
        }

        @Override
        public void counts(int[] counts, int offset, int length) {
            scan = Arrays.copyOf(scan, scan.length + length);
            System.arraycopy(counts, offset, scan, scan.length - length, length);
        }

        @Override
        public void end() {
            addCounts(scan);
        }

        @Override
        public void abandon() {}

        @Override
        public void samples(long timeMs, int[] samples, int offset, int length) {
            addSamples(Arrays.copyOfRange(samples, offset, offset + length));
        }
    }
}
