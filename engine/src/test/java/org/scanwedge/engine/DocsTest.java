package org.scanwedge.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
    /** Leaves the table in target/settings-table.md, for pasting into the page. */
    @Test
    void theSettingsTableIsThatOfTheDefinitions() throws IOException {
        String table = Settings.definitions().stream()
                .filter(s -> !s.key().matches("edit\\.[2-8]"))
                .map(s -> "| `%s` | %s | %s | %s |\n".formatted(s.key(), s.defaultValue(), s.allowed(), s.meaning()))
                .collect(Collectors.joining("", "| Key | Default | Values | Meaning |\n|---|---|---|---|\n", ""))
                .replace(allowed("output.prefix"), "text")
                .replace(allowed("itf.lengths"), "lengths");
        Files.writeString(Path.of("target/settings-table.md"), table);
        assertThat(Files.readString(Path.of("../docs/settings.md")))
                .containsIgnoringNewLines(table)
                .contains(allowed("output.prefix").replace("text with ", ""))
                .contains(allowed("itf.lengths").replace("lengths ", ""));
    }

    /** Values that many settings share are spelled out once, above the table. */
    private static String allowed(String key) {
        return Settings.definitions().stream()
                .filter(s -> s.key().equals(key))
                .findFirst()
                .orElseThrow()
                .allowed();
    }

    @Test
    void theLibraryExampleRuns(@TempDir Path folder) throws IOException {
        String source = Files.readString(Path.of("../docs/library.md"))
                .split("```java")[1]
                .split("```")[0];
        Path example = Files.writeString(folder.resolve("Example.java"), source);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", "target/classes", example.toString()).start();
        assertThat(process.getInputStream()).hasContent("]C0123456\n");
    }
}
