package org.scanwedge.engine.symbology.ean;

import java.util.LinkedHashMap;
import java.util.Map;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Part;
import org.scanwedge.engine.symbology.Part.Guard;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;

/**
 * The two or five digits beside an EAN-13 or UPC. Their sets are a check, but one too weak to count for anything: every
 * fourth add-on of five begins like a whole one of two.
 */
public final class AddOn extends Ean {
    private static final int LONG = 5;

    public AddOn(int digits) {
        super(Symbology.EAN13, 1, digits == LONG ? 3.3 : Alphabet.INNER_SPACE, parts(digits));
    }

    private static Part[] parts(int digits) {
        Part[] parts = new Part[2 * digits];
        for (int i = 0; i < digits; i++) {
            parts[2 * i] = new Guard(i == 0 ? "112" : "11");
            parts[2 * i + 1] = setAOrB(1);
        }
        return parts;
    }

    @Override
    public boolean isSought(Configuration configuration) {
        return super.isSought(configuration) && !configuration.is(EanSettings.ADD_ONS, "off");
    }

    @Override
    public boolean readsWithoutMargins(Configuration configuration) {
        return layout().mostCharacters() == LONG;
    }

    /** If the bar after the second of five digits is lost, up to 6X of space follow them, and more in thin print. */
    @Override
    public double widestFalseZone(End end) {
        return end == End.STOP && layout().mostCharacters() < LONG ? 7 : 0;
    }

    @Override
    public boolean mayBeCut(Symbol symbol, Configuration configuration) {
        return symbol.length() < LONG;
    }

    @Override
    protected boolean checkHolds(Symbol symbol) {
        int sets = sets(symbol, symbol.length());
        if (symbol.length() < LONG) {
            return sets == (10 * digit(symbol, 0) + digit(symbol, 1)) % 4;
        }
        int sum = 0;
        for (int i = 0; i < LONG; i++) {
            sum += digit(symbol, i) * (i % 2 == 0 ? 3 : 9);
        }
        return (sets | 1 << LONG) == UpcE.SETS_BY_CHECK_DIGIT[sum % 10];
    }

    @Override
    public Interpreter newInterpreter() {
        return AddOn::interpret;
    }

    private static void interpret(Symbol symbol, Configuration settings, Content content) {
        content.identify('E', symbol.length() == LONG ? 2 : 1);
        content.setKind(Verdict.HALF_OF_PAIR);
        addDigits(symbol, settings, content);
    }

    @Override
    public Map<String, String> switchesNeeded(Configuration configuration) {
        Map<String, String> switches = new LinkedHashMap<>(super.switchesNeeded(configuration));
        if (configuration.is(EanSettings.ADD_ONS, "off")) {
            switches.put(EanSettings.ADD_ONS.key(), "auto");
        }
        return switches;
    }

    @Override
    public boolean isAddOn() {
        return true;
    }

    @Override
    public double nominalQuietZone(Symbol symbol, End end) {
        return end == End.START ? 7 : 5;
    }
}
