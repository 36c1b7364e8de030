package org.scanwedge.hal.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.scanwedge.engine.Settings;

/** Reads and updates a settings file. An IOException's message is for users: it names the file, line and cause. */
public final class SettingsFile {
    private SettingsFile() {}

    public static Settings load(Path path, Consumer<String> warnings) throws IOException {
        TextFile file = TextFile.read(path);
        List<String> lines = file.lines();
        Settings settings = Settings.defaults();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!Assignment.isComment(lines.get(i))) {
                    // In a comment they do no harm. In a value, the code page would have to be guessed.
                    if (TextFile.hasStrayBytes(lines.get(i))) {
                        throw new IllegalArgumentException("not " + file.charset() + " text; save the file as UTF-8");
                    }
                    Assignment assignment = Assignment.parse(lines.get(i));
                    settings = settings.with(assignment.key(), assignment.value());
                    if (Assignment.hasTrailingComment(lines.get(i))) {
                        warnings.accept(
                                path + ":" + (i + 1) + ": the # and what follows are part of " + assignment.key()
                                        + "; give a comment its own line, or put the value in double quotes");
                    }
                }
            } catch (IllegalArgumentException e) {
                throw new IOException(path + ":" + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return settings;
    }

    /** One setting as a line of the file. */
    public static String line(String key, String value) {
        return new Assignment(key, value).line();
    }

    /** Writes the values of the given keys, leaving all else in the file as it is. */
    public static void save(Path path, Settings settings, Set<String> keys) throws IOException {
        TextFile file = Files.exists(path) ? TextFile.read(path) : TextFile.EMPTY;
        Set<String> absent = new LinkedHashSet<>(keys);
        List<String> lines = new ArrayList<>();
        for (String line : file.lines()) {
            String key = Assignment.isComment(line) ? "" : Assignment.keyOf(line);
            absent.remove(key);
            lines.add(keys.contains(key) ? line(key, settings.get(key)) : line);
        }
        for (String key : absent) {
            if (!settings.get(key).equals(Settings.defaults().get(key))) {
                lines.add(line(key, settings.get(key)));
            }
        }
        file.withLines(lines).replace(path);
    }
}
