package org.scanwedge.engine.locating;

/** Follows the bars of a label up and down to their ends, and tells a crease from a gap between copies. */
final class Outliner {
    /** Lines are compared at so many places at most. They need not show every bar, as long as they show the same. */
    private static final int MOST_LEVELS = 160;

    /** The likeness at which a line still shows the same bars. */
    private static final float ALIKE = 0.6f;

    /** A line is compared with one up to this many steps back, so that the bars may change slowly. */
    private static final int LAG = 3;

    /** A line with less than this share of the bars' energy is blank paper. */
    private static final float BLANK = 0.03f;

    /** A gap is searched for print in so many parts of its length, since text is shorter than its label. */
    private static final int PARTS = 8;

    /** Text shows on this many lines, and a speck on fewer. */
    private static final int PRINT_LINES = 3;

    /** A crease is at most this share of the height of the bars on both sides. */
    private static final float WIDEST_CREASE = 1 / 3f;

    private final Frame frame;
    private final Surveyor surveyor;
    private final Profile own = new Profile(MOST_LEVELS);
    private Profile recent = new Profile(MOST_LEVELS);
    private Profile line = new Profile(MOST_LEVELS);

    Outliner(Frame frame, Surveyor surveyor) {
        this.frame = frame;
        this.surveyor = surveyor;
    }

    /** Makes a field the outline of a label that a line showed, with its length from start to stop. */
    void outline(Sighting sighting, LaidLine laid, BarField field) {
        field.copyFrom(laid.path);
        if (sighting.isWhole) {
            float start = laid.u(sighting.start);
            float stop = laid.u(sighting.stop);
            field.crop(Math.min(start, stop), Math.max(start, stop), 0, 0);
        }
        if (sighting.stop < sighting.start) {
            field.reverse();
        }
        surveyor.straighten(field, 0, 2 * field.pitch);
        fitHeight(field);
    }

    /** Makes a field as high as the bars are that its middle line crosses. */
    void fitHeight(BarField field) {
        takeOwn(field);
        field.crop(-field.halfLength, field.halfLength, follow(field, -1), follow(field, 1));
    }

    private void takeOwn(BarField field) {
        own.span(-field.halfLength, field.halfLength, field.pitch / 2);
        own.take(frame, field, 0, 2, stride(field));
        recent.spanLike(own);
        line.spanLike(own);
    }

    private static float stride(BarField field) {
        return Math.max(1, field.pitch / 2);
    }

    /** The height at which the bars end, going one way. */
    private float follow(BarField field, int way) {
        float stride = way * stride(field);
        float least = BLANK * own.slopeProduct(own, 0, own.count, 2);
        System.arraycopy(own.levels, 0, recent.levels, 0, own.count);
        for (int steps = 1; ; steps++) {
            float v = steps * stride;
            line.take(frame, field, v, 2, stride / 2);
            if (!frame.contains(field.x(0, v), field.y(0, v))
                    || line.slopeProduct(line, 0, line.count, 2) <= least
                    || line.likeness(recent, 0, line.count, 2) < ALIKE) {
                return v - stride / 2;
            }
            if (steps % LAG == 0) {
                Profile spare = recent;
                recent = line;
                line = spare;
            }
        }
    }

    /**
     * Whether two outlines with the same data are pieces of one label. Two copies have blank paper between them, and are
     * further apart than a crease is wide, or have their text there too.
     */
    boolean areOneLabel(BarField one, BarField other) {
        return one.turnTo(other) > 0 && areWithin(one, other, WIDEST_CREASE * 2 * (one.halfHeight + other.halfHeight));
    }

    /** Whether the second lies on the first, or above or below it with no blank paper between. */
    boolean areJoined(BarField one, BarField other) {
        return areWithin(one, other, 0);
    }

    private boolean areWithin(BarField one, BarField other, float widestCrease) {
        if (Math.abs(one.u(other.x, other.y)) > one.halfLength || Math.abs(one.turnTo(other)) < BarField.PARALLEL) {
            return false;
        }
        float apart = one.v(other.x, other.y);
        float gap = Math.abs(apart) - one.halfHeight - other.halfHeight;
        if (gap > one.halfLength + one.halfHeight + other.halfHeight) {
            return false;
        }
        takeOwn(one);
        float least = BLANK * own.slopeProduct(own, 0, own.count, 2);
        float stride = stride(one);
        boolean blank = false;
        int printed = 0;
        for (int step = 0; step * stride < gap; step++) {
            line.take(frame, one, Math.copySign(one.halfHeight + (step + 0.5f) * stride, apart), 2, stride / 2);
            blank |= line.slopeProduct(line, 0, line.count, 2) < least;
            printed += hasOtherPrint(least / PARTS) ? 1 : 0;
            if (blank && (gap > widestCrease || printed >= PRINT_LINES)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasOtherPrint(float least) {
        for (int part = 0; part < PARTS; part++) {
            int first = part * line.count / PARTS;
            int end = (part + 1) * line.count / PARTS;
            if (line.slopeProduct(line, first, end, 2) > least && line.likeness(own, first, end, 2) < ALIKE) {
                return true;
            }
        }
        return false;
    }
}
