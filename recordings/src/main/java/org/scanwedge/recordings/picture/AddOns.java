package org.scanwedge.recordings.picture;

/** Joins to a label the short run of bars close beside it, since the decoder must see the two on one line. */
final class AddOns {
    /** In mean elements of about 1.6X. An add-on begins within 12X, covers the place at 16X, and ends within 59X. */
    private static final double WIDEST_GAP = 9;

    private static final double WITHIN = 10;
    private static final double FARTHEST = 45;

    /** Two digits have 13, of which blur may merge some. */
    private static final int FEWEST_ELEMENTS = 10;

    private AddOns() {}

    static BarField joinedTo(BarField field, Greys greys) {
        Crossing own = field.crossing();
        double before = reach(field, own.direction().times(-1), greys);
        double after = reach(field, own.direction(), greys);
        if (before + after == 0) {
            return field;
        }
        double length = before + own.length() + after;
        Crossing both = new Crossing(
                own.start().plus(own.direction(), -before),
                own.direction(),
                length,
                (int) (length / own.pitch()),
                false);
        // An add-on's bars begin below its digits, so the first rows show the label without it.
        return new BarField(both, field.along(), field.bars(), field.withCreases(), false);
    }

    /** {@return how far an add-on reaches beyond one end of the label, or 0 if there is none} */
    private static double reach(BarField field, Point outwards, Greys greys) {
        double pitch = field.crossing().pitch();
        Point end = field.middle().plus(outwards, field.crossing().length() / 2);
        Point probe = end.plus(outwards, WITHIN * pitch);
        if (!greys.contains(probe)) {
            return 0;
        }
        Crossing run = Crossing.through(greys, probe, outwards, (int) Math.ceil(4 * pitch));
        double gap = run.start().plus(end, -1).dot(outwards);
        double reach = gap + run.length();
        boolean fits = gap < WIDEST_GAP * pitch && reach > WITHIN * pitch && reach < FARTHEST * pitch;
        return fits && run.elements() >= FEWEST_ELEMENTS && new BarPattern(greys, run, field.along()).isSolid()
                ? reach
                : 0;
    }
}
