package org.scanwedge.benchmarks.campaign;

import org.scanwedge.engine.Symbology;

/** What a label says. */
record Text(Symbology symbology, String data) {
    @Override
    public String toString() {
        return symbology.key() + " \"" + data.replaceAll("\\p{Cntrl}", "?") + "\"";
    }
}
