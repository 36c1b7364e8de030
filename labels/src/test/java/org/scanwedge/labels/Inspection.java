package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.scanwedge.engine.Settings;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Inspector;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.recordings.Hints;

/** Inspects recordings from files, as the command does. */
abstract class Inspection {
    @TempDir
    Path folder;

    Report inspect(String recording, String... assignments) {
        try {
            return inspect(Files.writeString(folder.resolve("pass.scan"), recording), assignments);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Report inspect(Path file, String... assignments) throws IOException {
        Settings settings = Settings.defaults();
        for (String assignment : assignments) {
            settings = settings.with(assignment.split("=")[0], assignment.split("=", 2)[1]);
        }
        return Inspector.inspect(file.toString(), Hints.NONE, settings, warning -> {});
    }

    Finding onlyLabel(String recording, String... assignments) {
        var findings = inspect(recording, assignments).findings();
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }
}
