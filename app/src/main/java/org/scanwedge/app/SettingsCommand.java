package org.scanwedge.app;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.scanwedge.engine.Setting;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.config.SettingsFile;
import org.scanwedge.hal.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "settings",
        description = "Lists every setting with its value, default and meaning, in the form of a settings file.",
        footerHeading = "%nExamples:%n",
        footer = {"  scanwedge settings > my.properties", "  scanwedge settings --config my.properties"})
final class SettingsCommand implements Callable<Integer> {
    @Mixin
    private SettingsOptions options = new SettingsOptions();

    @Override
    public Integer call() throws IOException {
        Settings settings = options.load();
        for (Setting setting : Settings.definitions()) {
            String value = settings.get(setting.key());
            boolean secret = setting.key().equals("lock") && !value.isEmpty();
            Outputs.print("# %s.\n# Takes %s. Default: %s\n%s\n\n"
                    .formatted(
                            setting.meaning(),
                            setting.allowed(),
                            setting.defaultValue().isEmpty() ? "none" : setting.defaultValue(),
                            secret ? "# lock is set" : Terminal.escape(SettingsFile.line(setting.key(), value))));
        }
        return Main.SUCCESS;
    }
}
