package org.scanwedge.engine.symbology;

/** The check digit of ITF (GOST R 51001, A.2) and EAN/UPC: weights 3, 1, 3 and so on from the last data digit. */
public final class Modulo10 {
    private Modulo10() {}

    /** The digit that should follow the first {@code length} digits. */
    public static char of(CharSequence digits, int length) {
        int sum = 0;
        for (int i = 0; i < length; i++) {
            sum += (digits.charAt(i) - '0') * weight(length - i);
        }
        return (char) ('0' + (10 - sum % 10) % 10);
    }

    /** The weight of the digit that stands so many places before the check digit. */
    public static int weight(int placesBefore) {
        return placesBefore % 2 == 1 ? 3 : 1;
    }
}
