package org.scanwedge.engine.symbology.itf;

import java.util.List;
import java.util.OptionalDouble;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Modulo10;
import org.scanwedge.engine.symbology.Part.Guard;
import org.scanwedge.engine.symbology.Part.Run;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.TwoWidths;
import org.scanwedge.engine.text.Text;

/** Interleaved 2 of 5. A character here is a pair of digits. Clause numbers are those of GOST R 51001 (EN 801). */
public final class Itf extends LayoutFormat {
    private static final int ELEMENTS = 10;
    private static final int PAIRS = 100;

    private final byte[] valueFromStart;
    private final byte[] valueFromStop;

    public Itf() {
        super(
                Symbology.ITF,
                new Layout(patterns(), 4.3, false, new Guard("1111"), Run.atLeast(1, 0, PAIRS - 1), new Guard("211")),
                1,
                ItfSettings.GROUP);
        valueFromStart = TwoWidths.valuesByMask(alphabet(), End.START);
        valueFromStop = TwoWidths.valuesByMask(alphabet(), End.STOP);
    }

    private static Alphabet patterns() {
        StringBuilder table = new StringBuilder();
        for (int pair = 0; pair < PAIRS; pair++) {
            TwoWidths.weave(TwoWidths.twoOfFive(pair / 10), TwoWidths.twoOfFive(pair % 10), table);
        }
        return Alphabet.ofTwoWidths(table.toString());
    }

    /** An element is wide if it is more than this (4.5). */
    private static long threshold(long pair) {
        return pair * 7 / 64;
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
        long space5 = width(edges, at + 9);
        long width = edges[at + ELEMENTS] - edges[at];
        long threshold = threshold(width);
        int value = valueByMask[
                TwoWidths.wider(threshold, bar1, bar2, bar3, bar4, bar5)
                        | TwoWidths.wider(threshold, space1, space2, space3, space4, space5) << 1];
        if (value != UNKNOWN) {
            return value;
        }
        int bars = TwoWidths.widerAmong(width / 24, bar1, bar2, bar3, bar4, bar5);
        int spaces = TwoWidths.widerAmong(width / 24, space1, space2, space3, space4, space5);
        return valueByMask[bars | spaces << 1] | LENIENT;
    }

    /** The guards are too plain to be judged alone, so they are measured against the pair next to them. */
    @Override
    public double guardModule(long[] edges, int outer, End end, int decoded) {
        boolean start = end == End.START;
        int first = outer + layout().guard(end).elements();
        long pair = edges[first + ELEMENTS] - edges[first];
        double module = start ? (edges[outer + 4] - edges[outer]) / 4.0 : (edges[outer + 2] - edges[outer]) / 2.0;
        boolean inProportion = pair >= 10.5 * module && pair <= 32 * module;
        if ((decoded & LENIENT) == 0 && isGuard(edges, outer, start, threshold(pair))) {
            return inProportion ? module : pair / alphabet().modules();
        }
        return inProportion && resemblesGuard(edges, outer, first, start) ? module : 0;
    }

    /** The reference algorithm judges a guard by the threshold of its pair (4.5). */
    private static boolean isGuard(long[] edges, int outer, boolean start, long threshold) {
        long fourth = start ? width(edges, outer + 3) : 0;
        int wide = TwoWidths.wider(
                threshold, width(edges, outer), width(edges, outer + 1), width(edges, outer + 2), fourth, 0);
        // The stop's wide bar is its third element from the quiet zone. One as wide as half a pair is no element.
        return wide == (start ? 0 : 1 << 4) && width(edges, outer + 2) < 4 * threshold;
    }

    /** The same with bars and spaces judged apart, so that ink spread does not matter. */
    private static boolean resemblesGuard(long[] edges, int outer, int first, boolean start) {
        long pair = edges[first + ELEMENTS] - edges[first];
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
                return false;
            }
        }
        return true;
    }

    /** Two wide spaces and the wide bar between them, less a little for a zone of exactly 10X. */
    @Override
    public double widestFalseZone(End end) {
        return 9.5;
    }

    /** Only its length can show that a symbol which ends with the scan is whole (A.1). */
    @Override
    public boolean readsWithoutMargins(Configuration configuration) {
        return configuration.lengths(ItfSettings.LENGTHS).isSingle();
    }

    @Override
    public boolean mayBeCut(Symbol symbol, Configuration configuration) {
        return 2 * symbol.length() < configuration.lengths(ItfSettings.LENGTHS).longest();
    }

    @Override
    public Interpreter newInterpreter() {
        return Itf::interpret;
    }

    private static void interpret(Symbol symbol, Configuration settings, Content content) {
        Text data = content.data();
        for (int i = 0; i < symbol.length(); i++) {
            data.add((char) ('0' + symbol.value(i) / 10)).add((char) ('0' + symbol.value(i) % 10));
        }
        int last = data.length() - 1;
        boolean checked = !settings.is(ItfSettings.CHECK, "off");
        boolean stripped = settings.is(ItfSettings.CHECK, "strip");
        content.require(settings.isOn(ItfSettings.ENABLED), Refusal.SYMBOLOGY_OFF);
        content.requireLength(data.length(), settings.lengths(ItfSettings.LENGTHS));
        if (checked) {
            content.requireCheck(data.charAt(last), Modulo10.of(data, last));
        }
        data.truncate(stripped ? last : last + 1);
        content.identify('I', (checked ? 1 : 0) + (stripped ? 2 : 0));
    }

    @Override
    public List<CharacterName> names(Symbol symbol) {
        return symbol.map(CharacterName::ofDigits);
    }

    /** Clause 4.4.2. */
    @Override
    public OptionalDouble printTolerance(double ratio) {
        return OptionalDouble.of((18 * ratio - 21) / 80);
    }

    @Override
    public double decodability(int value, double[] widths, double ratio) {
        return TwoWidths.decodability(alphabet(), value, widths, ratio, 7.0 / 64);
    }
}
