package org.scanwedge.engine.deblur;

import org.scanwedge.engine.scan.Line;

/** How a span looked when it was last searched, and what came of that. */
final class Memo {
    private static final int MOST_CELLS = 768;
    private static final int CELLS_PER_TROUGH = 3;

    /** The share of their variance by which looks may differ. */
    private static final float SAME = 0.4f;

    /** What has not been seen for so long may have been replaced by something like it. */
    private static final int FRESH_MS = 40;

    /** A search that gives a reading, but no label yet, counts for so much of one that gives nothing. */
    private static final float UNCONFIRMED = 1 / 8f;

    final BlurredReading reading = new BlurredReading();
    private final Line line;
    private final Looks looks = new Looks(MOST_CELLS);
    private final Looks latest = new Looks(MOST_CELLS);
    private int polarity;
    private float length;
    private float variance;
    private boolean forwards;
    private boolean label;
    private boolean unread;
    private float failures;
    private long seenLine;
    private long seenMs;

    Memo(Line line) {
        this.line = line;
        clear();
    }

    void clear() {
        label = false;
        seenLine = Line.NEVER;
        seenMs = Line.NEVER;
    }

    long seenLine() {
        return seenLine;
    }

    void see() {
        seenLine = line.id();
        seenMs = line.watchMs();
    }

    /** Whether the search found a label in view, which {@link #reading} then holds. */
    boolean isLabel() {
        return label;
    }

    /** The searches of this span that gave no label. */
    float failures() {
        return failures;
    }

    /** Whether the last search was the first of this scene to give nothing, or gave too little to be sure of. */
    boolean deservesMore() {
        return unread && failures < 2;
    }

    /** Whether a span of a later line looks the same, either way round. */
    boolean recognises(Span span, Profile profile) {
        if (seenLine == line.id()
                || line.since(seenMs) > FRESH_MS
                || span.polarity != polarity
                || Math.abs(span.length() - length) > 0.1f * length) {
            return false;
        }
        summarise(span, profile, looks.count, latest);
        boolean mirrored = !looks.resembles(latest, false, SAME * variance);
        if (mirrored && !looks.resembles(latest, true, SAME * variance)) {
            return false;
        }
        see();
        reading.start = forwards != mirrored ? span.from : span.to;
        reading.stop = forwards != mirrored ? span.to : span.from;
        return true;
    }

    private static void summarise(Span span, Profile profile, int count, Looks into) {
        float pitch = span.length() / count;
        float before = profile.sumTo(span.from);
        for (int cell = 0; cell < count; cell++) {
            float sum = profile.sumTo(span.from + (cell + 1) * pitch);
            into.cells[cell] = (sum - before) / pitch;
            before = sum;
        }
        into.count = count;
    }

    /** Takes a span that is about to be searched. */
    void note(Span span, Profile profile, boolean recognised) {
        failures = recognised ? failures : 0;
        see();
        polarity = span.polarity;
        length = span.length();
        summarise(span, profile, Math.min(CELLS_PER_TROUGH * span.troughs, MOST_CELLS), looks);
        variance = 0;
        for (int cell = 0; cell < looks.count; cell++) {
            variance += looks.cells[cell] * looks.cells[cell] / looks.count;
        }
    }

    /** Takes what the search gave. */
    void conclude(boolean read, boolean isLabel) {
        label = isLabel;
        unread = !read && !isLabel;
        forwards = reading.stop > reading.start;
        failures = isLabel ? 0 : failures + (read ? UNCONFIRMED : 1);
    }
}
