package org.scanwedge.labels.diagnosis;

import java.util.List;
import org.scanwedge.labels.survey.Span;
import org.scanwedge.labels.survey.Sweep;

/**
 * One scan of a label, to be drawn.
 *
 * @param reversed whether the beam went from stop to start
 * @param inverse whether the bars are the light elements
 * @param blurred whether the label was made out from the grey levels, and not from the edges
 * @param parts the stretches that belong to the label
 * @param faults the places where it fails
 */
public record Row(
        Sweep sweep,
        boolean reversed,
        boolean inverse,
        boolean blurred,
        List<Span> parts,
        List<Caption> captions,
        List<Span> faults) {

    /** The name of a symbol character, which is data, or else a guard, function or check character. */
    public record Caption(Span span, String text, boolean data, boolean sure) {}
}
