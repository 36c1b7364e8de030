package org.scanwedge.engine.deblur;

import org.scanwedge.engine.edges.Levels;

/** A busy stretch of a line between two quiet ones, which may be a symbol. Positions are in samples. Mutable and reused. */
final class Span {
    /** 1 for dark bars, and -1 for light ones. Levels are multiplied by it, so that paper is high. */
    int polarity;

    /** Where the level leaves that of the paper, and where it returns. */
    float from;

    float to;

    /** The paper's level at those ends, and how far it goes on at the end that has less. */
    float paperBefore;

    float paperAfter;
    float quiet;

    /** The dark stretches that can be told apart. */
    int troughs;

    /** How much it is like a symbol, beside the other spans of its line. */
    float promise;

    float length() {
        return to - from;
    }

    boolean overlaps(Span other) {
        return Math.min(to, other.to) > Math.max(from, other.from);
    }

    void copyFrom(Span other) {
        polarity = other.polarity;
        from = other.from;
        to = other.to;
        paperBefore = other.paperBefore;
        paperAfter = other.paperAfter;
        quiet = other.quiet;
        troughs = other.troughs;
        promise = other.promise;
    }

    /**
     * Fills a profile with the span and its quiet zones. A symbol is about half ink, which tells how dark ink is.
     */
    void normalise(Levels levels, Profile profile) {
        int[] samples = levels.raw();
        int first = (int) from;
        int end = (int) to;
        int middle = (first + end) / 2;
        float paperSlope = (paperAfter - paperBefore) / length();
        float early = paperBefore + paperSlope * length() / 4 - mean(samples, first, middle);
        float late = paperAfter - paperSlope * length() / 4 - mean(samples, middle, end);
        float depth = Math.max((early + late) / 2, 1);
        // The halves differ in their share of ink as well as in their light, so only half of the difference counts.
        float depthSlope = Math.max(-depth / 2, Math.min(late - early, depth / 2)) / length();
        int margin = (int) Math.min(2 * quiet, length() / 3);
        int low = Math.max(first - margin, 0);
        int high = Math.min(end + margin, levels.length());
        profile.clear(low);
        for (int i = low; i < high; i++) {
            int within = Math.max(first, Math.min(i, end));
            float below = paperBefore + paperSlope * (within - first) - polarity * samples[i];
            profile.add(below / (2 * (depth + depthSlope * (within - middle))) + Profile.PAPER);
        }
        profile.straightenLevels(first, end);
    }

    private float mean(int[] samples, int first, int end) {
        long sum = 0;
        for (int i = first; i < end; i++) {
            sum += samples[i];
        }
        return (float) (polarity * sum) / (end - first);
    }
}
