package org.scanwedge.view.optics;

import java.util.List;
import org.scanwedge.view.history.KeptScan;

/**
 * One scan as it is shown and measured.
 *
 * @param values a line's counts or samples; none for a frame
 * @param fullScale the level of white, for samples and frames
 * @param jpeg a frame's picture, perhaps smaller than the frame; empty for a line
 * @param outlines the best first
 * @param optics of that one, or else of the whole scan
 */
@SuppressWarnings("ArrayRecordComponent") // Scenes are never compared, and nothing changes the arrays.
public record Scene(
        KeptScan.Kind kind,
        int width,
        int height,
        int[] values,
        int fullScale,
        byte[] jpeg,
        List<Outline> outlines,
        Optics optics) {
    public boolean reads() {
        return outlines.stream().anyMatch(Outline::reads);
    }
}
