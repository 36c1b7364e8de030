package org.scanwedge.labels.diagnosis;

import java.util.List;
import org.scanwedge.engine.Symbology;

/**
 * All that an inspection found.
 *
 * @param messages the first messages that the decoder sent
 * @param sent how many it sent in all
 * @param findings the first labels, in the order in which they came into view
 * @param truncated whether there were more labels than these
 * @param problems that of the recording as a whole, if it shows no label; else those of bars in a picture that are no label
 * @param samples some scans, to be drawn if there is no label
 * @param approval what is asked of the labels
 */
public record Report(
        String source,
        long scans,
        List<Sent> messages,
        long sent,
        List<Finding> findings,
        boolean truncated,
        List<Problem> problems,
        List<Row> samples,
        Approval approval) {

    /** The most labels that are drawn. */
    public static final int DRAWN = 4;

    /** A message. */
    public record Sent(long scan, Symbology symbology, String identifier, String data) {}

    /** Whether all that it shows is labels that are fit to be printed. */
    public boolean passes() {
        return problems.isEmpty() && !truncated && findings.stream().allMatch(approval::passes);
    }
}
