package org.scanwedge.recordings.picture;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.recordings.picture.BarField.Range;
import org.scanwedge.recordings.picture.BarPattern.Reach;

/** Finds what look like labels in a picture, at any angle. It decodes nothing. */
final class FieldFinder {
    private static final int MAX_FIELDS = 1024;

    /** Those of the shortest symbol, ITF of two digits. */
    private static final int FEWEST_ELEMENTS = 17;

    private static final int[] REDUCTIONS = {1, 4};

    /** Seen askew, a label's length is not square to its bars. These steps of angle are tried, each way. */
    private static final double SKEW_STEP = Math.toRadians(3);

    private static final int SKEW_STEPS = 10;

    private final Greys greys;
    private final List<BarField> fields = new ArrayList<>();

    /** In pixels along lines. It keeps the time for a picture full of stripes in proportion to its size. */
    private double workLeft;

    private FieldFinder(Greys greys) {
        this.greys = greys;
    }

    static List<BarField> find(Greys greys) {
        FieldFinder finder = new FieldFinder(greys);
        for (int reduction : REDUCTIONS) {
            finder.search(new Tiles(greys, reduction));
        }
        return finder.fields.stream()
                .map(field -> AddOns.joinedTo(field, greys))
                .toList();
    }

    private void search(Tiles tiles) {
        workLeft = 1e6 + (double) greys.width() * greys.height();
        for (int seed : tiles.seeds()) {
            if (workLeft < 0 || fields.size() == MAX_FIELDS) {
                return;
            }
            Point point = tiles.centre(seed);
            if (!tiles.isVisited(seed) && greys.contains(point) && !isKnown(point)) {
                grow(tiles, seed);
            }
        }
    }

    private boolean isKnown(Point point) {
        return fields.stream()
                .anyMatch(field -> field.contains(point, field.crossing().pitch()));
    }

    private void grow(Tiles tiles, int seed) {
        Crossing first = cross(tiles.centre(seed), tiles.across(seed), tiles);
        tiles.visit(first);
        if (!isLikeBars(first)) {
            return;
        }
        Point across = tiles.across(seed, first);
        Point along = across.perpendicular();
        Crossing crossing = cross(tiles.centre(seed), across, tiles);
        if (!isLikeBars(crossing) || !new BarPattern(greys, crossing.core(), along).isSolid()) {
            return;
        }
        BarField field = widen(measure(crossing, along), tiles);
        if (field.bars().size() > field.crossing().pitch() && isLargest(field)) {
            fields.removeIf(part -> field.contains(part.crossing().middle(), 0));
            fields.add(field);
        }
    }

    private BarField widen(BarField field, Tiles tiles) {
        Crossing longer = lengthen(field, tiles);
        return longer.equals(field.crossing()) ? field : widen(measure(longer, field.along()), tiles);
    }

    private boolean isLargest(BarField field) {
        return fields.stream()
                .filter(known -> known.contains(field.crossing().middle(), 0))
                .allMatch(known -> area(known) < area(field));
    }

    private static double area(BarField field) {
        return field.crossing().length() * field.bars().size();
    }

    private static boolean isLikeBars(Crossing crossing) {
        return crossing.elements() >= FEWEST_ELEMENTS && !crossing.regular();
    }

    private Crossing cross(Point point, Point direction, Tiles tiles) {
        Crossing crossing = Crossing.through(greys, point, direction, tiles.side());
        workLeft -= 16 * tiles.side() + 2 * crossing.length();
        return crossing;
    }

    /** A crossing may have left the bars early, or met a blot. Tries other heights and angles for more of the label. */
    private Crossing lengthen(BarField field, Tiles tiles) {
        Crossing best = field.crossing();
        Point middle = field.crossing().middle();
        for (int step = 0; step <= 2 * SKEW_STEPS; step++) {
            double skew = SKEW_STEP * (step % 2 == 0 ? step / 2 : -1 - step / 2);
            Point direction = field.along().perpendicular().turned(skew);
            for (double share : step == 0 ? new double[] {0.5, 0.2, 0.8} : new double[] {0.5}) {
                Crossing other = cross(middle.plus(field.along(), field.bars().at(share)), direction, tiles);
                if (other.elements() > best.elements() + 2 && new BarPattern(greys, other, field.along()).isSolid()) {
                    best = other;
                }
            }
        }
        return best;
    }

    private BarField measure(Crossing crossing, Point along) {
        BarPattern pattern = new BarPattern(greys, crossing, along);
        Reach back = pattern.follow(0, -1);
        Reach on = pattern.follow(0, 1);
        Range bars = new Range(back.distance(), on.distance());
        Range withCreases = new Range(
                pattern.acrossCrease(bars.from(), -1, bars.size()), pattern.acrossCrease(bars.to(), 1, bars.size()));
        workLeft -= 4 * crossing.elements() * (1 + bars.size() / crossing.pitch());
        return new BarField(crossing, along, bars, withCreases, back.flawless() && on.flawless());
    }
}
