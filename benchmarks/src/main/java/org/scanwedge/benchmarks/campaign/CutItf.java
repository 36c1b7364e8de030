package org.scanwedge.benchmarks.campaign;

import java.util.Arrays;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.optics.Print;

/** Tells from the printed widths alone, with no decoder, whether a part of an ITF symbol is a valid symbol itself. */
final class CutItf {
    private static final int START = 4;
    private static final int PAIR = 10;
    private static final int STOP = 3;

    /** A bar crossed for less than this, in modules, may leave no pulse at all under jitter. */
    static final double SLIVER = 0.25;

    /** Out of focus, one that is less than half as wide as a narrow bar only darkens the edge of its neighbour. */
    static final double BLURRED_SLIVER = 0.5;

    private CutItf() {}

    /** The trial of one label, as undecidable if that is an ITF and a scan sees a part of it that looks whole. */
    static Trial mark(Trial trial, Barcode label, Print print, double sliver) {
        return trial.undecidableIf(trial.printed().get(0).symbology() == Symbology.ITF
                && trial.scans().stream()
                        .anyMatch(scan -> looksWhole(label.widths(), print.barsOn(scan.line(), 0))
                                || looksWhole(label.widths(), print.barsOn(scan.line(), sliver))));
    }

    /**
     * @param widths the whole label, in modules
     * @param bars the numbers of the bars that the beam touches
     */
    static boolean looksWhole(double[] widths, int[] bars) {
        int elements = 2 * bars.length - 1;
        if (elements == widths.length || elements < START + PAIR + STOP || (elements - START - STOP) % PAIR != 0) {
            return false;
        }
        double[] seen = Arrays.copyOfRange(widths, 2 * bars[0], 2 * bars[0] + elements);
        boolean[] forward = new boolean[elements];
        boolean[] backward = new boolean[elements];
        // The end bars stay narrow: the beam may leave through a wide one and see only some of it.
        for (int i = 1; i < elements - 1; i++) {
            forward[i] = seen[i] > 1.5;
            backward[elements - 1 - i] = forward[i];
        }
        return isSymbol(forward) || isSymbol(backward);
    }

    private static boolean isSymbol(boolean[] wide) {
        int stop = wide.length - STOP;
        if (wide[1] || wide[2] || wide[3] || !wide[stop] || wide[stop + 1]) {
            return false;
        }
        for (int pair = START; pair < stop; pair += PAIR) {
            if (!twoOfFive(wide, pair) || !twoOfFive(wide, pair + 1)) {
                return false;
            }
        }
        return true;
    }

    private static boolean twoOfFive(boolean[] wide, int first) {
        int count = 0;
        for (int i = first; i < first + PAIR; i += 2) {
            count += wide[i] ? 1 : 0;
        }
        return count == 2;
    }
}
