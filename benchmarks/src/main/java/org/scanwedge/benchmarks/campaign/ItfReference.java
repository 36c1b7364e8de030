package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.benchmarks.campaign.ReferenceAlgorithm.sum;
import static org.scanwedge.benchmarks.campaign.ReferenceAlgorithm.wideOnes;

import java.util.Optional;
import org.scanwedge.engine.Symbology;

/** EN 801, 4.5. */
final class ItfReference {
    private static final int[] WEIGHTS = {0, 7, 4, 2, 1};

    private ItfReference() {}

    static Optional<Text> decode(double[] widths) {
        int stop = widths.length - 3;
        if (stop < 14
                || stop % 10 != 4
                || wideOnes(widths, 0, 4, 1, threshold(widths, 4)) != 0
                || wideOnes(widths, stop, 3, 1, threshold(widths, stop - 10)) != 0b100) {
            return Optional.empty();
        }
        StringBuilder digits = new StringBuilder();
        for (int pair = 4; pair < stop; pair += 10) {
            for (int colour = 0; colour < 2; colour++) {
                int bits = wideOnes(widths, pair + colour, 5, 2, threshold(widths, pair));
                if (Integer.bitCount(bits) != 2) {
                    return Optional.empty();
                }
                int highest = 31 - Integer.numberOfLeadingZeros(bits);
                digits.append((WEIGHTS[highest] + WEIGHTS[Integer.numberOfTrailingZeros(bits)]) % 11);
            }
        }
        return Optional.of(new Text(Symbology.ITF, digits.toString()));
    }

    private static double threshold(double[] widths, int pair) {
        return sum(widths, pair, 10, 1) * 7 / 64;
    }
}
