package org.scanwedge.recordings.capture;

import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Setting;
import org.scanwedge.engine.Settings;

/** Asks the decoder whether a stretch of a signal holds a label of any kind, which is the best sign of the bar signal. */
final class Trial {
    private String read = "";
    private final Decoder decoder =
            new Decoder(everySymbology(), message -> read = message.data().toString());

    /** As for a wand, one scan must be evidence enough, so noise does not pass. */
    private static Settings everySymbology() {
        Settings settings = Settings.defaults().with("scanner", "wand").with("programming", "false");
        for (Setting setting : Settings.definitions()) {
            settings = setting.key().endsWith(".enabled") ? settings.with(setting.key(), "true") : settings;
        }
        return settings;
    }

    /** {@return the data of a label among the counts, or nothing} */
    String read(int[] counts, boolean firstIsDark) {
        read = "";
        decoder.beginScan(0);
        if (firstIsDark) {
            decoder.push(0);
        }
        decoder.push(counts, 0, counts.length);
        decoder.endScan();
        decoder.reset();
        return read;
    }
}
