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

    /** Specks add to the noise that would excuse them, so no more than this, in X, is put down to it. */
    private static final float SURE_SLIVER = 0.55f;

    /** Blur can thin a true element by as much, but leaves it wider than this, in X. */
    private static final float THICKEST = 0.65f;

    /** Print is faint if the narrow elements of one colour are thinner than this many standard deviations. */
    private static final float FAINT_DEVIATIONS = 3;

    /** A gap that is this many steps wider than the next may have swallowed a bar. */
    private static final float UNEVEN_GAP = 0.7f;

    private Framing() {}

    /** Whether one character of a weighed scan shows no such sign, nor a plain guard next to it. */
    static boolean isSound(Reading reading, int index) {
        return !hasSliver(reading, index) && !followsUnevenGap(reading, index) && !mayEndAtLostBar(reading, index);
    }

    /** Whether ink spread has left the narrow bars, or the narrow spaces, so thin that noise may close one. */
    static boolean isFaint(Reading reading) {
        PrintModel print = reading.print;
        float thinnest = print.narrow() - Math.abs(print.spread());
        return thinnest < FAINT_DEVIATIONS * print.scatter();
    }

    /** In faint print, what lies beyond a thin zone is too mangled to show whether the symbol goes on. */
    private static boolean mayEndAtLostBar(Reading reading, int index) {
        if (reading.reader.hasGuardCharacters() || !isFaint(reading)) {
            return false;
        }
        return (index == 0 && reading.hasStart && hasThinZone(reading, index, Guard.START))
                || (index == reading.length - 1 && reading.hasStop && hasThinZone(reading, index, Guard.STOP));
    }

    private static boolean hasThinZone(Reading reading, int index, Guard guard) {
        int at = reading.firstEdges[reading.first + index];
        int guardElements = reading.reader.layout.guardElements(guard);
        int zone = guard == reading.from
                ? at - guardElements - 1
                : at + reading.reader.alphabet.elements() + guardElements;
        return Reader.width(reading.edges, zone)
                < QuietZone.LOST_BAR * reading.print.narrow() * reading.widthAt(reading.first + index);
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
        float forNoise = Math.min(SLIVER_DEVIATIONS * print.scatter(), SURE_SLIVER * print.narrow());
        float slack = Math.max(SLIVER * print.narrow(), forNoise);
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
