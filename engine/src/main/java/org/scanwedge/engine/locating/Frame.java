package org.scanwedge.engine.locating;

/** The grey pixels of one frame, borrowed for one call. Whole coordinates are the centres of pixels, and y runs down. */
final class Frame {
    /** A sampled level is a grey level times this. */
    static final int UNIT = 16;

    /** A line goes on so far beyond the last centre, so that its samples cover all of a quiet zone that the border ends. */
    private static final float SLACK = 0.75f;

    private static final byte[] NONE = {};
    private static final int FRACTION_BITS = 15;
    private static final float ONE = 1 << FRACTION_BITS;

    /** Whether it is a still picture, and not one of a video. */
    final boolean isStill;

    byte[] grey = NONE;
    int offset;
    int width;
    int height;
    int stride;

    /** How many levels have been sampled, which is the measure of work on a frame. */
    long sampled;

    Frame(boolean isStill) {
        this.isStill = isStill;
    }

    void borrow(byte[] pixels, int first, int columns, int rows, int bytesPerRow) {
        grey = pixels;
        offset = first;
        width = columns;
        height = rows;
        stride = bytesPerRow;
        sampled = 0;
    }

    void release() {
        grey = NONE;
    }

    boolean contains(float x, float y) {
        return x > -0.5f && y > -0.5f && x < width - 0.5f && y < height - 0.5f;
    }

    /** How far a line goes from a point, in a direction of unit length, until it leaves the frame. */
    float reach(float x, float y, float dx, float dy) {
        return Math.min(reach(x, dx, width - 1), reach(y, dy, height - 1));
    }

    private static float reach(float from, float pace, int last) {
        return (pace > 0 ? last + SLACK - from : from + SLACK) / Math.max(Math.abs(pace), 1e-6f);
    }

    /** Adds to {@code sums} the levels at even steps along a line. Beyond the border, its pixels go on. */
    void addLine(float x, float y, float dx, float dy, int count, int[] sums) {
        sampled += count;
        int atX = Math.round(x * ONE);
        int atY = Math.round(y * ONE);
        int stepX = Math.round(dx * ONE);
        int stepY = Math.round(dy * ONE);
        // Just short of the last pixel, so that each place has one to its right and one below.
        int lastX = Math.max(0, ((width - 1) << FRACTION_BITS) - 1);
        int lastY = Math.max(0, ((height - 1) << FRACTION_BITS) - 1);
        int toRight = width > 1 ? 1 : 0;
        int toBelow = height > 1 ? stride : 0;
        byte[] pixels = grey;
        for (int i = 0; i < count; i++, atX += stepX, atY += stepY) {
            int inX = atX < 0 ? 0 : atX > lastX ? lastX : atX;
            int inY = atY < 0 ? 0 : atY > lastY ? lastY : atY;
            int at = offset + (inY >> FRACTION_BITS) * stride + (inX >> FRACTION_BITS);
            // Between four pixels, with weights of 8 bits.
            int right = (inX >> (FRACTION_BITS - 8)) & 0xFF;
            int down = (inY >> (FRACTION_BITS - 8)) & 0xFF;
            int above = (pixels[at] & 0xFF) * (256 - right) + (pixels[at + toRight] & 0xFF) * right;
            at += toBelow;
            int below = (pixels[at] & 0xFF) * (256 - right) + (pixels[at + toRight] & 0xFF) * right;
            sums[i] += (above * (256 - down) + below * down) >> 12;
        }
    }
}
