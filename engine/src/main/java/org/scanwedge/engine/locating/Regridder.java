package org.scanwedge.engine.locating;

import java.util.Arrays;

/**
 * Draws again a label that a program drew with modules of under two pixels. Rounding to pixels moves its edges by up to
 * half a module, but they still keep to one even grid, which the whole row gives away.
 */
final class Regridder {
    /** The levels that are drawn for each pixel. */
    private static final int ENLARGEMENT = 4;

    private static final int MOST_PIXELS = 1024;

    /** The grid's trial modules differ by so many pixels over the label's length. */
    private static final float TRIAL_DRIFT = 0.1f;

    /** In natural log-odds against edges that fall on a grid by chance, well above the number of trials. */
    private static final float SIGNIFICANT = 13;

    /** A level this share of the contrast from black or white is still that. */
    private static final float PURE = 0.02f;

    private final Frame frame;
    private final Profile row = new Profile(MOST_PIXELS + 2);
    private final Profile nextRow = new Profile(MOST_PIXELS + 2);
    private final float[] edges = new float[MOST_PIXELS + 2];
    private int count;
    private boolean startsLight;
    private float module;
    private float origin;

    Regridder(Frame frame) {
        this.frame = frame;
    }

    /** Fills a line from the pixels in the middle of an upright field, if they are such a label's. Returns whether. */
    boolean redraw(BarField upright, float reach, Profile line) {
        row.spanWithin(frame, upright, 0, -reach, reach, 1);
        nextRow.spanLike(row);
        row.take(frame, upright, 0, 1, 0);
        nextRow.take(frame, upright, 1, 1, 0);
        boolean drawn = row.step == 1 && Arrays.equals(row.levels, 0, row.count, nextRow.levels, 0, row.count);
        if (!drawn || !findEdges() || !findGrid()) {
            return false;
        }
        line.span(row.u(-0.5f), row.u(row.count - 0.5f), 1f / ENLARGEMENT);
        for (int i = 0; i < count; i++) {
            edges[i] = ENLARGEMENT * (origin + module * Math.round((edges[i] - origin) / module));
        }
        draw(line);
        return true;
    }

    private void draw(Profile line) {
        int white = 255 * Frame.UNIT;
        int passed = 0;
        for (int i = 0; i < line.count; i++) {
            while (passed < count && edges[passed] <= i - 0.5f) {
                passed++;
            }
            float before = passed < count ? Math.min(1, edges[passed] - (i - 0.5f)) : 1;
            boolean light = (passed % 2 == 0) == startsLight;
            line.levels[i] = (int) (white * (light ? before : 1 - before));
        }
    }

    /** A pixel holds one edge at most, and its grey says where. Returns whether any element is under two pixels. */
    private boolean findEdges() {
        int darkest = Integer.MAX_VALUE;
        for (int i = 0; i < row.count; i++) {
            darkest = Math.min(darkest, row.levels[i]);
        }
        float contrast = Math.max(1, row.contrast(0, row.count));
        startsLight = row.levels[0] - darkest > contrast / 2;
        boolean light = startsLight;
        boolean fine = false;
        count = 0;
        for (int i = 0; i < row.count; i++) {
            float lightness = (row.levels[i] - darkest) / contrast;
            float unchanged = light ? lightness : 1 - lightness;
            if (unchanged < 1 - PURE) {
                fine |= count > 0 && i + unchanged - edges[count - 1] < 2 - PURE;
                edges[count++] = i + unchanged;
                light = !light;
            }
        }
        return fine;
    }

    /** Finds the module at which the edges, wound round a circle, leave the widest arc empty. */
    private boolean findGrid() {
        float best = SIGNIFICANT;
        float growth = 1 + TRIAL_DRIFT / (edges[count - 1] - edges[0]);
        for (float trial = 1.02f; trial < 2; trial *= growth) {
            long hit = 0;
            float sectorsPerPixel = Long.SIZE / trial;
            for (int i = 0; i < count; i++) {
                hit |= 1L << (int) (edges[i] * sectorsPerPixel);
            }
            frame.sampled += count / 4;
            int empty = 0;
            long arcs = ~hit;
            for (long longer = arcs; longer != 0; longer &= Long.rotateLeft(longer, 1)) {
                arcs = longer;
                empty++;
            }
            float odds = isRounding(hit, Long.SIZE - empty, sectorsPerPixel)
                    ? -count * (float) Math.log(1 - (float) empty / Long.SIZE)
                    : 0;
            if (odds > best) {
                best = odds;
                module = trial;
                origin = (Long.numberOfTrailingZeros(arcs) + 1 + (Long.SIZE - empty) / 2f) / sectorsPerPixel;
            }
        }
        return best > SIGNIFICANT;
    }

    /**
     * Rounding spreads edges over less than a pixel, or evenly over about one. Any whole numbers fit a grid of 2 or 1.5,
     * but on a few points that span the whole pixel.
     */
    private static boolean isRounding(long hit, int sectors, float sectorsPerPixel) {
        float spread = sectors / sectorsPerPixel;
        return sectors < Long.SIZE && (spread < 0.9f || (spread < 1.15f && 2 * Long.bitCount(hit) > sectors));
    }
}
