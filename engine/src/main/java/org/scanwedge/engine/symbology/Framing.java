package org.scanwedge.engine.symbology;

/**
 * Looks for signs that a scan's elements were miscounted. A speck adds two and a lost bar takes two away; what follows
 * is then cut into characters at the wrong places, and in the two-width symbologies it often decodes all the same.
 */
final class Framing {
    /** An element this much thinner than the narrow ones of its colour, in X, may be a speck. */
    private static final float SLIVER = 0.35f;

    /** In a noisy reading it must also be this many standard deviations too thin. */
    private static final float SLIVER_DEVIATIONS = 3.5f;

    /** Blur can thin a true element by as much, but leaves it wider than this, in X. */
    private static final float THICKEST = 0.65f;

    /** A gap that is this many steps wider than the next may have swallowed a bar. */
    private static final float UNEVEN_GAP = 0.7f;

    private Framing() {}

    /** Whether one character of a weighed scan shows no such sign, nor does a plain guard next to it. */
    static boolean isSound(Reading reading, int index) {
        return !hasSliver(reading, index) && !followsUnevenGap(reading, index);
    }

    private static boolean hasSliver(Reading reading, int index) {
        Reader reader = reading.reader;
        int at = reading.firstEdges[reading.first + index];
        int elements = reader.alphabet.elements();
        int atStart = index == 0 && reading.hasStart ? reader.layout.startElements() : 0;
        int atStop = index == reading.length - 1 && reading.hasStop ? reader.layout.stopElements() : 0;
        boolean forwards = reading.from == Guard.START;
        int firstBar = forwards ? at : at + elements - 1;
        float width = (float) reading.widthAt(reading.first + index);
        PrintModel print = reading.print;
        float slack = Math.max(SLIVER * print.narrow(), SLIVER_DEVIATIONS * print.scatter());
        int end = at + elements + (forwards ? atStop : atStart);
        for (int element = at - (forwards ? atStart : atStop); element < end; element++) {
            float narrow = print.narrow() + (((element ^ firstBar) & 1) == 0 ? print.spread() : -print.spread());
            if (Reader.width(reading.edges, element) < Math.min(narrow - slack, THICKEST * print.narrow()) * width) {
                return true;
            }
        }
        return false;
    }

    /** Gaps may differ by the standard (4.4), so a crisp symbol is not held to this. */
    private static boolean followsUnevenGap(Reading reading, int index) {
        if (reading.reader.layout.gapElements() == 0 || index == 0 || reading.length < 3 || reading.isCrisp()) {
            return false;
        }
        int other = index == 1 ? 2 : index - 1;
        return gapBefore(reading, index) - gapBefore(reading, other) > UNEVEN_GAP * reading.print.step();
    }

    /** As a share of the character. */
    private static float gapBefore(Reading reading, int index) {
        float width = (float) reading.widthAt(reading.first + index);
        return (float) Math.abs(reading.beginOf(index) - reading.endOf(index - 1)) / width;
    }
}
