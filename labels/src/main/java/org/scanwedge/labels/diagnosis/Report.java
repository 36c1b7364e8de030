package org.scanwedge.labels.diagnosis;

import java.util.List;

/**
 * All that an inspection found.
 *
 * @param messages the first messages that the decoder sent
 * @param sent how many it sent in all
 * @param findings the first labels, in the order in which they came into view
 * @param truncated whether there were more labels than these
 * @param samples some scans, to be drawn if there is no label
 */
public record Report(
        String source,
        long scans,
        List<Act> messages,
        long sent,
        List<Finding> findings,
        boolean truncated,
        List<Row> samples) {

    /** The most labels that are drawn. */
    public static final int DRAWN = 4;

    /** The problem of the recording as a whole, if it shows no label. */
    public List<Problem> problems() {
        if (!findings.isEmpty()) {
            return List.of();
        }
        return List.of(
                scans == 0
                        ? new Problem(Reason.NO_SYMBOL, "The recording holds no scan.", "Record again.")
                        : new Problem(
                                Reason.NO_SYMBOL,
                                "No scan shows a Code 128, Code 39 or Interleaved 2 of 5 symbol, or enough of one to"
                                        + " recognise it.",
                                "Aim across all the bars and check the focus; in a picture the bars must stand upright."
                                        + " EAN, UPC, Codabar, Code 93 and 2D symbols are not read."));
    }
}
