package org.scanwedge.engine.edges;

/**
 * Chooses the digitiser's ways for each line. The way that last found a symbol goes first. A label stays in view for many
 * lines, so the others take turns, and are all tried on one line only while that has been paying.
 */
public final class Rota {
    /** The unit of credit is a line's earnings, and a second or later way costs so many. */
    private static final int COST = 2;

    private static final int OTHERS = Digitiser.ways() - 1;
    private static final int FULL = COST * OTHERS;

    private final boolean everyWay;
    private int favourite;
    private int last;
    private int credit = FULL;
    private int tried;

    /** Makes a rota, which may be one that tries every way on every line. */
    public Rota(boolean everyWay) {
        this.everyWay = everyWay;
    }

    public void reset() {
        favourite = 0;
        last = 0;
        credit = FULL;
    }

    /** The first way for a new line. */
    public int first() {
        credit = everyWay ? FULL : Math.min(credit + 1, FULL);
        tried = 0;
        return favourite;
    }

    /** The way to try after one that found nothing, or -1. */
    public int next() {
        if (credit < COST || tried == OTHERS) {
            return -1;
        }
        credit -= COST;
        tried++;
        do {
            last = (last + 1) % Digitiser.ways();
        } while (last == favourite);
        return last;
    }

    /** Takes the way that has found a symbol. */
    public void found(int way) {
        favourite = way;
        credit = FULL;
    }
}
