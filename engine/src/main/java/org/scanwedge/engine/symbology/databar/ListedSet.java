package org.scanwedge.engine.symbology.databar;

import java.util.Arrays;
import org.scanwedge.engine.symbology.Format;

/** Finders and check patterns, whose values are their places in a list. Each ends in two elements of 1X. */
final class ListedSet extends CharacterSet {
    private final long[] patterns;

    /** Takes the widths of each as digits, without those last two. */
    ListedSet(int elements, int modules, String list) {
        super(elements, modules, EVEN);
        patterns = Arrays.stream(list.strip().split("\\s+"))
                .mapToLong(widths -> pattern(widths + "11"))
                .toArray();
    }

    int size() {
        return patterns.length;
    }

    @Override
    int valueOf(int[] widths) {
        long pattern = 0;
        for (int element = 0; element < elements; element++) {
            pattern |= (long) Math.max(0, Math.min(widths[element], 15)) << (4 * element);
        }
        for (int value = 0; value < patterns.length; value++) {
            if (patterns[value] == pattern) {
                return value;
            }
        }
        return Format.UNKNOWN;
    }

    @Override
    long patternOf(int value) {
        return patterns[value];
    }
}
