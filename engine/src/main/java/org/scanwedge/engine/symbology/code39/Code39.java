package org.scanwedge.engine.symbology.code39;

import java.util.List;
import java.util.OptionalDouble;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.FullAscii;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Part.Run;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.TwoWidths;

/** Code 39. Clause numbers are those of ISO/IEC 16388:2007. */
public final class Code39 extends LayoutFormat {
    private static final int ELEMENTS = 9;
    private static final int ASTERISK = 43;

    private final byte[] valueFromStart;
    private final byte[] valueFromStop;

    public Code39() {
        super(Symbology.CODE39, layoutOf(patterns()), 1, Code39Settings.GROUP);
        valueFromStart = TwoWidths.valuesByMask(alphabet(), End.START);
        valueFromStop = TwoWidths.valuesByMask(alphabet(), End.STOP);
    }

    private static Layout layoutOf(Alphabet alphabet) {
        Run asterisk = Run.of(1, ASTERISK, ASTERISK);
        return new Layout(alphabet, 3.3, true, asterisk, Run.atLeast(1, 0, ASTERISK - 1), asterisk);
    }

    /** Table 1: four rows of ten with two wide bars, told apart by the wide space; then four with no wide bar. */
    private static Alphabet patterns() {
        String[] wideSpace = {"0100", "0010", "0001", "1000"};
        String[] narrowSpace = {"1110", "1101", "1011", "0111"};
        StringBuilder table = new StringBuilder();
        for (int value = 0; value < 39; value++) {
            int column = value < 10 ? value : (value + 1) % 10;
            TwoWidths.weave(TwoWidths.twoOfFive(column), wideSpace[value / 10], table);
        }
        for (String spaces : narrowSpace) {
            TwoWidths.weave("00000", spaces, table);
        }
        TwoWidths.weave(TwoWidths.twoOfFive(0), wideSpace[3], table);
        return Alphabet.ofTwoWidths(table.toString());
    }

    /** The reference decode algorithm (4.5); if that fails, bars and spaces apart. */
    @Override
    public int decode(long[] edges, int at, End from) {
        byte[] valueByMask = from == End.START ? valueFromStart : valueFromStop;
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
        int bars = TwoWidths.widerAmong(noWideBar ? width / 14 : width / 20, bar1, bar2, bar3, bar4, bar5);
        return valueByMask[bars | spaces << 1] | LENIENT;
    }

    /** The asterisk. Unless the reference algorithm read it, each wide element must stand out from those of its colour. */
    @Override
    public double guardModule(long[] edges, int outer, End end, int decoded) {
        if ((byte) decoded != ASTERISK && decoded != UNKNOWN) {
            return 0;
        }
        // Flipped, the asterisk's wide elements are the second and third bars and the last space.
        boolean start = end == End.START;
        double narrowBar =
                (width(edges, outer) + width(edges, outer + (start ? 2 : 6)) + width(edges, outer + 8)) / 3.0;
        double narrowSpace =
                (width(edges, outer + (start ? 7 : 1)) + width(edges, outer + 3) + width(edges, outer + 5)) / 3.0;
        double module = (narrowBar + narrowSpace) / 2;
        if (decoded == ASTERISK) {
            return module;
        }
        double step1 = width(edges, outer + (start ? 1 : 7)) - narrowSpace;
        double step4 = width(edges, outer + 4) - narrowBar;
        double step6 = width(edges, outer + (start ? 6 : 2)) - narrowBar;
        double mean = (step1 + step4 + step6) / 3;
        double least = 0.4 * mean;
        boolean standsOut = step1 > least && step4 > least && step6 > least;
        return standsOut && mean >= 0.45 * module && mean <= 3.5 * module ? module : 0;
    }

    @Override
    public Interpreter newInterpreter() {
        return new Code39Interpreter();
    }

    @Override
    public List<CharacterName> names(Symbol symbol) {
        return symbol.map(value -> value == ASTERISK
                ? CharacterName.ofFunction("*")
                : CharacterName.ofData(FullAscii.CHARACTERS.substring(value, value + 1)));
    }

    /** Annex D.3.2. */
    @Override
    public OptionalDouble printTolerance(double ratio) {
        return OptionalDouble.of(4.0 / 27 * (ratio - 2.0 / 3));
    }

    @Override
    public double decodability(int value, double[] widths, double ratio) {
        return TwoWidths.decodability(alphabet(), value, widths, ratio, 1.0 / 8);
    }
}
