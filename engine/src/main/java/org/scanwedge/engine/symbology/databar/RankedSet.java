package org.scanwedge.engine.symbology.databar;

import org.scanwedge.engine.symbology.Format;

/** DataBar's data characters. The total of the odd subset picks a group, in which the two subsets' ranks give the value. */
final class RankedSet extends CharacterSet {
    /** The subset whose rank counts by the other's count, and that other. */
    private record Group(int base, int oddTotal, Subset major, Subset minor) {}

    private final Group[] groups;

    /** Takes a row for each group: the odd total, the widest odd and even elements, and the odd and even counts. */
    RankedSet(int elements, int modules, int narrowSubset, int majorSubset, int[][] rows) {
        super(elements, modules, narrowSubset);
        groups = new Group[rows.length];
        int base = 0;
        for (int i = 0; i < rows.length; i++) {
            int[] row = rows[i];
            Subset odd = new Subset(ODD, elements / 2, row[0], row[1], narrowSubset == ODD, row[3]);
            Subset even = new Subset(EVEN, elements / 2, modules - row[0], row[2], narrowSubset == EVEN, row[4]);
            groups[i] = majorSubset == ODD ? new Group(base, row[0], odd, even) : new Group(base, row[0], even, odd);
            base += odd.count() * even.count();
        }
    }

    @Override
    int valueOf(int[] widths) {
        int oddTotal = 0;
        for (int i = ODD; i < elements; i += 2) {
            oddTotal += widths[i];
        }
        for (Group group : groups) {
            if (group.oddTotal == oddTotal) {
                int major = group.major.rank(widths);
                int minor = group.minor.rank(widths);
                return major < 0 || minor < 0 ? Format.UNKNOWN : group.base + major * group.minor.count() + minor;
            }
        }
        return Format.UNKNOWN;
    }

    @Override
    long patternOf(int value) {
        int index = groups.length - 1;
        while (groups[index].base > value) {
            index--;
        }
        Group group = groups[index];
        int rank = value - group.base;
        return group.major.pattern(rank / group.minor.count()) | group.minor.pattern(rank % group.minor.count());
    }
}
