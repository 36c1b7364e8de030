package org.scanwedge.engine.symbology.code39;

import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.Guard;
import org.scanwedge.engine.symbology.Reader;
import org.scanwedge.engine.symbology.Reading;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.TwoWidths;

/** Code 39. Clause numbers are those of ISO/IEC 16388:2007. */
public final class Code39Reader extends Reader {
    private static final int ELEMENTS = 9;
    private static final int ASTERISK = 43;

    private final byte[] valueFromStart;
    private final byte[] valueFromStop;

    public Code39Reader() {
        super(Symbology.CODE39, new Alphabet(patterns()), new Layout(1, 0, 0, ASTERISK, 13.5, 3.3));
        valueFromStart = TwoWidths.valuesByMask(alphabet(), Guard.START);
        valueFromStop = TwoWidths.valuesByMask(alphabet(), Guard.STOP);
    }

    /** Table 1: four rows of ten with two wide bars, told apart by the wide space; then four with no wide bar. */
    private static int[][] patterns() {
        String[] wideSpace = {"0100", "0010", "0001", "1000"};
        String[] narrowSpace = {"1110", "1101", "1011", "0111"};
        int[][] patterns = new int[ASTERISK + 1][];
        for (int value = 0; value < 39; value++) {
            int column = value < 10 ? value : (value + 1) % 10;
            patterns[value] = TwoWidths.weave(TwoWidths.twoOfFive(column), wideSpace[value / 10]);
        }
        for (int value = 39; value < ASTERISK; value++) {
            patterns[value] = TwoWidths.weave("00000", narrowSpace[value - 39]);
        }
        patterns[ASTERISK] = TwoWidths.weave(TwoWidths.twoOfFive(0), wideSpace[3]);
        return patterns;
    }

    @Override
    protected List<double[]> openings(Guard guard) {
        return List.of(TwoWidths.openings(TwoWidths.mask(alphabet(), ASTERISK, guard), ELEMENTS));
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
        long width = edges[at + ELEMENTS] - edges[at];
        int value = valueByMask[
                TwoWidths.wider(width / 8, bar1, bar2, bar3, bar4, bar5)
                        | TwoWidths.wider(width / 8, space1, space2, space3, space4, 0) << 1];
        if (value != UNKNOWN) {
            return value;
        }
        // There is no fifth space, so the fourth stands in for it.
        int spaces = TwoWidths.widerAmong(width / 20, space1, space2, space3, space4, space4) & 0x55;
        boolean noWideBar = Integer.bitCount(spaces) == 3;
        return valueByMask[
                TwoWidths.widerAmong(noWideBar ? width / 14 : width / 20, bar1, bar2, bar3, bar4, bar5) | spaces << 1];
    }

    /** The asterisk: each wide element must stand out from the narrow ones of its colour. */
    @Override
    protected double guardModule(long[] edges, int outer, Guard guard, int value) {
        if (value != ASTERISK && value != UNKNOWN) {
            return 0;
        }
        // Flipped, the asterisk's wide elements are the second and third bars and the last space.
        boolean start = guard == Guard.START;
        double narrowBar =
                (width(edges, outer) + width(edges, outer + (start ? 2 : 6)) + width(edges, outer + 8)) / 3.0;
        double narrowSpace =
                (width(edges, outer + (start ? 7 : 1)) + width(edges, outer + 3) + width(edges, outer + 5)) / 3.0;
        double module = (narrowBar + narrowSpace) / 2;
        double step1 = width(edges, outer + (start ? 1 : 7)) - narrowSpace;
        double step4 = width(edges, outer + 4) - narrowBar;
        double step6 = width(edges, outer + (start ? 6 : 2)) - narrowBar;
        double mean = (step1 + step4 + step6) / 3;
        double least = 0.4 * mean;
        boolean standsOut = step1 > least && step4 > least && step6 > least;
        return standsOut && mean >= 0.45 * module && mean <= 3.5 * module ? module : 0;
    }

    @Override
    public float spell(Reading reading, Symbol symbol) {
        int last = reading.length() - 1;
        if (last < 2 || reading.value(0) != ASTERISK || reading.value(last) != ASTERISK) {
            return 0;
        }
        symbol.clear(Symbology.CODE39);
        for (int i = 1; i < last; i++) {
            if (reading.value(i) == ASTERISK) {
                return 0;
            }
            symbol.add(reading.value(i));
        }
        return reading.confidence(reading.weakest(-1));
    }
}
