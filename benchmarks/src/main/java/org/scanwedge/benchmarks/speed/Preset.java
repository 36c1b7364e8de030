package org.scanwedge.benchmarks.speed;

import java.util.List;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Encoders;

/** The settings of a measurement. The peers get the same symbologies. */
public enum Preset {
    DEFAULT,
    /** With EAN/UPC, Codabar and Code 93. */
    ALL_ON,
    ALL_ON_NO_DEBLUR,
    /** With DataBar, Telepen and MSI too, which the peers are not given. */
    MORE;

    Settings settings() {
        return switch (this) {
            case DEFAULT -> Settings.defaults();
            case ALL_ON -> Encoders.neighboursOn();
            case ALL_ON_NO_DEBLUR -> Encoders.neighboursOn().with("deblur", "false");
            case MORE -> Encoders.allOn();
        };
    }

    List<Symbology> symbologies() {
        return Encoders.on(this == MORE ? ALL_ON.settings() : settings());
    }
}
