package org.scanwedge.recordings.picture;

/** A place in a picture, or a direction, in pixels to the right and down. */
record Point(double x, double y) {
    Point plus(Point direction, double distance) {
        return new Point(x + direction.x * distance, y + direction.y * distance);
    }

    Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    Point turned(double radians) {
        return new Point(x * Math.cos(radians) - y * Math.sin(radians), x * Math.sin(radians) + y * Math.cos(radians));
    }

    Point perpendicular() {
        return new Point(-y, x);
    }

    double dot(Point other) {
        return x * other.x + y * other.y;
    }
}
