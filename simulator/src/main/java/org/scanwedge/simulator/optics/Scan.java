package org.scanwedge.simulator.optics;

import org.scanwedge.hal.scans.ScanConsumer;

/**
 * One sweep, and the path that gave it.
 *
 * @param values timing counts, light first, or a line sensor's samples
 */
@SuppressWarnings("ArrayRecordComponent") // Scans are never compared, and a decoder takes an array.
public record Scan(long timeMs, int[] values, boolean sampled, Line line) {
    public void sendTo(ScanConsumer consumer) {
        if (sampled) {
            consumer.samples(timeMs, values, 0, values.length);
        } else {
            consumer.begin(timeMs);
            consumer.counts(values, 0, values.length);
            consumer.end();
        }
    }
}
