package org.scanwedge.engine.deblur;

import org.scanwedge.engine.edges.Levels;

/** Finds the stretches of a line that are most like a symbol: many troughs, evenly spaced, between two quiet zones. */
final class SpanFinder {
    static final int MOST_SPANS = 8;

    private static final int MOST_BORDERS = 48;
    private static final int LEAST_TROUGHS = 6;

    /** Smoothing reaches a sample further for so many between one strong turn and the next. */
    private static final int SAMPLES_PER_SMOOTHING = 6;

    private static final int MOST_SMOOTHING = 15;

    /** The troughs next to a border that tell its contrast and its scale. */
    private static final int NEARBY = 4;

    /** A border lies where the level has gone this share of the way from the paper to the darkest trough nearby. */
    private static final float ONSET = 0.17f;

    /** Troughs lie 3X to 8X apart. A quiet zone must be this share of that distance. */
    private static final float LEAST_QUIET = 0.7f;

    /** What is left of the promise of a span that has something like its quiet zones inside it. */
    private static final float PARTED = 0.5f;

    /** Where a quiet zone meets bars. */
    private static final class Border {
        int turn;
        float position;
        float paper;
        float quiet;
        float contrast;
    }

    private final Levels levels;
    private final int[] line;
    private final int[] turns;
    private final Border[] openings = newBorders();
    private final Border[] closings = newBorders();
    private final Span[] spans = new Span[MOST_SPANS];
    private int length;
    private int turnCount;
    private int openingCount;
    private int closingCount;
    private int spanCount;

    SpanFinder(Levels levels) {
        this.levels = levels;
        line = levels.filtered();
        turns = levels.turns();
        for (int i = 0; i < spans.length; i++) {
            spans[i] = new Span();
        }
    }

    private static Border[] newBorders() {
        Border[] borders = new Border[MOST_BORDERS];
        for (int i = 0; i < borders.length; i++) {
            borders[i] = new Border();
        }
        return borders;
    }

    void clear() {
        spanCount = 0;
    }

    int count() {
        return spanCount;
    }

    /** The spans are ranked from the most promising. */
    Span span(int rank) {
        return spans[rank];
    }

    /** Drops the less promising spans that are other views of this one. */
    void dropOverlapping(int rank) {
        for (int other = spanCount - 1; other > rank; other--) {
            Span span = spans[other];
            if (span.overlaps(spans[rank])) {
                System.arraycopy(spans, other + 1, spans, other, --spanCount - other);
                spans[spanCount] = span;
            }
        }
    }

    /** Adds the spans of one polarity. */
    void find(int polarity) {
        length = levels.length();
        if (length < 2 * LEAST_TROUGHS) {
            return;
        }
        levels.filter(1, 0);
        float noise = noise();
        int smoothing = smoothing();
        if (smoothing > 1) {
            levels.filter(smoothing, 0);
            noise *= (float) Math.sqrt(2.0 / (smoothing + 1));
        }
        int contrast = levels.contrast();
        int swing = Math.max(contrast / 25, Math.min((int) (5 * noise), contrast / 8));
        if (polarity < 0) {
            levels.invert();
        }
        turnCount = levels.findTurns(swing);
        openingCount = findBorders(openings, 1);
        closingCount = findBorders(closings, -1);
        for (int i = 0; i < openingCount; i++) {
            for (int j = 0; j < closingCount; j++) {
                if (closings[j].turn - openings[i].turn >= 2 * LEAST_TROUGHS) {
                    consider(openings[i], closings[j], polarity);
                }
            }
        }
    }

    /** What the lightest smoothing has taken out of a sample, on average. */
    private float noise() {
        int[] raw = levels.raw();
        long roughness = 0;
        for (int i = 0; i < length; i++) {
            roughness += Math.abs(line[i] - raw[i]);
        }
        return (float) roughness / length;
    }

    /** As much smoothing as the closest strong turns stand: a sensor may give 2 samples to an X, or 20. */
    private int smoothing() {
        int strong = levels.findTurns(levels.contrast() / 5);
        float closeness = 0;
        for (int turn = 1; turn < strong; turn++) {
            closeness += 1f / (turns[turn] - turns[turn - 1]);
        }
        return strong < LEAST_TROUGHS ? 1 : (int) Math.min(strong / closeness / SAMPLES_PER_SMOOTHING, MOST_SMOOTHING);
    }

    /** Finds the peaks that are quiet zones with bars on one side: above them if {@code inward} is 1, else below. */
    private int findBorders(Border[] borders, int inward) {
        int count = 0;
        for (int turn = levels.firstPeak(); turn < turnCount && count < MOST_BORDERS; turn += 2) {
            int farthest = turn + inward * (2 * NEARBY + 1);
            if (farthest >= 0 && farthest < turnCount && measure(borders[count], turn, inward)) {
                count++;
            }
        }
        return count;
    }

    private boolean measure(Border border, int turn, int inward) {
        int peak = turns[turn];
        int darkest = line[peak];
        for (int i = 0; i < NEARBY; i++) {
            darkest = Math.min(darkest, line[turns[turn + inward * (2 * i + 1)]]);
        }
        int firstTrough = turns[turn + inward];
        float spacing = Math.abs(turns[turn + inward * (2 * NEARBY + 1)] - firstTrough) / (float) NEARBY;
        // The paper's level is taken next to the bars, since the peak may be far off and in other light.
        int edge = firstTrough;
        float threshold = line[peak] - ONSET * (line[peak] - darkest);
        if (line[edge] >= threshold) {
            return false;
        }
        while (line[edge] < threshold) {
            edge -= inward;
        }
        float paper = paperBeyond(edge, -inward, spacing, threshold);
        threshold = paper - ONSET * (paper - darkest);
        while (edge != firstTrough && line[edge + inward] >= threshold) {
            edge += inward;
        }
        int outer = edge;
        float floor = paper - 1.5f * ONSET * (paper - darkest);
        while (outer >= 0 && outer < length && line[outer] >= floor && Math.abs(outer - edge) < 4 * spacing) {
            outer -= inward;
        }
        border.turn = turn;
        border.position = edge + 0.5f + inward * 0.5f;
        border.paper = paper;
        border.quiet = Math.abs(outer - edge);
        border.contrast = paper - darkest;
        return border.quiet >= LEAST_QUIET * spacing;
    }

    /** The mean level from a third of the troughs' spacing beyond an edge to all of it, while that stays light. */
    private float paperBeyond(int edge, int outward, float spacing, float threshold) {
        float sum = line[edge];
        int count = 1;
        for (int step = 1, i = edge + outward; step <= spacing && i >= 0 && i < length; step++, i += outward) {
            if (3 * step <= spacing) {
                sum = Math.max(sum, line[i]);
            } else if (line[i] >= threshold) {
                sum += line[i];
                count++;
            }
        }
        return sum / count;
    }

    private void consider(Border opening, Border closing, int polarity) {
        int troughs = (closing.turn - opening.turn) / 2;
        float spacing = (closing.position - opening.position) / troughs;
        float quiet = Math.min(opening.quiet, closing.quiet) / spacing;
        float balance = Math.min(opening.contrast, closing.contrast) / Math.max(opening.contrast, closing.contrast);
        if (quiet < LEAST_QUIET || balance < 0.3f || troughs > Refit.MOST_MODULES / 2) {
            return;
        }
        int widest = 0;
        int travel = 0;
        for (int turn = opening.turn + 1; turn < closing.turn - 1; turn += 2) {
            widest = Math.max(widest, turns[turn + 2] - turns[turn]);
            travel += line[turns[turn + 1]] - line[turns[turn]];
        }
        float unevenness = widest / spacing;
        float promise = travel * Math.min(quiet, 1.5f) * balance / Math.max(unevenness - 1, 1);
        if (hasQuietWithin(opening, closing)) {
            promise *= PARTED;
        }
        if (unevenness > 5 || (spanCount == MOST_SPANS && promise <= spans[MOST_SPANS - 1].promise)) {
            return;
        }
        Span span = admit(promise);
        span.polarity = polarity;
        span.from = opening.position;
        span.to = closing.position;
        span.paperBefore = opening.paper;
        span.paperAfter = closing.paper;
        span.quiet = Math.min(opening.quiet, closing.quiet);
        span.troughs = troughs;
    }

    private boolean hasQuietWithin(Border opening, Border closing) {
        float quiet = 0.6f * Math.min(opening.quiet, closing.quiet);
        float paper = Math.min(opening.paper, closing.paper) - ONSET * Math.min(opening.contrast, closing.contrast);
        for (int side = 0; side < 2; side++) {
            Border[] borders = side == 0 ? openings : closings;
            for (int i = 0; i < (side == 0 ? openingCount : closingCount); i++) {
                Border inner = borders[i];
                float far = inner.position + (side == 0 ? -inner.quiet : inner.quiet);
                if (Math.min(far, inner.position) > opening.position
                        && Math.max(far, inner.position) < closing.position
                        && inner.quiet > quiet
                        && inner.paper > paper) {
                    return true;
                }
            }
        }
        return false;
    }

    private Span admit(float promise) {
        spanCount = Math.min(spanCount + 1, MOST_SPANS);
        int rank = spanCount - 1;
        Span span = spans[rank];
        for (; rank > 0 && spans[rank - 1].promise < promise; rank--) {
            spans[rank] = spans[rank - 1];
        }
        spans[rank] = span;
        span.promise = promise;
        return span;
    }
}
