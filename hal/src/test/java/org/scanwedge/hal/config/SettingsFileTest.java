package org.scanwedge.hal.config;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void aTrailingCommentIsKeptAndWarnedOf(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "\noutput.prefix=A # till\noutput.suffix= # none\n");
        var settings = SettingsFile.load(file, warnings::add);
        assertThat(settings.get("output.prefix")).isEqualTo("A # till");
        assertThat(warnings).hasSize(2).first().asString().contains("a:2:", "output.prefix", "double quotes");

        warnings.clear();
        SettingsFile.save(file, settings, Set.of("output.prefix", "output.suffix"));
        assertThat(SettingsFile.load(file, warnings::add)).isEqualTo(settings);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a = #", "a=#1", "a=A#B", "a=\"A # B\"", "a=A \\# B", "edit.1=any ### -> {2..}"})
    void aHashThatIsMeantGetsNoWarning(String line) {
        assertThat(Assignment.hasTrailingComment(line)).isFalse();
    }

    @Test
    void aCommentInAWindowsCodePageIsKeptByteForByte(@TempDir Path folder) throws IOException {
        Charset windows = Charset.forName("windows-1252");
        String comment = "# Caf\u00e9 \u2026 M\u00fcller \u20ac\u00c3\r\n";
        Path file = Files.writeString(folder.resolve("a"), comment + "stitching=off\r\n", windows);
        SettingsFile.save(file, SettingsFile.load(file, warnings::add).with("deblur", "off"), Set.of("deblur"));
        assertThat(file).hasBinaryContent((comment + "stitching=off\r\ndeblur=false\r\n").getBytes(windows));

        Files.writeString(file, comment + "output.prefix=\u00e9\r\n", windows);
        assertThatIOException()
                .isThrownBy(() -> SettingsFile.load(file, warnings::add))
                .withMessageContaining("a:2: not UTF-8");
    }

    @Test
    void savesIntoAWindowsFileAndKeepsItsComments(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "\ufeff# mine\r\nITF.Enabled = Off\r\n", UTF_16LE);
        var changed = SettingsFile.load(file, warnings::add).with("output.prefix", " Мир\\# ");
        SettingsFile.save(file, changed, Set.of("output.prefix"));
        assertThat(SettingsFile.load(file, warnings::add)).isEqualTo(changed);
        assertThat(changed.get("itf.enabled")).isEqualTo("false");
        assertThat(Files.readString(file, UTF_16LE)).startsWith("\ufeff# mine\r\nITF.Enabled = Off\r\n");
    }

    @Test
    void namesTheLineAndTheNearestKey(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "\nitf.lenghts=14\n");
        assertThatThrownBy(() -> SettingsFile.load(file, warnings::add)).hasMessageContainingAll("a:2:", "itf.lengths");
    }
}
