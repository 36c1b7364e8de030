package org.scanwedge.engine.symbology.ean;

import java.util.LinkedHashMap;
import java.util.Map;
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
 * UPC-E: a UPC-A with its zeros left out, whose check digit is in the sets of its six digits. Number system 1 has the sets
 * of system 0 swapped. It is sought only if asked for, since the left half of an EAN-13 looks like it.
 */
public final class UpcE extends Ean {
    /** An add-on of five digits has the same, less the first. */
    static final int[] SETS_BY_CHECK_DIGIT = {
        0b111000, 0b110100, 0b110010, 0b110001, 0b101100, 0b100110, 0b100011, 0b101010, 0b101001, 0b100101
    };

    private static final int DIGITS = 6;

    /** By the last digit, the ten digits of the UPC-A after its number system: a to f for the six, or 0. */
    private static final String[] EXPANSIONS = {"abf0000cde", "abc00000de", "abcd00000e", "abcde0000f"};

    private static final String SYSTEM_1 = "upce1";

    private final int system;

    /** In system 0 the first digit is always of set B. Set A must compete all the same, as it shows half an EAN-13. */
    public UpcE(int system) {
        super(Symbology.UPCE, 10, Alphabet.INNER_SPACE, OUTER_GUARD, setAOrB(DIGITS), new Guard("111111"));
        this.system = system;
    }

    private boolean isAskedFor(Configuration configuration) {
        return system == 0 || configuration.lists(EanSettings.KINDS, SYSTEM_1);
    }

    @Override
    public boolean isSought(Configuration configuration) {
        return super.isSought(configuration) && isAskedFor(configuration);
    }

    @Override
    public boolean mayBeCut(Symbol symbol, Configuration configuration) {
        return system == 1;
    }

    @Override
    public boolean readsWithoutMargins(Configuration configuration) {
        return system == 0;
    }

    private static int expandedDigit(Symbol symbol, int index) {
        char source = EXPANSIONS[Math.min(Math.max(digit(symbol, DIGITS - 1) - 2, 0), 3)].charAt(index);
        return source == '0' ? 0 : digit(symbol, source - 'a');
    }

    private int checkDigit(Symbol symbol) {
        return digitOfSets(SETS_BY_CHECK_DIGIT, sets(symbol, DIGITS) ^ system * 0b111111);
    }

    @Override
    protected boolean checkHolds(Symbol symbol) {
        int check = checkDigit(symbol);
        int sum = check + system * Modulo10.weight(11);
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
        return this::interpret;
    }

    private void interpret(Symbol symbol, Configuration settings, Content content) {
        beginUpc(settings, content);
        addDigit(system, content);
        if (system == 0) {
            requireKind(settings, content);
        }
        content.require(isAskedFor(settings), Refusal.SYMBOLOGY_OFF);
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
    public Map<String, String> switchesNeeded(Configuration configuration) {
        Map<String, String> switches = new LinkedHashMap<>(super.switchesNeeded(configuration));
        if (!isAskedFor(configuration)) {
            switches.put(EanSettings.KINDS.key(), configuration.value(EanSettings.KINDS) + "," + SYSTEM_1);
        }
        return switches;
    }

    @Override
    public double nominalQuietZone(Symbol symbol, End end) {
        return end == End.START ? 9 : 7;
    }
}
