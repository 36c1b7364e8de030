package org.scanwedge.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.recordings.RecordingReader;

/** Simulated passes of the campaign, kept as recordings so that they outlast any change of the simulator. */
class FrozenPassTest {
    /** Specks, lost bars and repeats that make a wrong symbol look right to a less careful decoder. */
    @ParameterizedTest
    @CsvFileSource(resources = "/passes/treacherous.tsv", delimiter = '\t', quoteCharacter = '\0')
    void aTreacherousPassSendsNothingWrong(String file, String settings, String printed) throws IOException {
        assertThat(sent(file, settings)).doesNotHaveDuplicates().isSubsetOf(words(printed));
    }

    /** Flaws that the reference algorithm reads through, and that look like a cut or a miscount. */
    @ParameterizedTest
    @CsvFileSource(resources = "/passes/flawed.tsv", delimiter = '\t', quoteCharacter = '\0')
    void aFlawedLabelThatTheStandardReadsIsRead(String file, String settings, String printed) throws IOException {
        assertThat(sent(file, settings)).isEqualTo(words(printed));
    }

    private static List<String> words(String cell) {
        return cell.equals("-")
                ? List.of()
                : Arrays.stream(cell.split(" ")).map(String::translateEscapes).toList();
    }

    private static List<String> sent(String file, String assignments) throws IOException {
        Settings settings = Settings.defaults();
        for (String assignment : words(assignments)) {
            settings = settings.with(assignment.split("=")[0], assignment.split("=")[1]);
        }
        List<String> sent = new ArrayList<>();
        Decoder decoder =
                new Decoder(settings, message -> sent.add(message.symbology().key() + ":" + message.data()));
        RecordingReader.read(Path.of("src/test/resources/passes", file), new DecoderFeed(decoder), sent::add);
        decoder.reset();
        return sent;
    }
}
