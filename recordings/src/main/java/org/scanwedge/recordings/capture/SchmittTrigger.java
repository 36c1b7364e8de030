package org.scanwedge.recordings.capture;

/** Finds edges where a signal crosses a fixed level, as a logic input does. It needs no slope to be as steep as another. */
final class SchmittTrigger implements EdgeFinder {
    private final double threshold;
    private final double hysteresis;
    private final EdgeSink edges;
    private double lastLevel = Double.NaN;
    private double lastTime;
    private double leastInterval = Double.POSITIVE_INFINITY;
    private double crossing;
    private boolean high;

    /** A crossing counts once the signal is {@code hysteresis} beyond the threshold. */
    SchmittTrigger(double threshold, double hysteresis, EdgeSink edges) {
        this.threshold = threshold;
        this.hysteresis = hysteresis;
        this.edges = edges;
    }

    @Override
    public void level(double time, double level) {
        if (Double.isNaN(lastLevel)) {
            high = level > threshold;
            lastTime = time;
        } else if (level > threshold != lastLevel > threshold) {
            // Where only changes are listed, the level before held until about a sample ago.
            crossing = time - Math.min(time - lastTime, leastInterval) * (level - threshold) / (level - lastLevel);
        }
        if (high ? level < threshold - hysteresis : level > threshold + hysteresis) {
            high = !high;
            edges.edge(crossing, high);
        }
        leastInterval = time > lastTime ? Math.min(leastInterval, time - lastTime) : leastInterval;
        lastLevel = level;
        lastTime = time;
    }
}
