package org.scanwedge.engine.symbology.itf;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.Guard;
import org.scanwedge.engine.symbology.Reader;
import org.scanwedge.engine.symbology.Reading;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.TwoWidths;

/** Interleaved 2 of 5. A character here is a pair of digits. Clause numbers are those of GOST R 51001 (EN 801). */
public final class ItfReader extends Reader {
    private static final int ELEMENTS = 10;
    private static final int PAIRS = 100;

    private final byte[] valueFromStart;
    private final byte[] valueFromStop;

    public ItfReader() {
        super(Symbology.ITF, new Alphabet(patterns()), new Layout(0, 4, 3, PAIRS, 16, 4.3));
        valueFromStart = TwoWidths.valuesByMask(alphabet(), Guard.START);
        valueFromStop = TwoWidths.valuesByMask(alphabet(), Guard.STOP);
    }

    private static int[][] patterns() {
        int[][] patterns = new int[PAIRS][];
        for (int pair = 0; pair < PAIRS; pair++) {
            patterns[pair] = TwoWidths.weave(TwoWidths.twoOfFive(pair / 10), TwoWidths.twoOfFive(pair % 10));
        }
        return patterns;
    }

    /** The guards are shorter than six elements, so an opening goes on with any elements of a pair. */
    @Override
    protected List<double[]> openings(Guard guard) {
        int guardElements = layout().guardElements(guard);
        int guardMask = guard == Guard.START ? 0b0000 : 0b100;
        List<double[]> openings = new ArrayList<>();
        for (int data = 0; data < 1 << (6 - guardElements); data++) {
            openings.addAll(List.of(TwoWidths.openings(guardMask | data << guardElements, 6)));
        }
        return openings;
    }

    /** The reference decode algorithm (4.5); if that fails, bars and spaces apart. */
    @Override
    protected int decode(long[] edges, int at, Guard from) {
        byte[] valueByMask = from == Guard.START ? valueFromStart : valueFromStop;
        long bar1 = width(edges, at);
        long space1 = width(edges, at + 1);
        long bar2 = width(edges, at + 2);
        long space2 = width(edges, at + 3);
        long bar3 = width(edges, at + 4);
        long space3 = width(edges, at + 5);
        long bar4 = width(edges, at + 6);
        long space4 = width(edges, at + 7);
        long bar5 = width(edges, at + 8);
        long space5 = width(edges, at + 9);
        long width = edges[at + ELEMENTS] - edges[at];
        long threshold = width * 7 / 64;
        int value = valueByMask[
                TwoWidths.wider(threshold, bar1, bar2, bar3, bar4, bar5)
                        | TwoWidths.wider(threshold, space1, space2, space3, space4, space5) << 1];
        if (value != UNKNOWN) {
            return value;
        }
        return valueByMask[
                TwoWidths.widerAmong(width / 24, bar1, bar2, bar3, bar4, bar5)
                        | TwoWidths.widerAmong(width / 24, space1, space2, space3, space4, space5) << 1];
    }

    /** The guards are too plain to be judged alone, so they are measured against the pair next to them. */
    @Override
    protected double guardModule(long[] edges, int outer, Guard guard, int value) {
        boolean start = guard == Guard.START;
        int first = outer + layout().guardElements(guard);
        long pair = edges[first + ELEMENTS] - edges[first];
        double module = start ? (edges[outer + 4] - edges[outer]) / 4.0 : (edges[outer + 2] - edges[outer]) / 2.0;
        if (pair < 10.5 * module || pair > 32 * module) {
            return 0;
        }
        // Two of each colour's five are wide, so their mean lies 0.4 of the way from narrow to wide.
        long evens = 0;
        for (int element = 0; element < ELEMENTS; element += 2) {
            evens += width(edges, first + element);
        }
        long odds = pair - evens;
        long deviations = 0;
        for (int element = 0; element < ELEMENTS; element += 2) {
            deviations += Math.abs(5 * width(edges, first + element) - evens)
                    + Math.abs(5 * width(edges, first + element + 1) - odds);
        }
        // Four elements lie 0.6 of a step above their mean, and six 0.4 below.
        double toSteps = 1 / Math.max(deviations / 4.8, pair / 4.0);
        long bars = start ? evens : odds;
        for (int element = 0; outer + element < first; element++) {
            double steps =
                    0.4 + (5 * width(edges, outer + element) - (element % 2 == 0 ? bars : pair - bars)) * toSteps;
            boolean wide = !start && element == 2;
            if (wide ? steps < 0.45 || steps > 2.2 : steps > (element == 0 ? 0.8 : 0.55)) {
                return 0;
            }
        }
        return module;
    }

    @Override
    public float spell(Reading reading, Symbol symbol) {
        if (2 * reading.length() > Symbol.MAX_LENGTH) {
            return 0;
        }
        symbol.clear(Symbology.ITF);
        for (int i = 0; i < reading.length(); i++) {
            symbol.add(reading.value(i) / 10);
            symbol.add(reading.value(i) % 10);
        }
        return reading.confidence(reading.weakest(-1));
    }
}
