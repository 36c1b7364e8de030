package org.scanwedge.engine.locating;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Passes over a stacked symbol as a beam would: from a line that showed one row, down to the symbol's foot and then up to
 * its head, in steps that put a few lines on every row.
 */
final class RowSweep {
    private static final float LINES_PER_ROW = 3.5f;

    /** A separator hides the rows from fewer lines in a row than this. */
    private static final int MOST_MISSES = 5;

    /** The ground is further from the rows' middle level than this share of their contrast. */
    private static final float GROUND = 0.25f;

    /** In X: a line that is a little aslant may still touch a label so far from its ends, when its middle has left it. */
    private static final float ROW_END = 16;

    /** In X. */
    private static final float PITCH = 2;

    private final Frame frame;
    private final Raster raster;
    private final Outliner outliner;
    private final LineReader reader;
    private final BarField firstRow = new BarField();

    /** The field that was swept last, from the highest line that showed a row to the lowest. */
    private final BarField swept = new BarField();

    /** Of the levels of its first line. */
    private int contrast;

    private int middle;

    RowSweep(Frame frame, Raster raster, Outliner outliner, LineReader reader) {
        this.frame = frame;
        this.raster = raster;
        this.outliner = outliner;
        this.reader = reader;
    }

    /** Whether the last line showed a row of a label that has not been read. */
    boolean isCalledFor() {
        Row row = reader.row();
        return row != null && row.isNew;
    }

    /**
     * Sweeps the symbol of the row that the last line showed.
     *
     * @param limit no line is begun once so many levels of the frame have been sampled
     * @return the line that confirmed a label, if one did
     */
    @Nullable
    LaidLine sweep(long limit) {
        LaidLine first = raster.last();
        Row row = Objects.requireNonNull(reader.row());
        int site = first.site;
        float origin = first.across;
        float module = row.module * first.profile.step;
        float step = Math.max(1, row.height * module / LINES_PER_ROW);
        swept.copyFrom(first.path);
        swept.crop(first.u(row.from), first.u(row.to), 0, 0);
        swept.pitch = PITCH * module;
        firstRow.copyFrom(swept);
        float top = 0;
        float bottom = 0;
        for (int way = 1; way >= -1; way -= 2) {
            for (int steps = 0, misses = 0; misses < MOST_MISSES && frame.sampled < limit; steps++) {
                float v = way * steps * step;
                LaidLine line = raster.layThin(swept, site, origin, v, way < 0 || steps > 0);
                if (steps == 0) {
                    measureInk(line.profile);
                } else if (!frame.contains(swept.x(0, v), swept.y(0, v)) || isBlank(line.profile, module)) {
                    break;
                }
                reader.read(line);
                misses = reader.row() == null ? misses + 1 : 0;
                top = misses == 0 ? Math.min(top, v) : top;
                bottom = misses == 0 ? Math.max(bottom, v) : bottom;
                if (hasConfirmed()) {
                    swept.crop(-swept.halfLength, swept.halfLength, top, bottom + step / 2);
                    return line;
                }
            }
        }
        return null;
    }

    private boolean hasConfirmed() {
        List<Sighting> sightings = reader.sightings();
        boolean any = false;
        for (int i = 0; i < sightings.size(); i++) {
            any |= sightings.get(i).isNew;
        }
        return any;
    }

    private void measureInk(Profile row) {
        int first = row.index(-swept.halfLength);
        int end = row.index(swept.halfLength);
        contrast = row.contrast(first, end);
        middle = row.brightest(first, end) - contrast / 2;
    }

    /** Blur can leave a separator an even grey, but the ground is as light or as dark as anything in the rows. */
    private boolean isBlank(Profile line, float module) {
        float half = Math.max(swept.halfLength - ROW_END * module, ROW_END * module / 2);
        int first = line.index(-half);
        int end = line.index(half);
        int brightest = line.brightest(first, end);
        int darkest = brightest - line.contrast(first, end);
        return darkest > middle + GROUND * contrast || brightest < middle - GROUND * contrast;
    }

    /** Outlines a label that a line has confirmed, with all its rows if that line ended a sweep. Returns whether it did. */
    boolean outline(Sighting sighting, LaidLine line, BarField outline) {
        outliner.outline(sighting, line, outline);
        boolean stacked = line.adjoinsLast && sighting.isWhole && reader.row() != null;
        if (stacked) {
            outline.stretchOver(swept);
            outliner.fitHeight(firstRow);
            outline.stretchOver(firstRow);
        }
        return stacked;
    }
}
