package org.scanwedge.benchmarks.campaign;

import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Encoders;

/** What a label says, as it is typed for the encoder or as it is sent. */
record Text(Symbology symbology, String data) {
    /** From the typed form. */
    Text asSent() {
        return new Text(symbology, Encoders.of(symbology).sent(data));
    }

    @Override
    public String toString() {
        return symbology.key() + " \"" + data.replaceAll("\\p{Cntrl}", "?") + "\"";
    }
}
