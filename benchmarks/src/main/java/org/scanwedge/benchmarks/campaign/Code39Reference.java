package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.benchmarks.campaign.ReferenceAlgorithm.sum;
import static org.scanwedge.benchmarks.campaign.ReferenceAlgorithm.wideOnes;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;

/** ISO/IEC 16388, 4.5. */
final class Code39Reference {
    private static final Map<Integer, Character> PATTERNS = new HashMap<>();

    static {
        String characters = "*0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";
        double[] widths = Barcode.of(Symbology.CODE39, characters.substring(1)).widths();
        for (int i = 0; i < characters.length(); i++) {
            PATTERNS.put(pattern(widths, 10 * i), characters.charAt(i));
        }
    }

    private Code39Reference() {}

    private static int pattern(double[] widths, int at) {
        return wideOnes(widths, at, 9, 1, sum(widths, at, 9, 1) / 8);
    }

    static Optional<Text> decode(double[] widths) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at + 9 <= widths.length; at += 10) {
            text.append(PATTERNS.getOrDefault(pattern(widths, at), '?'));
        }
        return widths.length % 10 == 9 && text.toString().matches("\\*[^*?]+\\*")
                ? Optional.of(new Text(Symbology.CODE39, text.substring(1, text.length() - 1)))
                : Optional.empty();
    }
}
