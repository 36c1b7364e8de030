package org.scanwedge.simulator.encoding;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An ISBN as a book prints it, in groups. */
final class Isbn {
    /** Nine digits and a check character, or from 978 or 979 twelve digits and perhaps the check digit. */
    private static final Pattern NUMBER = Pattern.compile("\\d{9}[\\dX]|97[89]\\d{9,10}");

    /** Word processors turn hyphens into dashes. */
    private static final Pattern PUNCTUATION = Pattern.compile("^ISBN(-1[03]:|-1[03] |:)?|[\\p{Pd}\\h]");

    private Isbn() {}

    /** The digits of its EAN-13. Any other text comes back as it is. */
    static String asEan(String text) {
        String bare = PUNCTUATION.matcher(text.toUpperCase(Locale.ROOT)).replaceAll("");
        if (bare.length() == text.length() || !NUMBER.matcher(bare).matches()) {
            return text;
        }
        if (bare.length() > 10) {
            return bare;
        }
        int sum =
                IntStream.range(0, 9).map(i -> (i + 1) * (bare.charAt(i) - '0')).sum();
        char check = "0123456789X".charAt(sum % 11);
        if (check != bare.charAt(9)) {
            throw new IllegalArgumentException("the check character of the ISBN " + bare.substring(0, 9) + " is "
                    + check + ", not " + bare.charAt(9));
        }
        return "978" + bare.substring(0, 9);
    }
}
