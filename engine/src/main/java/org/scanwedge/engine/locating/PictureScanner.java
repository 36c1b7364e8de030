package org.scanwedge.engine.locating;

import java.util.List;

/**
 * Reads every label of a still picture. All regions are tried by their edges first, which is cheap, and the best of those
 * that are left then by their grey levels.
 */
public final class PictureScanner {
    /** The lines for a region of full promise. */
    private static final int LINES_FOR_EDGES = 16;

    private static final int LINES_FOR_GREY_LEVELS = 8;

    /** The lines that a region may get besides, next to those that show a symbol. */
    private static final int MOST_EXTRA_LINES = 16;

    /** The picture's searches of grey levels end when so many in a row have shown nothing. */
    private static final int FRUITLESS_SEARCHES = 12;

    private static final float LEAST_PROMISE = 0.2f;

    /** A region that shows rows of a stacked symbol is swept from so many of its lines. */
    private static final int MOST_SWEEPS = 4;

    private static final int LINES_TO_LOOK_AGAIN = 7;

    /** ISO/IEC 15416 measures on ten lines, within the middle 80% of the bars' height. */
    private static final int LINES_TO_MEASURE = 10;

    private static final float MEASURED_HEIGHT = 0.8f;

    /** In pitches: an add-on of five digits and its gap. */
    private static final int LONGEST_NEIGHBOUR = 36;

    /** The levels that may be sampled to locate at one scale, and to read in one pass: so many, and one for each pixel. */
    private static final long LEAST_WORK = 2_000_000;

    /** What is left of a region beside a label is tried if it is so many pitches long, and so many high. */
    private static final int SHORTEST_REST = 12;

    private static final int LOWEST_REST = 2;

    private final LineReader reader;
    private final boolean measures;
    private final Frame frame = new Frame(true);
    private final Surveyor surveyor = new Surveyor(frame);
    private final Outliner outliner = new Outliner(frame, surveyor);
    private final Locator locator = new Locator(frame, surveyor, outliner);
    private final Raster raster = new Raster(frame);
    private final Finds finds = new Finds(outliner);
    private final Candidates untried = new Candidates(2 * Finds.CAPACITY);
    private final Candidates unread = new Candidates(Finds.CAPACITY);
    private final BarField field = new BarField();
    private final BarField rest = new BarField();
    private final RowSweep rows;
    private int site;
    private int searchesLeft;

    /** One that {@code measures} lays more lines over each label that it has read, from which its print can be graded. */
    public PictureScanner(LineReader reader, boolean measures) {
        this.measures = measures;
        this.reader = reader;
        rows = new RowSweep(frame, raster, outliner, reader);
    }

    /** Returns the labels in the order in which they are to be sent. They are borrowed until the next picture. */
    public Finds scan(byte[] grey, int offset, int width, int height, int stride) {
        frame.borrow(grey, offset, width, height, stride);
        try {
            long work = LEAST_WORK + (long) width * height;
            finds.clear();
            unread.clear();
            site = 0;
            locator.locate(untried, 1, 2, 0, work, reader.seeksLowRows());
            searchesLeft = FRUITLESS_SEARCHES;
            readAll(untried, false, work);
            readAll(unread, true, work);
        } finally {
            frame.release();
        }
        finds.sort();
        return finds;
    }

    private void readAll(Candidates candidates, boolean greyLevels, long work) {
        long limit = frame.sampled + work;
        while (candidates.count() > 0 && frame.sampled < limit && searchesLeft > 0 && !finds.isFull()) {
            field.copyFrom(candidates.get(0));
            candidates.remove(0);
            if (field.promise < LEAST_PROMISE || carve(candidates)) {
                continue;
            }
            int known = finds.count();
            long before = frame.sampled;
            if (read(greyLevels)) {
                carve(candidates);
            } else if (!greyLevels) {
                unread.add(field);
            }
            // Only what is fruitless counts, so that a full sheet is read to its end.
            if (finds.count() > known) {
                limit += frame.sampled - before;
                searchesLeft = FRUITLESS_SEARCHES;
            }
        }
    }

    /** Lays lines in the field until one confirms a label. Returns whether one did. */
    private boolean read(boolean greyLevels) {
        reader.forget();
        site++;
        int known = finds.count();
        int lines = Math.round(field.promise * (greyLevels ? LINES_FOR_GREY_LEVELS : LINES_FOR_EDGES));
        if (!lay(field, lines, greyLevels)) {
            return false;
        }
        for (int index = known, end = finds.count(); index < end; index++) {
            lookAgain(finds.get(index), greyLevels);
        }
        for (int index = known; measures && index < finds.count(); index++) {
            measure(finds.get(index).outline, greyLevels);
        }
        return true;
    }

    /** Lays longer lines over all the height of a label that may have a neighbour, or be a part of a longer one. */
    private void lookAgain(Find find, boolean greyLevels) {
        if (find.mayPair || find.symbol.structure().canBeCut()) {
            rest.copyFrom(find.outline);
            rest.halfLength += Math.max(rest.halfLength, LONGEST_NEIGHBOUR * rest.pitch);
            lay(rest, LINES_TO_LOOK_AGAIN, greyLevels);
        }
    }

    private void measure(BarField label, boolean greyLevels) {
        for (int number = 0; number < LINES_TO_MEASURE; number++) {
            float v = MEASURED_HEIGHT * label.halfHeight * (2f * number / (LINES_TO_MEASURE - 1) - 1);
            LaidLine line = raster.layPlain(label, site, v, greyLevels);
            reader.read(line);
            collect(line);
        }
    }

    /** Returns whether a line confirmed a label, and then lays no more. */
    private boolean lay(BarField bars, int lines, boolean greyLevels) {
        int extra = MOST_EXTRA_LINES;
        int sweeps = greyLevels ? 0 : MOST_SWEEPS;
        for (int number = 0; number < lines && searchesLeft > 0; number++) {
            // Where a line shows a symbol, those beside it are the likeliest to confirm it, until two in a row do not.
            int chances = 1;
            for (int beside = 0; chances > 0 && (beside == 0 || extra-- > 0); beside++) {
                LaidLine line = raster.lay(bars, site, number, beside, greyLevels);
                boolean promising = reader.read(line);
                if (collect(line) || (rows.isCalledFor() && sweeps-- > 0 && sweep())) {
                    return true;
                }
                searchesLeft -= greyLevels && !promising ? 1 : 0;
                chances = promising ? 2 : chances - 1;
            }
        }
        return false;
    }

    private boolean sweep() {
        LaidLine confirming = rows.sweep(frame.sampled + LEAST_WORK);
        return confirming != null && collect(confirming);
    }

    private boolean collect(LaidLine line) {
        boolean found = false;
        List<Sighting> sightings = reader.sightings();
        for (int i = 0; i < sightings.size(); i++) {
            if (sightings.get(i).isNew) {
                finds.add(sightings.get(i), line, rows);
                found = true;
            }
        }
        return found;
    }

    /**
     * If a label that was read lies in the field, lists what is left on each side of it, since labels that lie close
     * make one region. Returns whether it did.
     */
    private boolean carve(Candidates candidates) {
        for (int index = 0; index < finds.count(); index++) {
            BarField label = finds.get(index).outline;
            float u = field.u(label.x, label.y);
            float v = field.v(label.x, label.y);
            float left = Math.max(u - label.halfLength, -field.halfLength);
            float right = Math.min(u + label.halfLength, field.halfLength);
            float top = Math.max(v - label.halfHeight, -field.halfHeight);
            float bottom = Math.min(v + label.halfHeight, field.halfHeight);
            if (Math.abs(field.turnTo(label)) > BarField.PARALLEL
                    && right - left > Math.min(field.halfLength, label.halfLength) / 2
                    && bottom - top > Math.min(field.halfHeight, label.halfHeight) / 2) {
                offer(candidates, -field.halfLength, field.halfLength, -field.halfHeight, top - field.pitch);
                offer(candidates, -field.halfLength, field.halfLength, bottom + field.pitch, field.halfHeight);
                offer(candidates, -field.halfLength, left - field.pitch, top, bottom);
                offer(candidates, right + field.pitch, field.halfLength, top, bottom);
                return true;
            }
        }
        return false;
    }

    private void offer(Candidates candidates, float left, float right, float top, float bottom) {
        if (right - left > SHORTEST_REST * field.pitch && bottom - top > LOWEST_REST * field.pitch) {
            rest.copyFrom(field);
            rest.crop(left, right, top, bottom);
            if (surveyor.survey(rest)) {
                candidates.add(rest);
            }
        }
    }
}
