package org.scanwedge.engine.wedge;

/** GS1's separator and check digit. */
public final class Gs1 {
    /** The group separator, which an FNC1 within the data stands for. */
    public static final char GS = 29;

    private Gs1() {}

    /** Whether digits end in their modulo 10 check, the one that Interleaved 2 of 5 uses too. */
    public static boolean checkHolds(CharSequence digits, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += (digits.charAt(i) - '0') * ((to - i) % 2 == 0 ? 3 : 1);
        }
        return sum % 10 == 0;
    }
}
