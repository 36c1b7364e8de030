package org.scanwedge.recordings.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.scanwedge.recordings.capture.EdgeFinder.Method;
import org.scanwedge.recordings.text.Cells;

/** Learns from all the levels of a channel how its edges may be found. One with only two levels is a logic signal. */
final class Levels {
    /** As shares of the swing. An open collector rises slowly, and is timed best near the level that it leaves. */
    private static final double[] THRESHOLDS = {0.5, 0.25, 0.75};

    private static final double HYSTERESIS = 0.12;

    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private boolean overRange;
    private boolean underRange;
    private @Nullable StepSizes steps;

    void add(double level) {
        if (Math.abs(level) < Cells.OVER_RANGE) {
            if (steps == null && lowest < highest && level != lowest && level != highest) {
                steps = new StepSizes();
            }
            lowest = level < lowest ? level : lowest;
            highest = level > highest ? level : highest;
        } else {
            overRange |= level > 0;
            underRange |= level < 0;
        }
        if (steps != null) {
            steps.add(clipped(level));
        }
    }

    /** {@return the ways that are worth a trial, the likeliest first} */
    List<Method> methods() {
        List<Method> methods = new ArrayList<>();
        if (steps == null) {
            methods.add(logic(level -> level > lowest));
        } else {
            methods.addAll(steps.slopeDetectors());
            double swing = highest - lowest;
            for (double share : THRESHOLDS) {
                methods.add(edges -> new SchmittTrigger(lowest + share * swing, HYSTERESIS * swing, edges));
            }
        }
        if (overRange || underRange) {
            methods.replaceAll(this::clipping);
        }
        // If one of the two levels is off the screen, what is left in range may be only the noise on the other.
        if (overRange) {
            methods.add(logic(level -> level >= Cells.OVER_RANGE));
        }
        if (underRange) {
            methods.add(logic(level -> level > -Cells.OVER_RANGE));
        }
        return methods;
    }

    private double clipped(double level) {
        return level > highest ? highest : level < lowest ? lowest : level;
    }

    private Method clipping(Method method) {
        return edges -> new EdgeFinder() {
            private final EdgeFinder finder = method.start(edges);

            @Override
            public void level(double time, double level) {
                finder.level(time, lowest > highest ? 0 : clipped(level));
            }

            @Override
            public void finish() {
                finder.finish();
            }
        };
    }

    private static Method logic(DoublePredicate isHigh) {
        return edges -> new EdgeFinder() {
            private boolean started;
            private boolean high;

            @Override
            public void level(double time, double level) {
                boolean now = isHigh.test(level);
                if (started && now != high) {
                    edges.edge(time, now);
                }
                started = true;
                high = now;
            }
        };
    }
}
