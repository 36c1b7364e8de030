package org.scanwedge.engine.deblur;

/** How a span looked when it was last searched, and what came of that, so that it is not searched on every line. */
final class Memo {
    private static final int MOST_CELLS = 768;
    private static final int CELLS_PER_TROUGH = 3;

    /** Looks are compared about a character at a time, and may differ there by this share of their variance. */
    private static final int WINDOW = 8;

    private static final float SAME = 0.4f;

    /** A label may give way to one that looks much the same, so it is read again after so many lines. */
    private static final int LABEL_REST = 15;

    private static final int LONGEST_REST = 63;

    /** A search that gives a reading, but no label yet, counts for so much of one that gives nothing. */
    private static final float UNCONFIRMED = 1 / 8f;

    final BlurredReading reading = new BlurredReading();

    private final float[] looks = new float[MOST_CELLS];
    private int cells;
    private int polarity;
    private float length;
    private float variance;
    private boolean mirrored;
    private boolean forwards;

    private boolean label;
    private boolean unread;
    private float failures;
    private long seenLine;
    private long dueLine;

    void clear() {
        cells = 0;
        label = false;
        seenLine = 0;
    }

    long seenLine() {
        return seenLine;
    }

    /** Takes a line to be the same as the one before. Returns whether that showed this span. */
    boolean carryOver(long line) {
        boolean shown = seenLine == line - 1;
        seenLine = shown ? line : seenLine;
        return shown;
    }

    /** Whether the search found a label in view, which {@link #reading} then holds. */
    boolean isLabel() {
        return label;
    }

    /** Whether the last search was the first of this scene to give nothing, or gave too little to be sure of. */
    boolean deservesMore() {
        return unread && failures < 2;
    }

    boolean isDue(long line) {
        return line >= dueLine;
    }

    /** Whether a span looks the same, either way round. */
    boolean recognises(Span span, Profile profile, long line) {
        if (cells == 0 || span.polarity != polarity || Math.abs(span.length() - length) > 0.1f * length) {
            return false;
        }
        mirrored = !resembles(profile, span.from, span.to);
        if (mirrored && !resembles(profile, span.to, span.from)) {
            return false;
        }
        seenLine = line;
        reading.start = forwards != mirrored ? span.from : span.to;
        reading.stop = forwards != mirrored ? span.to : span.from;
        return true;
    }

    private boolean resembles(Profile profile, float from, float to) {
        float pitch = (to - from) / cells;
        float before = profile.sumTo(from);
        float difference = 0;
        for (int cell = 0; cell < cells; cell++) {
            float sum = profile.sumTo(from + (cell + 1) * pitch);
            float change = (sum - before) / pitch - looks[cell];
            difference += (change * change - difference) / WINDOW;
            if (difference > SAME * variance) {
                return false;
            }
            before = sum;
        }
        return true;
    }

    /** Takes a span that is about to be searched. */
    void note(Span span, Profile profile, long line, boolean recognised) {
        failures = recognised ? failures : 0;
        seenLine = line;
        polarity = span.polarity;
        length = span.length();
        cells = Math.min(CELLS_PER_TROUGH * span.troughs, MOST_CELLS);
        variance = 0;
        for (int cell = 0; cell < cells; cell++) {
            looks[cell] = profile.mean(span.from + cell * length / cells, span.from + (cell + 1) * length / cells);
            variance += looks[cell] * looks[cell] / cells;
        }
    }

    /** Takes what the search gave. Noise differs from line to line, so a failure is tried again, less and less often. */
    void conclude(boolean read, boolean isLabel) {
        label = isLabel;
        unread = !read && !isLabel;
        forwards = reading.stop > reading.start;
        failures = isLabel ? 0 : failures + (read ? UNCONFIRMED : 1);
        dueLine = seenLine + 1 + (isLabel ? LABEL_REST : (int) Math.min(failures * failures / 2, LONGEST_REST));
    }
}
