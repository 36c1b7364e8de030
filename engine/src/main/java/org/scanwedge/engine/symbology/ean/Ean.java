package org.scanwedge.engine.symbology.ean;

import java.util.Arrays;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Part;
import org.scanwedge.engine.symbology.Part.Guard;
import org.scanwedge.engine.symbology.Part.Run;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;

/**
 * What the symbols of EAN/UPC share. A digit is four elements in seven modules. Values 0 to 9 are the digits of set A,
 * and of set C, which has the same widths from a bar; 10 to 19 are those of set B.
 */
abstract class Ean extends LayoutFormat {
    static final Guard OUTER_GUARD = new Guard("111");
    static final Guard MIDDLE_GUARD = new Guard("11111");

    private static final int SET_B = 10;
    private static final int MODULES = 7;

    private static final Alphabet DIGITS = Alphabet.ofModules("""
            3211 2221 2122 1411 1132 1231 1114 1312 1213 3112
            1123 1222 2212 1141 2311 1321 4111 2131 3121 2113
            """);

    /** An add-on follows 7X to 12X after the main symbol; a little more is allowed for ink spread and a tilted label. */
    private static final double NARROWEST_GAP = 5.5;

    private static final double WIDEST_GAP = 14;

    /** How far, in X, two neighbouring elements of a guard may be off together. */
    private static final double GUARD_TOLERANCE = 0.8;

    private static final int POINT = 56;
    private static final long HALF = 1L << (POINT - 1);

    /** By the first two measurements and the whole modules in the first and third elements, as seen from each end. */
    private static final byte[] VALUE_FROM_START = valuesByMeasures(End.START);

    private static final byte[] VALUE_FROM_STOP = valuesByMeasures(End.STOP);

    Ean(Symbology symbology, int checkOdds, double quietZone, Part... parts) {
        super(symbology, new Layout(DIGITS, quietZone, false, parts), checkOdds, EanSettings.GROUP);
    }

    /** Digits of set A, or where they begin with a bar, of set C. */
    static Run setA(int digits) {
        return Run.of(digits, 0, SET_B - 1);
    }

    static Run setAOrB(int digits) {
        return Run.of(digits, 0, 2 * SET_B - 1);
    }

    static int digit(Symbol symbol, int index) {
        return symbol.value(index) % SET_B;
    }

    /** The sets of the first so many digits, a bit for each, the first highest and 1 for set B. */
    static int sets(Symbol symbol, int digits) {
        int sets = 0;
        for (int i = 0; i < digits; i++) {
            sets = 2 * sets + symbol.value(i) / SET_B;
        }
        return sets;
    }

    /** The digit that a table gives these sets for, or -1. */
    static int digitOfSets(int[] table, int sets) {
        for (int digit = 0; digit < table.length; digit++) {
            if (table[digit] == sets) {
                return digit;
            }
        }
        return -1;
    }

    private static byte[] valuesByMeasures(End from) {
        byte[] values = new byte[1 << 9];
        Arrays.fill(values, (byte) UNKNOWN);
        for (int value = 0; value < DIGITS.values(); value++) {
            int e1 = 2 + DIGITS.excess(value, 0, from) + DIGITS.excess(value, 1, from);
            int e2 = 2 + DIGITS.excess(value, 1, from) + DIGITS.excess(value, 2, from);
            int own = firstAndThird(value, from);
            int twins = firstAndThird(DIGITS.twin(value), from);
            for (int modules = 0; modules <= MODULES; modules++) {
                if (Math.abs(modules + 0.5 - own) <= Math.abs(modules + 0.5 - twins)) {
                    values[key(e1, e2, modules)] = (byte) value;
                }
            }
        }
        return values;
    }

    private static int firstAndThird(int value, End from) {
        return 2 + DIGITS.excess(value, 0, from) + DIGITS.excess(value, 2, from);
    }

    private static int key(long e1, long e2, long firstAndThird) {
        return (int) (e1 << 6 | e2 << 3 | firstAndThird);
    }

    /**
     * The reference decode algorithm: two edge-to-similar-edge measurements, and the bars' total to tell 1 from 7 and 2
     * from 8. Ink spread moves that total, so weighing decides between those twins again.
     */
    @Override
    public final int decode(long[] edges, int at, End from) {
        long x0 = edges[at];
        long x1 = edges[at + 1];
        long x2 = edges[at + 2];
        long x3 = edges[at + 3];
        long width = edges[at + 4] - x0;
        if (width == 0) {
            return UNKNOWN;
        }
        long toModules = (long) (MODULES * (double) (1L << POINT) / (double) width);
        return (from == End.START ? VALUE_FROM_START : VALUE_FROM_STOP)
                [
                key(
                        ((x2 - x0) * toModules + HALF) >> POINT,
                        ((x3 - x1) * toModules + HALF) >> POINT,
                        ((x1 - x0 + x3 - x2) * toModules) >> POINT)];
    }

    @Override
    public final double guardModule(long[] edges, int outer, End end, int decoded) {
        Guard guard = layout().guard(end);
        int first = outer + guard.elements();
        double module = (edges[first + 4] - edges[first]) * (1.0 / MODULES);
        return guard.fits(edges, outer, end, module, GUARD_TOLERANCE) ? module : 0;
    }

    /** The guards and the number of digits show that a symbol is whole. */
    @Override
    public boolean readsWithoutMargins(Configuration configuration) {
        return true;
    }

    /** Only the symbols that {@link #awaitAddOn} are ever asked. */
    @Override
    public final boolean pairsWith(Format right, double gap) {
        return right instanceof AddOn && !(this instanceof AddOn) && gap >= NARROWEST_GAP && gap <= WIDEST_GAP;
    }

    @Override
    public final void identifyPair(Content first) {
        if (first.identifier().charAt(1) == 'E') {
            first.identify('E', 3);
        }
    }

    static void addDigits(Symbol symbol, Configuration settings, Content content) {
        content.require(settings.isOn(EanSettings.ENABLED), Refusal.SYMBOLOGY_OFF);
        for (int i = 0; i < symbol.length(); i++) {
            addDigit(digit(symbol, i), content);
        }
    }

    static void requireKind(Configuration settings, Content content) {
        content.require(settings.lists(EanSettings.KINDS, content.symbology().key()), Refusal.KIND);
    }

    static void addDigit(int digit, Content content) {
        content.data().add((char) ('0' + digit));
    }

    static void awaitAddOn(Configuration settings, Content content) {
        if (!settings.is(EanSettings.ADD_ONS, "off")) {
            content.setKind(settings.is(EanSettings.ADD_ONS, "auto") ? Verdict.PAIRABLE : Verdict.HALF_OF_PAIR);
        }
    }

    /** Begins a UPC's text: as 13 digits it has a 0 in front. No standard identifier stands for the shorter forms. */
    static void beginUpc(Configuration settings, Content content) {
        boolean asEan13 = settings.is(EanSettings.UPC, "ean13");
        content.identify(asEan13 ? 'E' : 'X', 0);
        if (asEan13) {
            addDigit(0, content);
        }
    }

    @Override
    public List<CharacterName> names(Symbol symbol) {
        return symbol.map(value -> CharacterName.ofData(String.valueOf(value % SET_B)));
    }

    /** The margins of the two measurements, and between twins that of the total which tells them apart. */
    @Override
    public final double decodability(int value, double[] widths, double ratio) {
        double[] errors = new double[3];
        Arrays.setAll(errors, element -> widths[element] - 1 - DIGITS.excess(value, element));
        double worst = Math.max(Math.abs(errors[0] + errors[1]), Math.abs(errors[1] + errors[2]));
        int towardsTwin =
                Integer.signum(firstAndThird(DIGITS.twin(value), End.START) - firstAndThird(value, End.START));
        return 1 - Math.max(2 * worst, towardsTwin * (errors[0] + errors[2]));
    }
}
