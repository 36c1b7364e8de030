package org.scanwedge.engine.locating;

/** Evens out the light along a line, where it changes by more than the bars' contrast can bear. */
final class Leveller {
    /** In pitches. Three blocks are wider than any element, so they hold both paper and ink. */
    private static final float BLOCK = 1.5f;

    /** What is more times darker than the brightest paper is print, and must not become a quiet zone. */
    private static final int DEEPEST_SHADE = 3;

    /** The most by which faded bars are made darker. Blank paper's grain is too. */
    private static final int MOST_GAIN = 6;

    private static final int MOST_BLOCKS = 1024;
    private static final int WHITE = 1 << 12;

    private final int[] paper = new int[MOST_BLOCKS + 1];
    private final int[] ink = new int[MOST_BLOCKS + 1];
    private final int[] spare = new int[MOST_BLOCKS + 1];
    private int block;
    private int last;

    /** Divides each level by that of the paper near it. */
    void removeShade(Profile line, float pitch) {
        findPaper(line, pitch);
        for (int i = 0; i < line.count; i++) {
            line.levels[i] = (int) (WHITE * (line.levels[i] / at(paper, i)));
        }
    }

    /** Stretches each level between those of the paper and the ink near it, as glare fades bars and spares spaces. */
    void removeGlare(Profile line, float pitch) {
        findPaper(line, pitch);
        findEnvelope(line, -1, ink);
        float leastContrast = (float) line.contrast(0, line.count) / MOST_GAIN + 1;
        for (int i = 0; i < line.count; i++) {
            float light = at(paper, i);
            line.levels[i] =
                    WHITE - (int) (WHITE * (light - line.levels[i]) / Math.max(light - at(ink, i), leastContrast));
        }
    }

    private void findPaper(Profile line, float pitch) {
        block = Math.max(Math.round(BLOCK * pitch / line.step), line.count / MOST_BLOCKS + 1);
        last = Math.max(0, line.count - 1) / block;
        findEnvelope(line, 1, paper);
        int brightest = 0;
        for (int i = 0; i <= last; i++) {
            brightest = Math.max(brightest, paper[i]);
        }
        for (int i = 0; i <= last; i++) {
            paper[i] = Math.max(paper[i], brightest / DEEPEST_SHADE + 1);
        }
    }

    /** The upper envelope, or for a sign of -1 the lower. It is a closing, which follows a slope of light without lag. */
    private void findEnvelope(Profile line, int sign, int[] envelope) {
        for (int i = 0; i <= last; i++) {
            int most = Integer.MIN_VALUE;
            for (int at = i * block; at < Math.min((i + 1) * block, line.count); at++) {
                most = Math.max(most, sign * line.levels[at]);
            }
            envelope[i] = most;
        }
        for (int i = 0; i <= last; i++) {
            spare[i] = Math.max(envelope[i], Math.max(envelope[Math.max(i - 1, 0)], envelope[Math.min(i + 1, last)]));
        }
        for (int i = 0; i <= last; i++) {
            envelope[i] = sign * Math.min(spare[i], Math.min(spare[Math.max(i - 1, 0)], spare[Math.min(i + 1, last)]));
        }
    }

    private float at(int[] envelope, int index) {
        float place = Math.max(0, Math.min((index + 0.5f) / block - 0.5f, last));
        int before = (int) place;
        return envelope[before] + (place - before) * (envelope[Math.min(before + 1, last)] - envelope[before]);
    }
}
