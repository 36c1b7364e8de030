package org.scanwedge.simulator.encoding;

import static java.lang.Integer.parseInt;

import java.math.BigInteger;
import java.time.YearMonth;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.symbology.Modulo10;

/** What the character sets and checks in the table of application identifiers mean. Each gives its fault, or null. */
final class Gs1Checks {
    /** In the order of the characters' values. */
    private static final String SET_82 =
            "!\"%&'()*+,-./0123456789:;<=>?ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";

    private static final String SET_32 = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";

    private Gs1Checks() {}

    /** Judges the first character of {@code rest}, which runs to the end of its component. */
    static @Nullable String characterFault(char type, String rest) {
        return switch (type) {
            case 'N' -> unless(begins(rest, "\\d"), "takes a digit there");
            case 'Y' -> unless(begins(rest, "[-#/0-9A-Z]"), "takes capitals, digits and #-/");
            case 'Z' -> unless(begins(rest, "[-\\w]|==?\\z"), "takes letters, digits, - and _, and = as padding");
            default -> unless(SET_82.indexOf(rest.charAt(0)) >= 0, "takes letters, digits and !\"%&'()*+,-./:;<=>?_");
        };
    }

    /** Judges a component whose length and characters are right. */
    static @Nullable String fault(String check, String text) {
        return switch (check) {
            case "csum" -> checkDigitFault(text);
            case "csumalpha" -> checkPairFault(text);
            case "iban" -> unless(isIban(text), "it is not an IBAN with the right check digits");
            case "gcppos1" -> unless(begins(text, "\\d{4}"), "it must start with the digits of a GS1 company prefix");
            case "yymmd0" -> unless(isDate("20" + text, 0), "it is not a date as YYMMDD, with 00 for no day");
            case "yymmdd" -> unless(isDate("20" + text, 1), "it is not a date as YYMMDD");
            case "yyyymmdd" -> unless(isDate(text, 1), "it is not a date as YYYYMMDD");
            case "hhmi" -> unless(text.matches("([01].|2[0-3])[0-5]."), "it is not a time as HHMM");
            case "hh" -> unless(parseInt(text) < 24, "hours run to 23");
            case "mi", "ss" -> unless(parseInt(text) < 60, "minutes and seconds run to 59");
            case "latitude" -> unless(Long.parseLong(text) <= 1_800_000_000L, "a latitude runs to 1800000000");
            case "longitude" -> unless(Long.parseLong(text) <= 3_600_000_000L, "a longitude runs to 3600000000");
            case "zero" -> unless(text.equals("0"), "that digit must be 0");
            case "nonzero" -> unless(parseInt(text) > 0, "it must not be zero");
            case "nozeroprefix" -> unless(!begins(text, "0."), "it must not have a leading zero");
            case "hasnondigit" -> unless(!text.matches("\\d+"), "it must not be all digits");
            case "yesno" -> unless(text.matches("[01]"), "it must be 0 or 1");
            case "winding" -> unless(text.matches("[019]"), "the winding direction is 0, 1 or 9");
            case "iso5218" -> unless(text.matches("[0129]"), "it must be 0, 1, 2 or 9");
            case "hyphen" -> unless(text.equals("-"), "only a minus sign may follow the digits");
            case "importeridx" -> unless(text.matches("[-\\w]"), "the importer index is a letter, a digit, - or _");
            case "pcenc" -> unless(text.matches("([^%]|%\\p{XDigit}{2})*"), "two hex digits must follow each %");
            case "pieceoftotal" ->
                unless(
                        isPieceOf(text.substring(0, 2), text.substring(2)),
                        "it is not a piece and a total, such as 0102");
            case "posinseqslash" ->
                unless(
                        text.matches("\\d/\\d") && isPieceOf(text.substring(0, 1), text.substring(2)),
                        "it is not a place and a total, such as 1/2");
            default -> throw new IllegalStateException("the table names an unknown check: " + check);
        };
    }

    private static @Nullable String unless(boolean holds, String fault) {
        return holds ? null : fault;
    }

    private static boolean begins(String text, String regex) {
        return Pattern.compile(regex).matcher(text).lookingAt();
    }

    private static @Nullable String checkDigitFault(String digits) {
        char check = Modulo10.of(digits, digits.length() - 1);
        return unless(digits.charAt(digits.length() - 1) == check, "the check digit must be " + check);
    }

    /** The values are weighted by the primes, from the right; their sum modulo 1021 gives two characters of five bits. */
    private static @Nullable String checkPairFault(String text) {
        int sum = 0;
        BigInteger weight = BigInteger.TWO;
        for (int i = text.length() - 3; i >= 0; i--) {
            sum = (sum + SET_82.indexOf(text.charAt(i)) * weight.intValue()) % 1021;
            weight = weight.nextProbablePrime();
        }
        String pair = "" + SET_32.charAt(sum / 32) + SET_32.charAt(sum % 32);
        return unless(text.endsWith(pair), "the check characters at its end must be " + pair);
    }

    /** ISO 13616: with the first four characters moved to the end, and A to Z as 10 to 35, it is 1 modulo 97. */
    private static boolean isIban(String text) {
        if (!text.matches("[A-Z]{2}\\d{2}[0-9A-Z]+")) {
            return false;
        }
        int remainder = 0;
        for (int i = 0; i < text.length(); i++) {
            int value = Character.digit(text.charAt((i + 4) % text.length()), 36);
            remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97;
        }
        return remainder == 1;
    }

    private static boolean isDate(String yyyymmdd, int firstDay) {
        int month = parseInt(yyyymmdd, 4, 6, 10);
        int day = parseInt(yyyymmdd, 6, 8, 10);
        return month >= 1
                && month <= 12
                && day >= firstDay
                && day <= YearMonth.of(parseInt(yyyymmdd, 0, 4, 10), month).lengthOfMonth();
    }

    private static boolean isPieceOf(String piece, String total) {
        return parseInt(piece) > 0 && parseInt(piece) <= parseInt(total);
    }
}
