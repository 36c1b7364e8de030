package org.scanwedge.simulator;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import uk.org.okapibarcode.backend.Code128;
import uk.org.okapibarcode.backend.Code2Of5;
import uk.org.okapibarcode.backend.OkapiException;
import uk.org.okapibarcode.backend.Symbol;
import uk.org.okapibarcode.util.Gs1;

/** GS1-128 from element strings typed as {@code (01)...(10)...}. */
final class Gs1Encoder {
    private static final String TITLE = "GS1-128";
    private static final Pattern ELEMENT = Pattern.compile("\\((\\d{2,4})\\)(.*?)(?=\\(\\d{2,4}\\)|$)");
    private static final Pattern CHARACTER = Pattern.compile("[!\"#%-?A-Z_a-z]");

    /** The identifiers whose field ends in a modulo 10 check, which Okapi does not verify. */
    private static final Pattern CHECKED = Pattern.compile("0[0-3]|402|41[0-7]|801[78]");

    private static final int LONGEST_FIELD = 90;

    private Gs1Encoder() {}

    static Label encode(String data) {
        Unencodable.refuseUnless(
                c -> CHARACTER.matcher(Character.toString(c)).matches(), data, TITLE, c -> "GS1 has no such character");
        Matcher element = ELEMENT.matcher(data);
        if (!element.lookingAt()) {
            throw new Unencodable(TITLE, data, 0, "GS1 data starts with an application identifier, such as (01)");
        }
        StringBuilder content = new StringBuilder();
        do {
            if (!fits(element.group(1), element.group(2))) {
                throw misfit(data, element);
            }
            verifyCheckDigit(data, element);
            content.append(bracketed(element.group(1), element.group(2)));
        } while (element.find());
        Code128 symbol = new Code128();
        symbol.setDataType(Symbol.DataType.GS1);
        return Label.encode(symbol, content.toString()).withText(data);
    }

    private static String bracketed(String identifier, String field) {
        return "[" + identifier + "]" + field;
    }

    private static boolean fits(String identifier, String field) {
        try {
            Gs1.verify(bracketed(identifier, field), "");
            // Okapi takes an empty field, and (010) for (10).
            return !field.isEmpty() && !identifier.matches("0...?");
        } catch (OkapiException e) {
            return false;
        }
    }

    /** Okapi knows each field's format but says only yes or no, so fields of zeros find out what is wrong. */
    private static IllegalArgumentException misfit(String data, MatchResult element) {
        String identifier = element.group(1);
        String field = element.group(2);
        int[] lengths = IntStream.rangeClosed(1, LONGEST_FIELD)
                .filter(length -> fits(identifier, "0".repeat(length)))
                .toArray();
        String where = "(" + identifier + ") at position " + (element.start() + 1);
        if (lengths.length == 0) {
            return new IllegalArgumentException(where + " is not a GS1 application identifier that can hold " + field);
        }
        if (!fits(identifier, "0".repeat(field.length()))) {
            String range = lengths[0] + (lengths.length > 1 ? " to " + lengths[lengths.length - 1] : "");
            return new IllegalArgumentException(where + " takes " + range + " characters, not " + field.length());
        }
        int bad = 0;
        while (fits(identifier, field.substring(0, bad + 1) + "0".repeat(field.length() - bad - 1))) {
            bad++;
        }
        return new Unencodable(TITLE, data, element.start(2) + bad, "(" + identifier + ") does not allow it there");
    }

    private static void verifyCheckDigit(String data, MatchResult element) {
        if (!CHECKED.matcher(element.group(1)).matches()) {
            return;
        }
        int last = element.end() - 1;
        Code2Of5 sameCheck = new Code2Of5(Code2Of5.ToFMode.INTERLEAVED_WITH_CHECK_DIGIT);
        String checked =
                Label.encode(sameCheck, data.substring(element.start(2), last)).text();
        char check = checked.charAt(checked.length() - 1);
        if (data.charAt(last) != check) {
            throw new Unencodable(TITLE, data, last, "the check digit of (" + element.group(1) + ") must be " + check);
        }
    }
}
