package org.scanwedge.engine.symbology;

import java.util.Arrays;

/** What Code 39, Interleaved 2 of 5 and Codabar share. A mask has bit {@code i} set if element {@code i} is wide. */
public final class TwoWidths {
    private static final String[] TWO_OF_FIVE = {
        "00110", "10001", "01001", "11000", "00101", "10100", "01100", "00011", "10010", "01010"
    };

    private TwoWidths() {}

    /** Which two of five elements are wide for a digit, as ones and zeros. */
    public static String twoOfFive(int digit) {
        return TWO_OF_FIVE[digit];
    }

    /** Adds to a table for {@link Alphabet#ofTwoWidths} the pattern of these bars and spaces, woven from a bar. */
    public static void weave(String bars, String spaces, StringBuilder table) {
        for (int i = 0; i < bars.length() + spaces.length(); i++) {
            table.append((i % 2 == 0 ? bars : spaces).charAt(i / 2));
        }
        table.append(' ');
    }

    /** The value for each mask, or {@link Format#UNKNOWN}, as seen from one end. */
    public static byte[] valuesByMask(Alphabet alphabet, End from) {
        byte[] values = new byte[1 << alphabet.elements()];
        Arrays.fill(values, (byte) Format.UNKNOWN);
        for (int value = 0; value < alphabet.values(); value++) {
            int mask = 0;
            for (int element = 0; element < alphabet.elements(); element++) {
                mask |= alphabet.excess(value, element, from) << element;
            }
            values[mask] = (byte) value;
        }
        return values;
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

    /** {@link Format#decodability}, where an element is wide if it is more than a share of its character. */
    public static double decodability(Alphabet alphabet, int value, double[] widths, double ratio, double share) {
        double threshold = share * Arrays.stream(widths, 0, alphabet.elements()).sum();
        double margin = 1;
        for (int element = 0; element < alphabet.elements(); element++) {
            double clear = widths[element] - threshold;
            margin = Math.min(
                    margin,
                    alphabet.excess(value, element) > 0
                            ? clear / Math.abs(ratio - threshold)
                            : -clear / Math.abs(threshold - 1));
        }
        return margin;
    }

    /** Math.min on longs may branch, and widths in clutter are unpredictable. */
    public static long min(long a, long b) {
        return b + ((a - b) & ((a - b) >> 63));
    }
}
