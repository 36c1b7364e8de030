package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.benchmarks.campaign.ReferenceAlgorithm.similarEdges;
import static org.scanwedge.benchmarks.campaign.ReferenceAlgorithm.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;

/** ISO/IEC 15417, 4.5. A symbol with a function character is left undecoded. */
final class Code128Reference {
    private static final int SHIFT = 98;
    private static final int CODE_C = 99;
    private static final int CODE_A = 101;
    private static final int START_A = 103;
    private static final int START_C = 105;
    private static final int STOP = 106;

    private record Pattern(int value, double bars) {}

    private static final Map<Integer, Pattern> PATTERNS = new HashMap<>();

    static {
        for (int pair = 0; pair < 100; pair++) {
            learn(pair, String.valueOf(100 + pair).substring(1) + "00", 1);
        }
        // These three occur as check characters.
        learn(100, "9800", 3);
        learn(101, "9900", 3);
        learn(102, "9801", 3);
        learn(START_A, "\t", 0);
        learn(START_A + 1, "a", 0);
        learn(START_C, "0000", 0);
        learn(STOP, "a", 3);
    }

    private Code128Reference() {}

    private static void learn(int value, String data, int place) {
        double[] widths = Barcode.of(Symbology.CODE128, data).widths();
        PATTERNS.put(similarEdges(widths, 6 * place, 4, 1), new Pattern(value, sum(widths, 6 * place, 3, 2)));
    }

    static Optional<Text> decode(double[] widths) {
        List<Integer> values = new ArrayList<>();
        for (int at = 0; at + 6 < widths.length; at += 6) {
            double module = sum(widths, at, 6, 1) / 11;
            Pattern pattern = PATTERNS.get(similarEdges(widths, at, 4, module));
            if (pattern == null || Math.abs(sum(widths, at, 3, 2) / module - pattern.bars) >= 1.75) {
                return Optional.empty();
            }
            values.add(pattern.value);
        }
        int check = values.size() - 2;
        if (widths.length % 6 != 1 || check < 2 || values.get(check + 1) != STOP) {
            return Optional.empty();
        }
        int start = values.get(0);
        int total = start;
        for (int i = 1; i < check; i++) {
            total += i * values.get(i);
        }
        return start >= START_A && start <= START_C && total % 103 == values.get(check)
                ? text(CODE_A - (start - START_A), values.subList(1, check))
                : Optional.empty();
    }

    /** A code set goes by the value of the character that changes to it. */
    private static Optional<Text> text(int firstSet, List<Integer> values) {
        StringBuilder text = new StringBuilder();
        int set = firstSet;
        boolean shifted = false;
        for (int value : values) {
            if (set == CODE_C && value < 100) {
                text.append(value / 10).append(value % 10);
            } else if (value < 96) {
                text.append((char) (value >= 64 && (set == CODE_A) != shifted ? value - 64 : value + 32));
            } else if (value >= CODE_C && value <= CODE_A && value != set) {
                set = value;
            } else if (value != SHIFT) {
                return Optional.empty();
            }
            shifted = value == SHIFT && set != CODE_C;
        }
        return Optional.of(new Text(Symbology.CODE128, text.toString()));
    }
}
