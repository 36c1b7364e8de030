package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.simulator.optics.Factor.BLUR;
import static org.scanwedge.simulator.optics.Factor.CLUTTER;
import static org.scanwedge.simulator.optics.Factor.DEFOCUS;
import static org.scanwedge.simulator.optics.Factor.NOISE;
import static org.scanwedge.simulator.optics.Factor.PIXELS;
import static org.scanwedge.simulator.optics.Factor.SHADING;

import java.util.List;
import java.util.Random;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Clutter;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

/** Passes of a line sensor. Half the labels are upside down. */
final class SensorTrials {
    private static final int LINES = 8;

    // The standard deviation of the spot, in modules.
    private static final double LEAST_BLUR = 0.4;
    private static final double MOST_BLUR = 1.3;

    private static final double LEAST_SOFT = 0.3;
    private static final double MOST_SOFT = 0.7;

    private SensorTrials() {}

    /** From sharp to so blurred or coarse that narrow elements vanish. */
    static Trial focused(Rig rig, Text text) {
        Random random = rig.random;
        Conditions conditions = lit(slightlyDamaged(rig), random)
                .with(PIXELS, random.nextDouble(1.2, 4))
                .with(BLUR, random.nextDouble(0.7));
        return scan(rig, List.of(text), rig.label(text), conditions);
    }

    /** So blurred that edges are moved or lost, and with no search through the grey levels to know better. */
    static Trial softEdges(Rig rig, Text text) {
        rig.set("deblur", "false");
        Random random = rig.random;
        Conditions conditions = outOfFocus(slightlyDamaged(rig), random, LEAST_SOFT, MOST_SOFT);
        return scan(rig, List.of(text), rig.label(text), conditions);
    }

    static Trial blurred(Rig rig, Text text) {
        return blurred(rig, List.of(text), rig.label(text), slightlyDamaged(rig));
    }

    /** A label that must not be read. */
    static Trial blurredUnwanted(Rig rig, Barcode label) {
        return blurred(rig, List.of(), label, slightlyDamaged(rig));
    }

    static Trial blurredClutter(Rig rig) {
        Random random = rig.random;
        Barcode label = switch (random.nextInt(4)) {
            case 0 -> Clutter.stripes(random);
            case 1 -> Clutter.grille(random);
            default -> Clutter.text(random);
        };
        return blurred(rig, List.of(), label, slightlyDamaged(rig).with(CLUTTER, random.nextInt(25)));
    }

    /** The line leaves the symbol through its top or bottom, or ends inside it. */
    static Trial blurredCut(Rig rig) {
        Text text = rig.anyText();
        Barcode label = eitherWay(rig, rig.label(text));
        boolean tilted = rig.random.nextBoolean();
        Conditions conditions = outOfFocus(tilted ? rig.resting(label.length()) : slightlyDamaged(rig), rig.random);
        Print print = rig.print(List.of(text), List.of(label), conditions);
        return tilted
                ? CutItf.mark(scan(rig, print, conditions), label, print, CutItf.BLURRED_SLIVER)
                : scan(rig, BeamTrials.cropped(rig, print), conditions);
    }

    private static Trial blurred(Rig rig, List<Text> texts, Barcode label, Conditions sharp) {
        Conditions conditions = outOfFocus(sharp, rig.random);
        return scan(rig, texts, label, conditions);
    }

    private static Conditions outOfFocus(Conditions conditions, Random random) {
        return outOfFocus(conditions, random, LEAST_BLUR, MOST_BLUR);
    }

    private static Conditions outOfFocus(Conditions conditions, Random random, double least, double most) {
        return lit(conditions, random)
                .with(PIXELS, random.nextDouble(1.5, 5))
                .with(BLUR, 0)
                .with(random.nextBoolean() ? BLUR : DEFOCUS, random.nextDouble(least, most));
    }

    private static Conditions lit(Conditions conditions, Random random) {
        return conditions.with(NOISE, random.nextDouble(8)).with(SHADING, random.nextDouble(0.6));
    }

    private static Conditions slightlyDamaged(Rig rig) {
        return rig.damaged(rig.random.nextDouble(Rig.SLIGHT_DAMAGE));
    }

    private static Barcode eitherWay(Rig rig, Barcode label) {
        return rig.random.nextBoolean() ? label : label.upsideDown();
    }

    private static Trial scan(Rig rig, List<Text> texts, Barcode label, Conditions conditions) {
        return scan(rig, rig.print(texts, List.of(eitherWay(rig, label)), conditions), conditions);
    }

    private static Trial scan(Rig rig, Print print, Conditions conditions) {
        return rig.scan(ScanHead.SENSOR, print, conditions, LINES).trial();
    }
}
