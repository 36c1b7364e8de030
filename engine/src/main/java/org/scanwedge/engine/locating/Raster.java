package org.scanwedge.engine.locating;

/**
 * Lays the lines of a field. Each lies midway between earlier ones, and they differ in how they are taken, since no one
 * way suits every label.
 */
final class Raster {
    /** A line goes on beyond the bars by so many pitches, for their quiet zones. */
    private static final int MARGIN = 12;

    /** The rows that are averaged along the bars. Grey levels bear less noise than edges, and cost more than the rows. */
    private static final int ROWS_FOR_EDGES = 5;

    private static final int ROWS_FOR_GREY_LEVELS = 10;

    /** The samples in a pitch, as far as the pixels allow. Between two pixels, only one more is of any use. */
    private static final float SAMPLES_PER_PITCH = 9;

    /** Of so many lines, one is square to the bars, in case the region's slope was wrong. */
    private static final int SQUARED = 4;

    /** Of so many lines, one is rid of shade and one of glare. */
    private static final int LEVELLED = 5;

    /** Modules of under two pixels make no wider pitch. */
    private static final float FINEST_PITCH = 4;

    /** The sine of the angle within which bars may be upright. */
    private static final float UPRIGHT = 0.05f;

    private final Frame frame;
    private final LaidLine line = new LaidLine();
    private final Leveller leveller = new Leveller();
    private final Regridder regridder;

    Raster(Frame frame) {
        this.frame = frame;
        regridder = new Regridder(frame);
    }

    /**
     * Takes a line, which is borrowed until the next.
     *
     * @param number which, from 0
     * @param beside 0 for that line itself; from 1 for those that are taken in the same way, on each side of it in turn
     */
    LaidLine lay(BarField field, int site, long number, int beside, boolean greyLevels) {
        // Van der Corput's sequence: 1/2, 1/4, 3/4, 1/8 and so on.
        float share = (Long.reverse(number + 1) >>> 40) / (float) (1 << 24);
        int rows = greyLevels ? ROWS_FOR_GREY_LEVELS : ROWS_FOR_EDGES;
        float spacing = Math.min(Math.max(1, field.pitch / 4), field.halfHeight / rows);
        int bands = beside % 2 == 0 ? -beside / 2 : beside / 2 + 1;
        float v = (2 * share - 1) * field.halfHeight + bands * rows * spacing / 2;
        line.site = site;
        line.across = Math.round(v);
        line.searchesGreyLevels = greyLevels;
        float reach = field.halfLength + MARGIN * field.pitch;
        if (greyLevels || !frame.isStill || !redraw(field, v, reach)) {
            sample(field, v, reach, number, rows, spacing);
        }
        Profile profile = line.profile;
        line.mayLackMargins = frame.isStill && profile.count * profile.step < 2 * reach - 2 * Math.max(1, profile.step);
        return line;
    }

    private BarField pathAt(BarField field, float v) {
        line.path.copyFrom(field);
        line.path.crop(-field.halfLength, field.halfLength, v, v);
        return line.path;
    }

    private boolean redraw(BarField field, float v, float reach) {
        BarField path = pathAt(field, v);
        path.square();
        if (field.pitch > FINEST_PITCH || Math.abs(path.alongX * path.alongY) > UPRIGHT) {
            return false;
        }
        path.place(Math.round(path.x), Math.round(path.y), Math.round(path.alongX), Math.round(path.alongY));
        return regridder.redraw(path, reach, line.profile);
    }

    private void sample(BarField field, float v, float reach, long number, int rows, float spacing) {
        BarField path = pathAt(field, v);
        if (number % SQUARED == SQUARED - 1) {
            path.square();
        }
        float step = field.pitch < SAMPLES_PER_PITCH ? 0.5f : field.pitch / SAMPLES_PER_PITCH;
        line.profile.spanWithin(frame, path, 0, -reach, reach, step);
        line.profile.take(frame, path, 0, rows, spacing);
        if (number % LEVELLED == 2) {
            leveller.removeShade(line.profile, field.pitch);
        } else if (number % LEVELLED == LEVELLED - 1) {
            leveller.removeGlare(line.profile, field.pitch);
        }
    }
}
