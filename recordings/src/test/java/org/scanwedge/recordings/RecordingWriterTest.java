package org.scanwedge.recordings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanwedge.hal.recording.RecordingWriter;

class RecordingWriterTest {
    private static final int[] VALUES = {900, 40, 4095};

    @Test
    void writesCountsAndMarksAnAbandonedScan() throws IOException {
        var out = new ByteArrayOutputStream();
        try (var writer = new RecordingWriter("a", out)) {
            writer.comment("two\nscans");
            writer.begin(7);
            writer.counts(VALUES, 0, 1);
            writer.begin(21);
            writer.counts(VALUES, 1, 2);
            writer.end();
            assertThatThrownBy(() -> writer.samples(0, VALUES, 0, 3)).hasMessageContaining("cannot follow counts");
        }
        assertThat(out).hasToString("# two?scans\n@7 900 # cut short\n@21 40 4095\n");
    }

    @Test
    void samplesAreAWholePictureBeforeTheFileIsClosed(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.pgm");
        try (var writer = RecordingWriter.create(file)) {
            writer.samples(0, VALUES, 0, 2);
            writer.samples(0, VALUES, 1, 2);
            writer.samples(0, VALUES, 0, 3);
            byte[] bytes = Files.readAllBytes(file);
            assertThat(new String(bytes, 0, 26, "US-ASCII")).isEqualTo("P5\n00002 0000000002\n04095\n");
            assertThat(ScanLog.read(bytes)).containsExactly("@0 [900, 40]", "@10 [40, 4095]", "@20 [900, 40, 4095]");
        }
    }

    @Test
    void samplesSurviveAPipe() throws IOException {
        var out = new ByteArrayOutputStream();
        try (var writer = new RecordingWriter("a", out)) {
            writer.samples(0, VALUES, 0, 2);
            writer.samples(0, VALUES, 1, 2);
        }
        assertThat(ScanLog.read(out.toByteArray())).containsExactly("@0 [900, 40]", "@10 [40, 4095]");
    }
}
