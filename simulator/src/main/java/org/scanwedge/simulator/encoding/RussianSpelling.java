package org.scanwedge.simulator.encoding;

import org.scanwedge.engine.Symbology;

/**
 * Spells Russian capitals in the characters of Code 39 (GOST ISO/IEC 16388, annex DA). The table is kept apart from
 * the decoder's, so that each tests the other.
 */
final class RussianSpelling {
    /** From А to Я; the letters with no character of their own are pairs (DA.4). */
    private static final String[] SPELLINGS =
            "A B V G D E H Z I IJ K L M N O P R S T U F X C / W $ J Y JJ + Q %".split(" ", -1);

    private static final String TO_RUSSIAN = "--";
    private static final String TO_LATIN = "..";

    private RussianSpelling() {}

    static boolean isLetter(int c) {
        return (c >= 'А' && c <= 'Я') || c == 'Ё';
    }

    /** Whether the data reads right only with {@code code39.russian=paired}. */
    static boolean needsPairs(String data) {
        return data.chars().anyMatch(c -> isLetter(c) && spelling((char) c).length() == 2);
    }

    static String of(String data) {
        boolean paired = needsPairs(data);
        StringBuilder spelled = new StringBuilder();
        boolean russian = false;
        for (int i = 0; i < data.length(); i++) {
            char c = data.charAt(i);
            char before = i > 0 ? data.charAt(i - 1) : 0;
            boolean sign = c == '-' || c == '.';
            if (sign && c == before) {
                throw refusal(data, i, "among Russian letters, " + c + c + " changes the alphabet");
            }
            if (paired && (c == 'Ъ' || c == 'Ь') && "ЕИЪ".indexOf(before) >= 0) {
                throw refusal(data, i, "in a label with Ё, Й or Ь, " + before + c + " would be read as other letters");
            }
            boolean inBoth = sign || c == ' ' || Character.isDigit(c);
            if (!inBoth && isLetter(c) != russian) {
                russian = !russian;
                // After a like sign this makes three, and the reader takes the first two for the shift: as good.
                spelled.append(russian ? TO_RUSSIAN : TO_LATIN);
            }
            spelled.append(isLetter(c) ? spelling(c) : String.valueOf(c));
        }
        return spelled.toString();
    }

    private static String spelling(char letter) {
        return letter == 'Ё' ? "EJ" : SPELLINGS[letter - 'А'];
    }

    private static Unencodable refusal(String data, int index, String why) {
        return new Unencodable(Symbology.CODE39.title(), data, index, why);
    }
}
