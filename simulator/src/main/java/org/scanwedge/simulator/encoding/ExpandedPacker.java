package org.scanwedge.simulator.encoding;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.gs1.Gs1;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.databar.Expanded;

/**
 * DataBar Expanded for the data that Okapi 0.5.4 gets wrong. After a separator among letters it goes on as if FNC1 had not
 * latched to numeric (ISO/IEC 24724, tables 12 and 13), and scanners then read other data.
 */
final class ExpandedPacker {
    private static final String GS = String.valueOf(Gs1.GS);
    private static final String NUMERALS = "0123456789" + GS;
    private static final String LATCH = "00100";
    private static final int CHARACTER_BITS = 12;
    private static final int MOST_CHARACTERS = 21;

    /** So many numerals in a row save more bits than the latches to numeric and back take. */
    private static final int WORTH_LATCHING = 6;

    private final StringBuilder bits = new StringBuilder();
    private boolean numeric = true;
    private boolean iso646;

    private ExpandedPacker() {}

    static boolean isNeededFor(List<Gs1Field> fields) {
        String data = Gs1Encoder.joined(fields, GS);
        return data.contains(GS) && !isNumeric(data);
    }

    private static boolean isNumeric(String text) {
        return text.chars().allMatch(c -> NUMERALS.indexOf(c) >= 0);
    }

    static Barcode encode(List<Gs1Field> fields) {
        Expanded format = new Expanded();
        Symbol symbol = format.symbolOf(new ExpandedPacker().pack(fields));
        double[] inner = IntStream.range(0, symbol.length())
                .flatMap(index -> Arrays.stream(format.pattern(symbol, index)))
                .mapToDouble(steps -> steps + 1)
                .toArray();
        // A guard's bar at each end, after a space if the last character ends in a bar.
        double[] widths = new double[inner.length + 3 - inner.length % 2];
        Arrays.fill(widths, 1);
        System.arraycopy(inner, 0, widths, 1, inner.length);
        return Barcode.ofWidths(widths);
    }

    /** The values of the data characters, by the method for data that begins with a GTIN or the one for any other. */
    private int[] pack(List<Gs1Field> fields) {
        boolean hasGtin = fields.get(0).identifier().equals("01");
        bits.append(hasGtin ? "01" : "000");
        int lengthField = bits.length();
        add(0, 2);
        if (hasGtin) {
            String gtin = fields.get(0).value();
            add(gtin.charAt(0) - '0', 4);
            IntStream.of(1, 4, 7, 10).forEach(from -> add(Integer.parseInt(gtin.substring(from, from + 3)), 10));
        }
        String general = Gs1Encoder.joined(fields.subList(hasGtin ? 1 : 0, fields.size()), GS);
        while (!general.isEmpty()) {
            general = general.substring(numeric ? addDigits(general) : addCharacter(general));
        }
        int characters = Math.max(3, (bits.length() + CHARACTER_BITS - 1) / CHARACTER_BITS);
        if (characters > MOST_CHARACTERS) {
            throw Barcode.tooLong(Barcode.ROOM_IN_EXPANDED, null);
        }
        bits.append(numeric ? "0000" : "").append(LATCH.repeat(CHARACTER_BITS));
        // With the check character: whether their number is odd, and whether it is over 14.
        bits.replace(lengthField, lengthField + 2, (characters % 2 == 0 ? "1" : "0") + (characters >= 14 ? "1" : "0"));
        return IntStream.range(0, characters)
                .map(i -> Integer.parseInt(bits, i * CHARACTER_BITS, (i + 1) * CHARACTER_BITS, 2))
                .toArray();
    }

    /** Returns how many characters it has added. A last digit is paired with FNC1. */
    private int addDigits(String rest) {
        String pair = (rest + GS).substring(0, 2);
        numeric = isNumeric(pair);
        iso646 = false;
        if (!numeric) {
            add(0, 4);
            return 0;
        }
        add(8 + NUMERALS.length() * NUMERALS.indexOf(pair.charAt(0)) + NUMERALS.indexOf(pair.charAt(1)), 7);
        return Math.min(rest.length(), 2);
    }

    private int addCharacter(String rest) {
        char c = rest.charAt(0);
        int sixBits = "ABCDEFGHIJKLMNOPQRSTUVWXYZ*,-./".indexOf(c);
        if (c != Gs1.GS && rest.length() >= WORTH_LATCHING && isNumeric(rest.substring(0, WORTH_LATCHING))) {
            add(0, 3);
            numeric = true;
            return 0;
        } else if (NUMERALS.indexOf(c) >= 0) {
            add(5 + NUMERALS.indexOf(c), 5);
            numeric = c == Gs1.GS;
        } else if (!iso646 && sixBits >= 0) {
            add(32 + sixBits, 6);
        } else {
            bits.append(iso646 ? "" : LATCH);
            iso646 = true;
            addIso646(c);
        }
        return 1;
    }

    private void addIso646(char c) {
        int sign = "!\"%&'()*+,-./:;<=>?_ ".indexOf(c);
        if (sign >= 0) {
            add(232 + sign, 8);
        } else if (Character.isLetter(c)) {
            add(c <= 'Z' ? 64 + c - 'A' : 90 + c - 'a', 7);
        } else {
            throw new IllegalArgumentException(Symbology.DATABAR_EXPANDED.title() + " cannot hold '" + c + "'");
        }
    }

    private void add(int value, int count) {
        bits.append(Integer.toBinaryString(1 << count | value).substring(1));
    }
}
