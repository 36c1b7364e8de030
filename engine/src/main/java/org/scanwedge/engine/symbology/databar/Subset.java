package org.scanwedge.engine.symbology.databar;

/**
 * The ways in which every other element of a character can share so many modules, ranked as in a dictionary.
 *
 * @param first the index of its first element
 * @param needsNarrow whether those without an element of 1X are left out
 * @param count how many of them are used, from the first
 */
record Subset(int first, int length, int total, int widest, boolean needsNarrow, int count) {
    private static final int MOST_WIDE = 8;
    private static final int MOST_TOTAL = 19;

    /** By the widest element, the number of elements and their total. */
    private static final int[][][] WAYS = countWays();

    private static int[][][] countWays() {
        int[][][] ways = new int[MOST_WIDE + 1][CharacterSet.MOST_ELEMENTS / 2][MOST_TOTAL + 1];
        for (int widest = 0; widest <= MOST_WIDE; widest++) {
            ways[widest][0][0] = 1;
            for (int length = 1; length < ways[widest].length; length++) {
                for (int total = 1; total <= MOST_TOTAL; total++) {
                    for (int width = 1; width <= Math.min(widest, total); width++) {
                        ways[widest][length][total] += ways[widest][length - 1][total - width];
                    }
                }
            }
        }
        return ways;
    }

    /** The ways to fill the last elements. Those without a 1 are as many as there are with each a module narrower. */
    private int ways(int elements, int modules, boolean lacksNarrow) {
        if (modules < elements) {
            return 0;
        }
        return WAYS[widest][elements][modules] - (lacksNarrow ? WAYS[widest - 1][elements][modules - elements] : 0);
    }

    /** The rank of a character's widths, which add up to the total and keep the narrow rule; -1 if they are not used. */
    int rank(int[] widths) {
        int rank = 0;
        int left = total;
        boolean lacksNarrow = needsNarrow;
        for (int i = 0; i < length; i++) {
            int width = widths[first + 2 * i];
            if (width < 1 || width > widest) {
                return -1;
            }
            for (int less = 1; less < width; less++) {
                rank += ways(length - 1 - i, left - less, lacksNarrow && less > 1);
            }
            left -= width;
            lacksNarrow &= width > 1;
        }
        return rank < count ? rank : -1;
    }

    /** Its part of a character's {@link CharacterSet#patternOf pattern}. */
    long pattern(int rank) {
        long pattern = 0;
        int ahead = rank;
        int left = total;
        boolean lacksNarrow = needsNarrow;
        for (int i = 0; i < length; i++) {
            int width = 1;
            int ways;
            while (ahead >= (ways = ways(length - 1 - i, left - width, lacksNarrow && width > 1))) {
                ahead -= ways;
                width++;
            }
            pattern |= (long) width << (4 * (first + 2 * i));
            left -= width;
            lacksNarrow &= width > 1;
        }
        return pattern;
    }
}
