package org.scanwedge.benchmarks.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.Label;

/**
 * The standards' reference decode algorithms, on the widths of one whole print. They share nothing with the engine:
 * their patterns are read off Okapi's labels. What they cannot decode excuses no wrong message.
 */
final class ReferenceAlgorithm {
    private static final Map<Symbology, Function<double[], Optional<String>>> ALGORITHMS = Map.of(
            Symbology.CODE128, Code128::decode,
            Symbology.CODE39, Code39::decode,
            Symbology.ITF, Itf::decode);

    private ReferenceAlgorithm() {}

    /** Tries both directions. */
    static Optional<Text> decode(Symbology symbology, double[] widths) {
        Function<double[], Optional<String>> algorithm = ALGORITHMS.getOrDefault(symbology, any -> Optional.empty());
        double[] reversed = new double[widths.length];
        Arrays.setAll(reversed, i -> widths[widths.length - 1 - i]);
        return algorithm.apply(widths).or(() -> algorithm.apply(reversed)).map(data -> new Text(symbology, data));
    }

    private static double sum(double[] widths, int from, int count, int step) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += widths[from + i * step];
        }
        return sum;
    }

    /** One bit for each element that is above the threshold, the first element's the highest. */
    private static int wideOnes(double[] widths, int from, int count, int step, double threshold) {
        int bits = 0;
        for (int i = 0; i < count; i++) {
            bits = bits << 1 | (widths[from + i * step] > threshold ? 1 : 0);
        }
        return bits;
    }

    /** The sums of neighbouring elements in whole modules, one hexadecimal digit each. */
    private static int similarEdges(double[] widths, int from, int count, double module) {
        int digits = 0;
        for (int i = from; i < from + count; i++) {
            digits = digits << 4 | (int) Math.min(Math.round((widths[i] + widths[i + 1]) / module), 15);
        }
        return digits;
    }

    /** ISO/IEC 15417, 4.5. A symbol with a function character is left undecoded. */
    private static final class Code128 {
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

        private static void learn(int value, String data, int place) {
            double[] widths = Label.of(Symbology.CODE128, data).widths();
            PATTERNS.put(similarEdges(widths, 6 * place, 4, 1), new Pattern(value, sum(widths, 6 * place, 3, 2)));
        }

        static Optional<String> decode(double[] widths) {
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
        private static Optional<String> text(int firstSet, List<Integer> values) {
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
            return Optional.of(text.toString());
        }
    }

    /** ISO/IEC 16388, 4.5. */
    private static final class Code39 {
        private static final Map<Integer, Character> PATTERNS = new HashMap<>();

        static {
            String characters = "*0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";
            double[] widths =
                    Label.of(Symbology.CODE39, characters.substring(1)).widths();
            for (int i = 0; i < characters.length(); i++) {
                PATTERNS.put(pattern(widths, 10 * i), characters.charAt(i));
            }
        }

        private static int pattern(double[] widths, int at) {
            return wideOnes(widths, at, 9, 1, sum(widths, at, 9, 1) / 8);
        }

        static Optional<String> decode(double[] widths) {
            StringBuilder text = new StringBuilder();
            for (int at = 0; at + 9 <= widths.length; at += 10) {
                text.append(PATTERNS.getOrDefault(pattern(widths, at), '?'));
            }
            return widths.length % 10 == 9 && text.toString().matches("\\*[^*?]+\\*")
                    ? Optional.of(text.substring(1, text.length() - 1))
                    : Optional.empty();
        }
    }

    /** EN 801, 4.5. */
    private static final class Itf {
        private static final int[] WEIGHTS = {0, 7, 4, 2, 1};

        static Optional<String> decode(double[] widths) {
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
            return Optional.of(digits.toString());
        }

        private static double threshold(double[] widths, int pair) {
            return sum(widths, pair, 10, 1) * 7 / 64;
        }
    }
}
