package org.scanwedge.recordings.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.scanwedge.recordings.text.Conversion;

/**
 * A sigrok session (.sr): a zip of {@code metadata} and numbered chunks of samples. Logic samples are little-endian
 * words with a bit for each probe; each analogue channel has chunks of its own, of 32-bit floats.
 */
public final class SigrokSession implements Capture {
    private static final int MAX_METADATA_BYTES = 1 << 16;
    private static final int BLOCK_SAMPLES = 8192;

    private final CaptureFile file;
    private final Map<String, String> metadata = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Integer> probes = new ArrayList<>();
    private final List<String> analogueChunks = new ArrayList<>();
    private final double rate;
    private final int wordBytes;

    public SigrokSession(CaptureFile file) throws IOException {
        this.file = file;
        readMetadata();
        rate = SampleRate.parse(metadata.getOrDefault("samplerate", ""));
        wordBytes = number("unitsize", 1, MAX_CHANNELS / Byte.SIZE);
        int listed = number("total probes", 0, MAX_CHANNELS) + number("total analog", 0, MAX_CHANNELS);
        for (int probe = 1; probe <= Math.min(listed, wordBytes * Byte.SIZE); probe++) {
            if (metadata.containsKey("probe" + probe)) {
                names.add(metadata.get("probe" + probe));
                probes.add(probe - 1);
            }
        }
        for (int probe = 1; probe <= MAX_CHANNELS; probe++) {
            if (metadata.containsKey("analog" + probe)) {
                names.add(metadata.get("analog" + probe));
                analogueChunks.add("analog-1-" + probe);
            }
        }
    }

    private void readMetadata() throws IOException {
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            ZipEntry entry = zip.getEntry("metadata");
            if (entry == null || zip.getEntry("version") == null) {
                throw refuseOther(zip);
            }
            byte[] text = zip.getInputStream(entry).readNBytes(MAX_METADATA_BYTES + 1);
            if (text.length > MAX_METADATA_BYTES) {
                throw file.refuse("the session's metadata is larger than " + (MAX_METADATA_BYTES >> 10) + " KiB");
            }
            new String(text, UTF_8)
                    .lines()
                    .map(line -> line.split("=", 2))
                    .filter(pair -> pair.length == 2)
                    .forEach(pair -> metadata.putIfAbsent(pair[0].strip(), pair[1].strip()));
        } catch (ZipException e) {
            throw file.refuse("a zip file that is damaged or cut short: " + e.getMessage());
        }
    }

    private IOException refuseOther(ZipFile zip) throws IOException {
        ZipEntry type = zip.getEntry("mimetype");
        String openDocument =
                type == null ? "" : new String(zip.getInputStream(type).readNBytes(64), UTF_8);
        if (zip.getEntry("xl/workbook.xml") != null || openDocument.contains("spreadsheet")) {
            return Conversion.WORKBOOK.refuse(file.name(), "a workbook (XLSX or ODS)");
        }
        if (zip.getEntry("word/document.xml") != null || openDocument.contains("opendocument")) {
            return Conversion.DOCUMENT.refuse(file.name(), "a document (DOCX or OpenDocument)");
        }
        if (zip.getEntry("meta.json") != null) {
            return Conversion.BY_EXPORT.refuse(file.name(), "a Saleae session (SAL)");
        }
        return Conversion.ZIP.refuse(file.name(), "a zip archive");
    }

    private int number(String key, int least, int most) throws IOException {
        String text = metadata.getOrDefault(key, String.valueOf(least));
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw file.refuse("the session's " + key + " must be from " + least + " to " + most);
        }
        return Integer.parseInt(text);
    }

    @Override
    public List<String> channels() {
        return Collections.unmodifiableList(names);
    }

    @Override
    public boolean isTimed() {
        return rate > 0;
    }

    @Override
    public double play(LevelSink sink, DoubleConsumer progress) throws IOException {
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            double total = (double) zip.stream().mapToLong(ZipEntry::getSize).sum();
            Player player = new Player(sink);
            Chunks logic = new Chunks(zip, metadata.getOrDefault("capturefile", "logic-1"));
            List<Chunks> analogue = new ArrayList<>();
            for (String series : analogueChunks) {
                analogue.add(new Chunks(zip, series));
            }
            for (long first = 0; ; first += BLOCK_SAMPLES) {
                int samples = player.playLogic(logic, first);
                for (int i = 0; i < analogue.size(); i++) {
                    samples = Math.max(samples, player.playAnalogue(analogue.get(i), probes.size() + i, first));
                }
                progress.accept(player.bytes / total);
                if (samples < BLOCK_SAMPLES) {
                    return time(first + samples);
                }
            }
        } catch (IOException e) {
            throw file.refuse("the session is damaged: " + e.getMessage());
        }
    }

    @Override
    public double samplePeriod() {
        return time(1);
    }

    private double time(long sample) {
        return isTimed() ? sample / rate : (double) sample;
    }

    /** Joins the entries NAME-1, NAME-2 and so on. Sessions of version 1 have the one entry NAME. */
    private static final class Chunks {
        private final ZipFile zip;
        private final String series;
        private InputStream chunk;
        private int next = 1;

        Chunks(ZipFile zip, String series) throws IOException {
            this.zip = zip;
            this.series = series;
            ZipEntry whole = zip.getEntry(series);
            chunk = whole == null ? InputStream.nullInputStream() : zip.getInputStream(whole);
        }

        /** Reads less than was asked only at the end. */
        int read(byte[] into, int length) throws IOException {
            int size = chunk.readNBytes(into, 0, length);
            while (size < length && zip.getEntry(series + "-" + next) != null) {
                chunk.close();
                chunk = zip.getInputStream(zip.getEntry(series + "-" + next++));
                size += chunk.readNBytes(into, size, length - size);
            }
            return size;
        }
    }

    private final class Player {
        private final LevelSink sink;
        private final byte[] block = new byte[BLOCK_SAMPLES * Math.max(wordBytes, Float.BYTES)];
        private final ByteBuffer floats = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
        private final byte[] lastWord = new byte[wordBytes];
        private final int[] bits = probes.stream().mapToInt(probe -> probe).toArray();
        private long bytes;

        Player(LevelSink sink) {
            this.sink = sink;
        }

        int playLogic(Chunks in, long first) throws IOException {
            int samples = readBlock(in, wordBytes);
            for (int sample = 0; sample < samples; sample++) {
                boolean changed = first + sample == 0;
                for (int i = 0; i < wordBytes; i++) {
                    changed |= lastWord[i] != block[sample * wordBytes + i];
                    lastWord[i] = block[sample * wordBytes + i];
                }
                for (int channel = 0; changed && channel < bits.length; channel++) {
                    int bit = bits[channel];
                    sink.level(channel, time(first + sample), lastWord[bit / Byte.SIZE] >> (bit % Byte.SIZE) & 1);
                }
            }
            return samples;
        }

        int playAnalogue(Chunks in, int channel, long first) throws IOException {
            int samples = readBlock(in, Float.BYTES);
            for (int sample = 0; sample < samples; sample++) {
                sink.level(channel, time(first + sample), floats.getFloat(sample * Float.BYTES));
            }
            return samples;
        }

        private int readBlock(Chunks in, int sampleBytes) throws IOException {
            int size = in.read(block, BLOCK_SAMPLES * sampleBytes);
            bytes += size;
            return size / sampleBytes;
        }
    }
}
