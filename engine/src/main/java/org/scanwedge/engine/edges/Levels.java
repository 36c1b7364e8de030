package org.scanwedge.engine.edges;

/** One line of a sensor on a scale of its own, and the peaks and troughs of that line after a filter. Reused. */
public final class Levels {
    /** A position and a level share an int, so that one comparison finds an extreme and its place without a branch. */
    private static final int POSITION_BITS = 15;

    private static final int POSITION_MASK = (1 << POSITION_BITS) - 1;

    /** The line's contrast takes at most so many bits, which leaves room for sharpening to overshoot. */
    private static final int LEVEL_BITS = 13;

    private final int[] raw;
    private final int[] filtered;
    private final int[] turns;
    private int length;
    private int rawContrast;
    private int contrast;
    private int turnCount;
    private int firstPeak;

    public Levels(int capacity) {
        if (capacity > 1 << POSITION_BITS) {
            throw new IllegalArgumentException("a line has at most " + (1 << POSITION_BITS) + " samples");
        }
        raw = new int[capacity];
        filtered = new int[capacity];
        turns = new int[capacity + 1];
    }

    /** Takes a line of samples on any scale. */
    public void load(int[] samples, int offset, int count) {
        length = count;
        System.arraycopy(samples, offset, raw, 0, count);
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, raw[i]);
            most = Math.max(most, raw[i]);
        }
        // The differences may overflow, but are right when taken as unsigned.
        int spare = LEVEL_BITS - Integer.SIZE + Integer.numberOfLeadingZeros(most - least);
        int up = Math.max(spare, 0);
        int down = Math.max(-spare, 0);
        for (int i = 0; i < count; i++) {
            raw[i] = (raw[i] - least) << up >>> down;
        }
        rawContrast = (most - least) << up >>> down;
    }

    public int length() {
        return length;
    }

    /** The line as it was loaded, from 0 for its darkest sample. Borrowed. */
    public int[] raw() {
        return raw;
    }

    /** The line after the last {@link #filter}. Borrowed. */
    public int[] filtered() {
        return filtered;
    }

    /** The difference between the lightest and the darkest of the filtered line. */
    public int contrast() {
        return contrast;
    }

    /**
     * Filters the line.
     *
     * @param smoothing how many samples on each side are averaged in, with weights that fall in a straight line
     * @param sharpening how much of the line's curvature is then added back, at most 3
     */
    public void filter(int smoothing, int sharpening) {
        if (smoothing == 0) {
            System.arraycopy(raw, 0, filtered, 0, length);
        } else {
            smooth(smoothing + 1);
        }
        if (sharpening > 0) {
            sharpen(sharpening);
        }
        contrast = smoothing == 0 && sharpening == 0 ? rawContrast : measureContrast();
    }

    /** Two running sums in a row, each over so many samples. Beyond its ends the line goes on as it ends. */
    private void smooth(int width) {
        int last = length - 1;
        int scale = (1 << 16) / (width * width);
        int slope = 0;
        int sum = width * width * raw[0];
        for (int i = 1 - width; i <= last; i++) {
            slope += raw[Math.min(i + width - 1, last)] - 2 * raw[Math.max(i - 1, 0)] + raw[Math.max(i - width - 1, 0)];
            sum += slope;
            filtered[Math.max(i, 0)] = (sum * scale) >> 16;
        }
    }

    private void sharpen(int amount) {
        int before = filtered[0];
        for (int i = 0; i < length - 1; i++) {
            int here = filtered[i];
            filtered[i] = here + ((amount * (2 * here - before - filtered[i + 1])) >> 1);
            before = here;
        }
    }

    private int measureContrast() {
        int least = filtered[0];
        int most = least;
        for (int i = 0; i < length; i++) {
            least = Math.min(least, filtered[i]);
            most = Math.max(most, filtered[i]);
        }
        return most - least;
    }

    /** Turns the filtered line upside down, as light bars on a dark ground need. */
    public void invert() {
        for (int i = 0; i < length; i++) {
            filtered[i] = -filtered[i];
        }
    }

    /** Lists the peaks and troughs of the filtered line, which alternate and differ by more than {@code swing}. */
    public int findTurns(int swing) {
        turnCount = 0;
        firstPeak = risesFirst(swing) ? 1 : 0;
        int margin = (swing + 1) << POSITION_BITS;
        int sign = 1 - 2 * firstPeak;
        for (int i = 0; i < length; sign = -sign) {
            int extreme = (sign * filtered[i]) << POSITION_BITS | i;
            while (++i < length) {
                int level = (sign * filtered[i]) << POSITION_BITS;
                if (level + margin <= extreme) {
                    break;
                }
                extreme = Math.max(extreme, level | i);
            }
            turns[turnCount++] = extreme & POSITION_MASK;
        }
        return turnCount;
    }

    private boolean risesFirst(int swing) {
        int least = filtered[0];
        int most = least;
        int i = 0;
        while (most - least <= swing && ++i < length) {
            least = Math.min(least, filtered[i]);
            most = Math.max(most, filtered[i]);
        }
        return i < length && filtered[i] == most;
    }

    /** The positions from the last {@link #findTurns}. Borrowed. */
    public int[] turns() {
        return turns;
    }

    /** The index of the first peak among the turns: 0, or 1 if a trough comes first. */
    public int firstPeak() {
        return firstPeak;
    }
}
