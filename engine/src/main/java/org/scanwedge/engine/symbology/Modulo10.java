package org.scanwedge.engine.symbology;

/** The check digit of GS1, ITF (GOST R 51001, A.2) and EAN/UPC: weights 3, 1, 3 and so on from the last data digit. */
public final class Modulo10 {
    private Modulo10() {}

    /** The digit that should follow the first {@code length} digits. */
    public static char of(CharSequence digits, int length) {
        return of(digits, 0, length);
    }

    /** The digit that should follow those from one place to before another. */
    public static char of(CharSequence digits, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += (digits.charAt(i) - '0') * weight(to - i);
        }
        return (char) ('0' + (10 - sum % 10) % 10);
    }

    /** The weight of the digit that stands so many places before the check digit. */
    public static int weight(int placesBefore) {
        return placesBefore % 2 == 1 ? 3 : 1;
    }
}
