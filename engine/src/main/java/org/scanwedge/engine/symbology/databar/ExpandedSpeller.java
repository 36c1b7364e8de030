package org.scanwedge.engine.symbology.databar;

import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.text.Text;

/** Turns DataBar Expanded's bits into element strings. The first bits name a method, which packs the commonest fields. */
final class ExpandedSpeller implements DataBar.Speller {
    /** The first digit of the GTIN of an item that is weighed, which most methods leave out. */
    private static final int VARIABLE_MEASURE = 9;

    private static final int DAYS = 32;
    private static final int MONTHS = 12;
    private static final int NO_DATE = 100 * MONTHS * DAYS;

    /** With more characters than this, a symbol says that it is long. */
    private static final int MOST_SHORT = 14;

    private final Bits bits = new Bits();
    private final GeneralField general = new GeneralField(bits);

    @Override
    public boolean spell(Symbol symbol, Text data) {
        bits.open(symbol);
        bits.take(1); // The linkage flag.
        if (bits.takeIf(0b1, 1)) {
            return takeLength() && addGtin(bits.take(4), data) && general.spell(data);
        } else if (bits.takeIf(0b00, 2)) {
            return takeLength() && general.spell(data) && data.length() > 0;
        } else if (bits.takeIf(0b010, 3)) {
            return spellLightWeight(bits.take(1) == 1, data) && bits.left() == 0;
        } else if (bits.takeIf(0b0110, 4)) {
            return spellPrice(bits.take(1) == 1, data);
        }
        bits.take(4);
        return spellWeightAndDate(bits.take(2), bits.take(1) == 1, data) && bits.left() == 0;
    }

    private boolean takeLength() {
        int characters = bits.characters();
        return bits.take(1) == characters % 2 && bits.take(1) == (characters > MOST_SHORT ? 1 : 0);
    }

    private boolean addGtin(int firstDigit, Text data) {
        long number = firstDigit;
        boolean valid = firstDigit <= 9;
        for (int group = 0; group < 4; group++) {
            int digits = bits.take(10);
            valid &= digits <= 999;
            number = 1000 * number + digits;
        }
        DataBar.addGtin(number, data);
        return valid;
    }

    private boolean spellLightWeight(boolean inPounds, Text data) {
        boolean valid = addGtin(VARIABLE_MEASURE, data);
        int weight = bits.take(15);
        boolean thousandths = inPounds && weight >= 10_000;
        data.add(!inPounds ? "3103" : thousandths ? "3203" : "3202");
        DataBar.addDigits(thousandths ? weight - 10_000 : weight, 6, data);
        return valid;
    }

    private boolean spellPrice(boolean hasCurrency, Text data) {
        boolean valid = takeLength() && addGtin(VARIABLE_MEASURE, data);
        DataBar.addDigits((hasCurrency ? 3930 : 3920) + bits.take(2), 4, data);
        if (hasCurrency) {
            int currency = bits.take(10);
            valid &= currency <= 999;
            DataBar.addDigits(currency, 3, data);
        }
        return valid && general.spell(data);
    }

    private boolean spellWeightAndDate(int kindOfDate, boolean inPounds, Text data) {
        boolean valid = addGtin(VARIABLE_MEASURE, data);
        int weight = bits.take(20);
        DataBar.addDigits((inPounds ? 3200 : 3100) + weight / 100_000, 4, data);
        DataBar.addDigits(weight % 100_000, 6, data);
        int date = bits.take(16);
        if (date < NO_DATE) {
            DataBar.addDigits(11 + 2 * kindOfDate, 2, data);
            DataBar.addDigits(date / DAYS / MONTHS, 2, data);
            DataBar.addDigits(date / DAYS % MONTHS + 1, 2, data);
            DataBar.addDigits(date % DAYS, 2, data);
        }
        return valid && weight <= 999_999 && date <= NO_DATE;
    }
}
