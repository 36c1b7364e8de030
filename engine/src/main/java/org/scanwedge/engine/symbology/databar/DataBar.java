package org.scanwedge.engine.symbology.databar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.reading.Reader;
import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.settings.Syntax;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Modulo10;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Structure;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.text.Text;

/**
 * What the kinds of GS1 DataBar (ISO/IEC 24724) share. A symbol's values are those of its characters and of the finders
 * or the check pattern between them, from left to right as it would stand in one row.
 */
public abstract class DataBar extends Format implements Reader.Factory {
    interface Speller {
        /** Adds the element strings of a valid symbol. Returns whether its values stand for any. */
        boolean spell(Symbol symbol, Text data);
    }

    private static final Definition ENABLED = new Definition(
            "GS1 DataBar symbols",
            "databar.enabled",
            "false",
            Syntax.FLAG,
            "Read GS1 DataBar Omnidirectional, Truncated, Limited and Expanded, and the stacked forms",
            Choice.on("DataBar labels are sent"),
            Choice.off("DataBar labels are ignored"));

    private static final Group SETTINGS = new Group("GS1 DataBar", "On fruit, meat, coupons and medicines", ENABLED);

    /** Of each guard, only the inner element is counted: the outer one may merge with the ground. */
    private static final int GUARD_ELEMENTS = 2;

    private static final int GTIN_DIGITS = 13;

    DataBar(Symbology symbology, int checkOdds) {
        super(symbology, new Structure(false, true, false, -1), checkOdds, SETTINGS);
    }

    /** The set that a symbol's value belongs to. A fragment, like a symbol, begins with the character before a finder. */
    abstract CharacterSet setAt(Symbol symbol, int index);

    /** The elements before a value, from the first character's. */
    abstract int elementsBefore(int index);

    /** Whether a fragment's first character is the symbol's. */
    boolean beginsSymbol(Symbol fragment) {
        return true;
    }

    /** Makes one for a decoder. */
    abstract Speller newSpeller();

    @Override
    public final int elements(int characters) {
        return elementsBefore(characters) + GUARD_ELEMENTS;
    }

    /** The linkage flag, which tells of a 2D part above the symbol, is no data, and the linear part is sent alone. */
    @Override
    public final Interpreter newInterpreter() {
        Speller speller = newSpeller();
        return (symbol, settings, content) -> {
            content.require(speller.spell(symbol, content.data()), Refusal.INVALID);
            content.require(settings.isOn(ENABLED), Refusal.SYMBOLOGY_OFF);
            content.identify('e', 0);
        };
    }

    /** Adds (01) and a GTIN, whose check digit is not in the symbol. */
    static void addGtin(long number, Text data) {
        int from = data.add("01").length();
        addDigits(number, GTIN_DIGITS, data);
        data.add(Modulo10.of(data, from, from + GTIN_DIGITS));
    }

    static void addDigits(long number, int digits, Text data) {
        if (digits > 1) {
            addDigits(number / 10, digits - 1, data);
        }
        data.add((char) ('0' + number % 10));
    }

    /** No character stands for any text of its own. */
    @Override
    public final List<CharacterName> names(Symbol symbol) {
        List<CharacterName> names = new ArrayList<>();
        for (int index = 0; index < symbol.length(); index++) {
            names.add(CharacterName.ofFunction(caption(symbol, index)));
        }
        return names;
    }

    String caption(Symbol symbol, int index) {
        return String.valueOf(symbol.value(index));
    }

    /** A value's widths in X, as {@link CharacterSet#patternOf} gives them. */
    long widthsAt(Symbol symbol, int index) {
        return setAt(symbol, index).patternOf(symbol.value(index));
    }

    /** Whether a value's first element is its rightmost. */
    boolean runsLeftwards(Symbol symbol, int index) {
        return false;
    }

    @Override
    public final int[] pattern(Symbol symbol, int index) {
        long widths = widthsAt(symbol, index);
        int[] steps = new int[setAt(symbol, index).elements];
        int last = runsLeftwards(symbol, index) ? steps.length - 1 : 0;
        Arrays.setAll(steps, element -> CharacterSet.width(widths, Math.abs(last - element)) - 1);
        return steps;
    }

    @Override
    public boolean startsWithBar(Symbol symbol, int index) {
        return false;
    }

    @Override
    public double nominalQuietZone(Symbol symbol, End end) {
        return 0;
    }

    /** How far the worst distance between like edges is from being rounded to another number of modules. */
    @Override
    public final double decodability(int value, double[] widths, double ratio) {
        double worst = 0;
        for (int element = 1; element < widths.length; element++) {
            double distance = widths[element - 1] + widths[element];
            worst = Math.max(worst, Math.abs(distance - Math.rint(distance)));
        }
        return 1 - 2 * worst;
    }
}
