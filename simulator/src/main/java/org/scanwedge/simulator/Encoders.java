package org.scanwedge.simulator;

import java.util.List;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;

/** The one list of the symbologies that labels are made in. */
public final class Encoders {
    public static final List<Encoder> ALL = List.of(new Code128Encoder(), new Code39Encoder(), new ItfEncoder());

    private Encoders() {}

    public static Encoder of(Symbology symbology) {
        return ALL.stream()
                .filter(encoder -> encoder.symbology() == symbology)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no label can be made in " + symbology.title()));
    }

    /** The symbologies that these settings read. */
    public static List<Symbology> on(Settings settings) {
        return ALL.stream()
                .filter(encoder -> encoder.isOn(settings))
                .map(Encoder::symbology)
                .toList();
    }
}
