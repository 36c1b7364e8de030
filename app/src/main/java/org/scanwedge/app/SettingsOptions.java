package org.scanwedge.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.settings.TriggerSettings;
import org.scanwedge.hal.config.SettingsFile;
import picocli.CommandLine.Option;

/** The options that choose the settings. */
final class SettingsOptions {
    @Option(names = "--config", paramLabel = "FILE", description = "A settings file of key=value lines.")
    private @Nullable Path config;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "One setting; wins over the file. Repeatable. 'scanwedge settings' lists them.")
    private List<String> assignments = new ArrayList<>();

    @Nullable
    Path config() {
        return config;
    }

    Settings load() throws IOException {
        Settings settings = loadForScanner();
        settings.warnings().forEach(Main::report);
        return settings;
    }

    /** A running scanner warns by itself of what can never match. */
    Settings loadForScanner() throws IOException {
        Settings settings = config == null ? Settings.defaults() : SettingsFile.load(config, Main::report);
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw new IllegalArgumentException("--set takes key=value, and '" + assignment + "' has no '='");
            }
            settings = settings.with(assignment.substring(0, equals).strip(), assignment.substring(equals + 1));
        }
        TriggerSettings.requireDistinctCommands(settings::get);
        return settings;
    }
}
