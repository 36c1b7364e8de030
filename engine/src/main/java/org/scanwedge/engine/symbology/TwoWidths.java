package org.scanwedge.engine.symbology;

import java.util.Arrays;

/** What Code 39 and Interleaved 2 of 5 share. A mask has bit {@code i} set if element {@code i} is wide. */
public final class TwoWidths {
    /** The wide-to-narrow ratios from which openings are made; the guard sieve's tolerance covers those between. */
    private static final double[] RATIOS = {2.0, 2.5, 3.1};

    private static final String[] TWO_OF_FIVE = {
        "00110", "10001", "01001", "11000", "00101", "10100", "01100", "00011", "10010", "01010"
    };

    private TwoWidths() {}

    /** Which two of five elements are wide for a digit, as ones and zeros. */
    public static String twoOfFive(int digit) {
        return TWO_OF_FIVE[digit];
    }

    /** Bars and spaces, each as ones and zeros, woven into one pattern that begins with a bar. */
    public static int[] weave(String bars, String spaces) {
        int[] pattern = new int[bars.length() + spaces.length()];
        for (int i = 0; i < pattern.length; i++) {
            pattern[i] = (i % 2 == 0 ? bars : spaces).charAt(i / 2) - '0';
        }
        return pattern;
    }

    /** The value for each mask, or {@link Reader#UNKNOWN}, as seen from one end. */
    public static byte[] valuesByMask(Alphabet alphabet, Guard from) {
        byte[] values = new byte[1 << alphabet.elements()];
        Arrays.fill(values, (byte) Reader.UNKNOWN);
        for (int value = 0; value < alphabet.size(); value++) {
            values[mask(alphabet, value, from)] = (byte) value;
        }
        return values;
    }

    public static int mask(Alphabet alphabet, int value, Guard from) {
        int mask = 0;
        for (int element = 0; element < alphabet.elements(); element++) {
            mask |= alphabet.excess(value, element, from) << element;
        }
        return mask;
    }

    /** The first elements of a mask as widths, at each usual ratio. */
    public static double[][] openings(int mask, int elements) {
        double[][] openings = new double[RATIOS.length][elements];
        for (int ratio = 0; ratio < RATIOS.length; ratio++) {
            for (int element = 0; element < elements; element++) {
                openings[ratio][element] = (mask >> element & 1) == 0 ? 1 : RATIOS[ratio];
            }
        }
        return openings;
    }

    /** The mask of those among five elements of one colour that are wider than a threshold, as if they were bars. */
    public static int wider(long threshold, long a, long b, long c, long d, long e) {
        return (int) ((threshold - a) >>> 63
                | (threshold - b) >>> 63 << 2
                | (threshold - c) >>> 63 << 4
                | (threshold - d) >>> 63 << 6
                | (threshold - e) >>> 63 << 8);
    }

    /**
     * The same mask, with the elements judged among themselves so that ink spread does not matter.
     *
     * @param contrast the least difference between widest and narrowest for any to be wide
     */
    public static int widerAmong(long contrast, long a, long b, long c, long d, long e) {
        long narrowest = min(min(min(a, b), min(c, d)), e);
        long widest = -min(min(min(-a, -b), min(-c, -d)), -e);
        return widest - narrowest < contrast ? 0 : wider((narrowest + widest) >> 1, a, b, c, d, e);
    }

    /** Math.min on longs may branch, and widths in clutter are unpredictable. */
    static long min(long a, long b) {
        return b + ((a - b) & ((a - b) >> 63));
    }
}
