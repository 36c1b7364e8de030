package org.scanwedge.simulator.encoding;

import java.util.List;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;

/** The one list of the symbologies that labels are made in. */
public final class Encoders {
    public static final List<Encoder> ALL = List.of(
            new Code128Encoder(),
            new Code39Encoder(),
            new ItfEncoder(),
            new Ean13Encoder(),
            new Ean8Encoder(),
            new UpcAEncoder(),
            new UpcEEncoder(),
            new CodabarEncoder(),
            new Code93Encoder());

    private Encoders() {}

    public static Encoder of(Symbology symbology) {
        return ALL.stream()
                .filter(encoder -> encoder.symbology() == symbology)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no label can be made in " + symbology.title()));
    }

    /** The defaults, with every symbology switched on. */
    public static Settings allOn() {
        Settings settings = Settings.defaults();
        for (Encoder encoder : ALL) {
            settings = encoder.switched(true, settings);
        }
        return settings;
    }

    /** The symbologies that these settings read. */
    public static List<Symbology> on(Settings settings) {
        return select(settings, true);
    }

    /** The symbologies that these settings do not read. */
    public static List<Symbology> off(Settings settings) {
        return select(settings, false);
    }

    private static List<Symbology> select(Settings settings, boolean on) {
        return ALL.stream()
                .filter(encoder -> encoder.isOn(settings) == on)
                .map(Encoder::symbology)
                .toList();
    }
}
