package org.scanwedge.recordings.picture;

import java.util.stream.DoubleStream;

/**
 * The parallelogram that a label's bars fill.
 *
 * @param along the direction of the bars
 * @param bars where they begin and end, as distances from the crossing
 * @param withCreases the same, reaching across a crease at either end
 * @param flawless whether all lines across the bars are alike
 */
record BarField(Crossing crossing, Point along, Range bars, Range withCreases, boolean flawless) {
    record Range(double from, double to) {
        double size() {
            return to - from;
        }

        double at(double share) {
            return from + share * size();
        }
    }

    /** {@return the rows that the bars cover between two distances} */
    Range rows(double from, double to) {
        double[] corners = DoubleStream.of(from, to)
                .flatMap(distance -> DoubleStream.of(0, crossing.length())
                        .map(place -> crossing.start()
                                .plus(crossing.direction(), place)
                                .plus(along, distance)
                                .y()))
                .sorted()
                .toArray();
        return new Range(corners[0], corners[3]);
    }

    Range rows() {
        return rows(bars.from(), bars.to());
    }

    /** {@return whether most of the rows that meet the bars cross them all, and fairly squarely} */
    boolean isLevel() {
        double rise = Math.abs(crossing.direction().y()) * crossing.length();
        return Math.abs(along.y()) > 0.9 && 3 * rise < Math.abs(along.y()) * bars.size();
    }

    Point middle() {
        return crossing.middle().plus(along, bars.at(0.5));
    }

    boolean contains(Point point, double margin) {
        Point offset = point.plus(crossing.start(), -1);
        Point direction = crossing.direction();
        double place = offset.dot(along.perpendicular()) / direction.dot(along.perpendicular());
        double distance = offset.dot(direction.perpendicular()) / along.dot(direction.perpendicular());
        return place > -margin
                && place < crossing.length() + margin
                && distance > bars.from() - margin
                && distance < bars.to() + margin;
    }
}
