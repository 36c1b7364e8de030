package org.scanwedge.recordings.capture;

import org.jspecify.annotations.Nullable;
import org.scanwedge.recordings.capture.EdgeFinder.EdgeSink;

/** Learns from all the levels of a channel how to find its edges. One with only two levels is a logic signal. */
final class Levels {
    private double first = Double.NaN;
    private double second = Double.NaN;
    private @Nullable StepSizes steps;

    void add(double level) {
        if (steps != null) {
            steps.add(level);
        } else if (Double.isNaN(first)) {
            first = level;
        } else if (level != first && Double.isNaN(second)) {
            second = level;
        } else if (level != first && level != second) {
            steps = new StepSizes();
        }
    }

    EdgeFinder edgeFinder(EdgeSink edges) {
        if (steps != null) {
            return steps.slopeDetector(edges);
        }
        return new EdgeFinder() {
            private double last = first;

            @Override
            public void level(double time, double level) {
                if (level != last) {
                    edges.edge(time, level > last);
                    last = level;
                }
            }
        };
    }
}
