package org.scanwedge.engine.symbology.ean;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Modulo10;
import org.scanwedge.engine.symbology.Symbol;

/** EAN-13, and UPC-A, which is an EAN-13 whose first digit is 0. That digit is in the sets of the left half. */
public final class Ean13 extends Ean {
    private static final int[] SETS_BY_FIRST_DIGIT = {
        0b000000, 0b001011, 0b001101, 0b001110, 0b010011, 0b011001, 0b011100, 0b010101, 0b010110, 0b011010
    };

    public Ean13() {
        super(Symbology.EAN13, 10, 2.1, OUTER_GUARD, setA(1), setAOrB(5), MIDDLE_GUARD, setA(6), OUTER_GUARD);
    }

    /** No longer symbol holds one. */
    @Override
    public double widestFalseZone(End end) {
        return 0;
    }

    private static int firstDigit(Symbol symbol) {
        return digitOfSets(SETS_BY_FIRST_DIGIT, sets(symbol, 6));
    }

    @Override
    protected boolean checkHolds(Symbol symbol) {
        int first = firstDigit(symbol);
        int sum = first;
        for (int i = 0; i < symbol.length(); i++) {
            sum += digit(symbol, i) * Modulo10.weight(symbol.length() - 1 - i);
        }
        return first >= 0 && sum % 10 == 0;
    }

    @Override
    public Interpreter newInterpreter() {
        return Ean13::interpret;
    }

    private static void interpret(Symbol symbol, Configuration settings, Content content) {
        if (firstDigit(symbol) == 0) {
            content.setSymbology(Symbology.UPCA);
            beginUpc(settings, content);
        } else {
            content.identify('E', 0);
            addDigit(firstDigit(symbol), content);
        }
        addDigits(symbol, settings, content);
        requireKind(settings, content);
        if (settings.isOn(EanSettings.ISBN10)
                && firstDigit(symbol) == 9
                && digit(symbol, 0) == 7
                && digit(symbol, 1) == 8) {
            asIsbn10(symbol, content);
        }
        awaitAddOn(settings, content);
    }

    /** The nine digits after 978, and a check that makes their sum, weighted from 10 down, a multiple of 11. */
    private static void asIsbn10(Symbol symbol, Content content) {
        content.identify('X', 0);
        content.data().clear();
        int sum = 0;
        for (int i = 0; i < 9; i++) {
            addDigit(digit(symbol, 2 + i), content);
            sum += (10 - i) * digit(symbol, 2 + i);
        }
        content.data().add("0123456789X".charAt(Math.floorMod(-sum, 11)));
    }

    /** The first digit has no bars, so it goes with the second, if the whole left half gives it. */
    @Override
    public List<CharacterName> names(Symbol symbol) {
        List<CharacterName> names = new ArrayList<>(super.names(symbol));
        if (symbol.place() == 0 && symbol.length() >= 6 && firstDigit(symbol) >= 0) {
            String second = names.get(0).caption();
            names.set(0, new CharacterName(second, firstDigit(symbol) + second));
        }
        return names;
    }

    @Override
    public int checkIndex(Symbol symbol) {
        return symbol.length() - 1;
    }

    @Override
    public double nominalQuietZone(Symbol symbol, End end) {
        return firstDigit(symbol) == 0 ? 9 : end == End.START ? 11 : 7;
    }
}
