package org.scanwedge.engine.symbology.databar;

/** Characters of so many elements in so many modules. Elements 1, 3, 5 and so on are the odd subset; the rest, the even. */
abstract class CharacterSet {
    /** Those of a character of DataBar Limited. */
    static final int MOST_ELEMENTS = 14;

    /** The index of a subset's first element. */
    static final int ODD = 0;

    static final int EVEN = 1;

    final int elements;
    final int modules;

    /** The subset that always holds an element of 1X. That tells a pattern from the one that ink spread would make of it. */
    final int narrowSubset;

    CharacterSet(int elements, int modules, int narrowSubset) {
        this.elements = elements;
        this.modules = modules;
        this.narrowSubset = narrowSubset;
    }

    /** The value of widths that keep the narrow rule and add up to the modules, or {@code Format.UNKNOWN}. */
    abstract int valueOf(int[] widths);

    /** The widths of a value in X, four bits for each, the first lowest. */
    abstract long patternOf(int value);

    static int width(long pattern, int element) {
        return (int) (pattern >> (4 * element)) & 15;
    }

    /** The pattern of widths that are written as digits. */
    static long pattern(String widths) {
        return Long.parseLong(new StringBuilder(widths).reverse().toString(), 16);
    }

    /** What a character adds to a checksum whose weights are the powers of 3, from the one given for its first element. */
    final int weigh(int value, int exponent, int modulus) {
        int weight = 1;
        for (int i = 0; i < exponent; i++) {
            weight = 3 * weight % modulus;
        }
        long pattern = patternOf(value);
        int sum = 0;
        for (int element = 0; element < elements; element++) {
            sum += weight * width(pattern, element);
            weight = 3 * weight % modulus;
        }
        return sum;
    }
}
