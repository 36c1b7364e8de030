package org.scanwedge.engine.symbology.ean;

import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Modulo10;
import org.scanwedge.engine.symbology.Part.Guard;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Symbol;

/**
 * UPC-E of number system 0: a UPC-A with its zeros left out, whose check digit is in the sets of its six digits. Number
 * system 1 is not read, since the left half of an EAN-13 looks like it.
 */
public final class UpcE extends Ean {
    /** An add-on of five digits has the same, less the first. */
    static final int[] SETS_BY_CHECK_DIGIT = {
        0b111000, 0b110100, 0b110010, 0b110001, 0b101100, 0b100110, 0b100011, 0b101010, 0b101001, 0b100101
    };

    private static final int DIGITS = 6;

    /** By the last digit, the ten digits of the UPC-A after its number system: a to f for the six, or 0. */
    private static final String[] EXPANSIONS = {"abf0000cde", "abc00000de", "abcd00000e", "abcde0000f"};

    /** The first digit is always of set B. Set A must compete all the same, as it is what shows half an EAN-13. */
    public UpcE() {
        super(Symbology.UPCE, 10, Alphabet.INNER_SPACE, OUTER_GUARD, setAOrB(DIGITS), new Guard("111111"));
    }

    private static int expandedDigit(Symbol symbol, int index) {
        char source = EXPANSIONS[Math.min(Math.max(digit(symbol, DIGITS - 1) - 2, 0), 3)].charAt(index);
        return source == '0' ? 0 : digit(symbol, source - 'a');
    }

    private static int checkDigit(Symbol symbol) {
        return digitOfSets(SETS_BY_CHECK_DIGIT, sets(symbol, DIGITS));
    }

    @Override
    protected boolean checkHolds(Symbol symbol) {
        int check = checkDigit(symbol);
        int sum = check;
        for (int i = 0; i < 10; i++) {
            sum += expandedDigit(symbol, i) * Modulo10.weight(10 - i);
        }
        return check >= 0 && sum % 10 == 0;
    }

    /** The last digit moves the others in the sum, which may then come out the same. */
    @Override
    public boolean checkCovers(Symbol symbol, int index) {
        return index < DIGITS - 1;
    }

    @Override
    public Interpreter newInterpreter() {
        return UpcE::interpret;
    }

    private static void interpret(Symbol symbol, Configuration settings, Content content) {
        beginUpc(settings, content);
        addDigit(0, content);
        if (settings.is(EanSettings.UPC, "printed")) {
            addDigits(symbol, settings, content);
        } else {
            content.require(settings.isOn(EanSettings.ENABLED), Refusal.SYMBOLOGY_OFF);
            for (int i = 0; i < 10; i++) {
                addDigit(expandedDigit(symbol, i), content);
            }
        }
        addDigit(checkDigit(symbol), content);
        awaitAddOn(settings, content);
    }

    @Override
    public double nominalQuietZone(Symbol symbol, End end) {
        return end == End.START ? 9 : 7;
    }
}
