package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.simulator.optics.Factor.CLUTTER;
import static org.scanwedge.simulator.optics.Factor.GAP;
import static org.scanwedge.simulator.optics.Factor.INK_SPREAD;
import static org.scanwedge.simulator.optics.Factor.MARGIN;
import static org.scanwedge.simulator.optics.Factor.ONE_WIDE;
import static org.scanwedge.simulator.optics.Factor.WIDE_BARS;

import java.util.Arrays;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;

/** Aimed laser passes over a label that is nearly new but has one flaw in its print, which every scan repeats. */
final class PrintTrials {
    private static final double MOST_DAMAGE = 0.2;

    private final Rig rig;
    private final Text text;
    private final Barcode label;
    private final Conditions conditions;

    PrintTrials(Rig rig) {
        this.rig = rig;
        text = rig.anyText();
        label = rig.label(text);
        conditions = rig.damaged(rig.random.nextDouble(MOST_DAMAGE))
                .with(GAP, rig.random.nextBoolean() ? 1 : rig.random.nextDouble(1, 3));
    }

    Trial with(Factor flaw, double least, double most) {
        return scan(conditions.with(flaw, rig.random.nextDouble(least, most)));
    }

    /** A symbol of whole modules has no ratio, and gets bars that are all too thick or too thin. */
    Trial unequalRatios() {
        return hasTwoWidths() ? with(WIDE_BARS, -0.4, 1.3) : with(INK_SPREAD, -0.4, 0.4);
    }

    /** In a symbol of whole modules, half a module more would be another pattern. */
    Trial oneWide() {
        return hasTwoWidths() ? with(ONE_WIDE, 0.4, 1.2) : with(ONE_WIDE, 0.2, 0.5);
    }

    /** Only its fixed length can tell that an ITF or MSI with no quiet zones is whole. */
    Trial noMargins() {
        Trial trial = scan(conditions.with(MARGIN, 0).with(CLUTTER, 0));
        return text.symbology() == Symbology.ITF || text.symbology() == Symbology.MSI ? trial.withFixedLength() : trial;
    }

    private boolean hasTwoWidths() {
        return Arrays.stream(label.widths())
                        .mapToLong(width -> Math.round(10 * width))
                        .distinct()
                        .count()
                == 2;
    }

    private Trial scan(Conditions flawed) {
        return rig.laser(List.of(text), List.of(label), flawed, Rig.AIMED_SCANS);
    }
}
