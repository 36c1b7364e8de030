package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.benchmarks.campaign.ReferenceAlgorithm.similarEdges;
import static org.scanwedge.benchmarks.campaign.ReferenceAlgorithm.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;

/** EAN/UPC with no add-on. Ink spread, measured on the guards, is taken off the bars that tell 1 from 7 and 2 from 8. */
final class EanReference {
    private static final int UPC_E_ELEMENTS = 33;
    private static final int EAN_8_ELEMENTS = 43;
    private static final int EAN_13_ELEMENTS = 59;

    /** A digit's widths in set A or C; reversed, they are those of set B. */
    @SuppressWarnings("ArrayRecordComponent") // Patterns are never compared.
    private record Pattern(int digit, double[] widths) {}

    private static final List<Pattern> PATTERNS = new ArrayList<>();

    static {
        for (int digit = 0; digit < 10; digit++) {
            double[] widths = Barcode.of(Symbology.EAN8, digit + "000000").widths();
            PATTERNS.add(new Pattern(digit, Arrays.copyOfRange(widths, 3, 7)));
            PATTERNS.add(new Pattern(digit, new double[] {widths[6], widths[5], widths[4], widths[3]}));
        }
    }

    private EanReference() {}

    static Optional<Text> decode(double[] widths) {
        int length = widths.length;
        if (length != UPC_E_ELEMENTS && length != EAN_8_ELEMENTS && length != EAN_13_ELEMENTS) {
            return Optional.empty();
        }
        double spread = (widths[0] + widths[2] + widths[length - 3] + widths[length - 1]) / 8
                - (widths[1] + widths[length - 2]) / 4;
        if (!isGuard(widths, 0, 3, 3)) {
            return Optional.empty();
        }
        double[] nominal = new double[length];
        Arrays.fill(nominal, 1);
        StringBuilder digits = new StringBuilder();
        int middle = length == EAN_8_ELEMENTS ? 19 : 27;
        for (int at = 3; at + 7 <= length; at += at + 4 == middle ? 9 : 4) {
            Optional<Pattern> pattern = character(widths, at, spread);
            int guardAfter = at + 7 == length ? 3 : at + 4 == middle ? (length == UPC_E_ELEMENTS ? 6 : 5) : 0;
            if (pattern.isEmpty() || !isGuard(widths, at + 4, guardAfter, at)) {
                return Optional.empty();
            }
            digits.append(pattern.get().digit);
            System.arraycopy(pattern.get().widths, 0, nominal, at, 4);
        }
        return candidates(digits.toString())
                .filter(text -> isEncodedAs(text, nominal))
                .map(Text::asSent)
                .findFirst();
    }

    /** Whether these elements are each one module of the character beside them. */
    private static boolean isGuard(double[] widths, int from, int elements, int character) {
        double module = sum(widths, character, 4, 1) / 7;
        return IntStream.range(from, from + elements - 1).allMatch(at -> similarEdges(widths, at, 1, module) == 2);
    }

    private static Optional<Pattern> character(double[] widths, int at, double spread) {
        double module = sum(widths, at, 4, 1) / 7;
        int edges = similarEdges(widths, at, 2, module);
        int firstBar = at % 2;
        double bars = (sum(widths, at + firstBar, 2, 2) - 2 * spread) / module;
        return PATTERNS.stream()
                .filter(pattern -> similarEdges(pattern.widths, 0, 2, 1) == edges)
                .min(Comparator.comparingDouble(pattern -> Math.abs(sum(pattern.widths, firstBar, 2, 2) - bars)));
    }

    private static Stream<Text> candidates(String digits) {
        return switch (digits.length()) {
            case 6 -> Stream.of(new Text(Symbology.UPCE, "0" + digits));
            case 8 -> Stream.of(new Text(Symbology.EAN8, digits));
            default ->
                IntStream.range(0, 10)
                        .mapToObj(first -> first == 0
                                ? new Text(Symbology.UPCA, digits)
                                : new Text(Symbology.EAN13, first + digits));
        };
    }

    /** The encoder judges the check digit and the sets. */
    private static boolean isEncodedAs(Text text, double[] widths) {
        try {
            return Arrays.equals(Barcode.of(text.symbology(), text.data()).widths(), widths);
        } catch (IllegalArgumentException invalid) {
            return false;
        }
    }
}
