package org.scanwedge.engine.locating;

/** Evens out the light along a line, where it changes by more than the bars' contrast can bear. */
final class Leveller {
    /** In pitches. Three blocks are wider than any element, so one of them holds paper. */
    private static final float BLOCK = 1.5f;

    /** What is more times darker than the brightest paper is print, and must not become a quiet zone. */
    private static final int DEEPEST_SHADE = 3;

    /** White is taken to lie this share of the contrast above the brightest level. Nearer, the paper's grain would make bars. */
    private static final float HEADROOM = 0.01f;

    private static final int MOST_BLOCKS = 1024;
    private static final int WHITE = 1 << 12;

    private final int[] paper = new int[MOST_BLOCKS + 1];
    private final int[] spare = new int[MOST_BLOCKS + 1];
    private int block;
    private int last;

    /** Divides each level by that of the paper near it. */
    void removeShade(Profile line, float pitch) {
        findPaper(line, pitch);
        for (int i = 0; i < line.count; i++) {
            line.levels[i] = (int) (WHITE * (line.levels[i] / paperAt(i)));
        }
    }

    /**
     * Glare takes the same share off every level's distance from white. In the logarithm of that distance, faded bars are
     * as deep as the others.
     */
    void removeGlare(Profile line) {
        float white = line.brightest(0, line.count) + line.contrast(0, line.count) * HEADROOM + 1;
        for (int i = 0; i < line.count; i++) {
            line.levels[i] = (int) (-WHITE * Math.log(white - line.levels[i]));
        }
    }

    /** The upper envelope. It is a closing, which fills the bars and follows a slope of light without lag. */
    private void findPaper(Profile line, float pitch) {
        block = Math.max(Math.round(BLOCK * pitch / line.step), line.count / MOST_BLOCKS + 1);
        last = Math.max(0, line.count - 1) / block;
        for (int i = 0; i <= last; i++) {
            paper[i] = line.brightest(i * block, Math.min((i + 1) * block, line.count));
        }
        for (int i = 0; i <= last; i++) {
            spare[i] = Math.max(paper[i], Math.max(paper[Math.max(i - 1, 0)], paper[Math.min(i + 1, last)]));
        }
        int least = line.brightest(0, line.count) / DEEPEST_SHADE + 1;
        for (int i = 0; i <= last; i++) {
            int closed = Math.min(spare[i], Math.min(spare[Math.max(i - 1, 0)], spare[Math.min(i + 1, last)]));
            paper[i] = Math.max(closed, least);
        }
    }

    private float paperAt(int index) {
        float place = Math.max(0, Math.min((index + 0.5f) / block - 0.5f, last));
        int before = (int) place;
        return paper[before] + (place - before) * (paper[Math.min(before + 1, last)] - paper[before]);
    }
}
