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
            new Code93Encoder(),
            new DataBarEncoder(Symbology.DATABAR),
            new DataBarEncoder(Symbology.DATABAR_LIMITED),
            new DataBarEncoder(Symbology.DATABAR_EXPANDED),
            new TelepenEncoder(),
            new MsiEncoder());

    /** The common ones among those that are off by default, which other decoders read too. */
    public static final List<Symbology> NEIGHBOURS = List.of(
            Symbology.EAN13, Symbology.EAN8, Symbology.UPCA, Symbology.UPCE, Symbology.CODABAR, Symbology.CODE93);

    private Encoders() {}

    public static Encoder of(Symbology symbology) {
        return ALL.stream()
                .filter(encoder -> encoder.symbology() == symbology)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no label can be made in " + symbology.title()));
    }

    /** The defaults, with every symbology switched on. */
    public static Settings allOn() {
        return switchedOn(off(Settings.defaults()));
    }

    /** The defaults, with the {@link #NEIGHBOURS} switched on. */
    public static Settings neighboursOn() {
        return switchedOn(NEIGHBOURS);
    }

    private static Settings switchedOn(List<Symbology> symbologies) {
        Settings settings = Settings.defaults();
        for (Symbology symbology : symbologies) {
            settings = of(symbology).switched(true, settings);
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
