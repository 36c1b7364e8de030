package org.scanwedge.engine.symbology.ean;

import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Modulo10;
import org.scanwedge.engine.symbology.Symbol;

/** EAN-8. */
public final class Ean8 extends Ean {
    /** All its digits are of set A. Set B must compete all the same, as it is what shows the middle of an EAN-13. */
    public Ean8() {
        super(
                Symbology.EAN8,
                10,
                Alphabet.INNER_SPACE,
                OUTER_GUARD,
                setA(1),
                setAOrB(3),
                MIDDLE_GUARD,
                setA(4),
                OUTER_GUARD);
    }

    @Override
    protected boolean checkHolds(Symbol symbol) {
        int sum = 0;
        for (int i = 0; i < symbol.length(); i++) {
            sum += digit(symbol, i) * Modulo10.weight(symbol.length() - 1 - i);
        }
        return sum % 10 == 0 && sets(symbol, symbol.length()) == 0;
    }

    @Override
    public Interpreter newInterpreter() {
        return Ean8::interpret;
    }

    private static void interpret(Symbol symbol, Configuration settings, Content content) {
        content.identify('E', 4);
        addDigits(symbol, settings, content);
        requireKind(settings, content);
    }

    @Override
    public int checkIndex(Symbol symbol) {
        return symbol.length() - 1;
    }

    @Override
    public double nominalQuietZone(Symbol symbol, End end) {
        return 7;
    }
}
