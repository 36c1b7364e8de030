package org.scanwedge.benchmarks.campaign;

import java.util.List;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.simulator.Scan;

/**
 * One simulated pass and what is truly printed under it.
 *
 * @param sampled whether the scans hold a line sensor's samples in place of counts
 * @param undecidable whether the geometry leaves the scans without the evidence to tell a cut label from a whole one
 */
record Trial(Settings settings, List<Text> printed, List<Scan> scans, boolean sampled, boolean undecidable) {
    /** What a label says. */
    record Text(Symbology symbology, String data) {
        @Override
        public String toString() {
            return symbology.key() + " \"" + data.replaceAll("\\p{Cntrl}", "?") + "\"";
        }
    }

    /** The same pass, with the scanner set to the length of the first label, an ITF. */
    Trial withFixedLength() {
        String length = String.valueOf(printed.get(0).data().length());
        return new Trial(settings.with("itf.lengths", length), printed, scans, sampled, false);
    }

    void sendTo(ScanConsumer consumer) {
        for (Scan scan : scans) {
            if (sampled) {
                consumer.samples(scan.timeMs(), scan.counts(), 0, scan.counts().length);
            } else {
                scan.sendTo(consumer);
            }
        }
    }
}
