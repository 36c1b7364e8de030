package org.scanwedge.engine.symbology;

/** The check digit of MSI and of library cards: weights 2, 1, 2 and so on from the last data digit, and 14 counts as 5. */
public final class Luhn {
    private Luhn() {}

    /** The digit that should follow those from one place to before another; a question mark if any is no digit. */
    public static char of(CharSequence digits, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            int digit = digits.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return '?';
            }
            sum += (to - i) % 2 == 1 ? 2 * digit % 10 + digit / 5 : digit;
        }
        return (char) ('0' + Math.floorMod(-sum, 10));
    }
}
