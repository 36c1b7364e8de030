package org.scanwedge.engine.symbology.code39;

import org.scanwedge.engine.text.Text;

/** Russian letters in Code 39 (GOST ISO/IEC 16388, annex DA). */
final class RussianLetters {
    private static final String LATIN = "ABVGDEHZIKLMNOPRSTUFXC/W$JY+Q%";
    private static final String RUSSIAN = "АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЪЫЭЮЯ";

    /** In the paired form (DA.4), each of these before a J stands for the letter below it. */
    private static final String PAIRED_LATIN = "EIJ";

    private static final String PAIRED_RUSSIAN = "ЁЙЬ";

    private RussianLetters() {}

    /**
     * Returns whether the data shifts to Russian at all.
     *
     * @param check a check character to be sent, or none. It is in the script of the text before it, and pairs with nothing
     */
    static boolean convert(CharSequence raw, int from, CharSequence check, boolean paired, Text data) {
        boolean russian = false;
        boolean shifted = false;
        int next = from;
        while (next < raw.length()) {
            char c = raw.charAt(next++);
            char following = next < raw.length() ? raw.charAt(next) : 0;
            if (c == following && (c == '-' || c == '.')) {
                russian = c == '-';
                shifted = true;
                next++;
            } else if (russian && paired && following == 'J' && PAIRED_LATIN.indexOf(c) >= 0) {
                data.add(PAIRED_RUSSIAN.charAt(PAIRED_LATIN.indexOf(c)));
                next++;
            } else {
                data.add(russian ? inRussian(c) : c);
            }
        }
        if (check.length() > 0) {
            data.add(russian ? inRussian(check.charAt(0)) : check.charAt(0));
        }
        return shifted;
    }

    private static char inRussian(char c) {
        return LATIN.indexOf(c) >= 0 ? RUSSIAN.charAt(LATIN.indexOf(c)) : c;
    }
}
