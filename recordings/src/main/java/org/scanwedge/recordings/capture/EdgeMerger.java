package org.scanwedge.recordings.capture;

import org.scanwedge.hal.scans.ScanCutter;

/**
 * Turns the edges of the bar signal into elements, and cuts them at each edge of scan sense. Either signal may lag behind
 * the other, so edges wait here until they can be put in the order of time.
 */
final class EdgeMerger {
    private static final int CAPACITY = 1 << 16;

    private final ScanCutter cutter;
    private final CountUnit unit;
    private final boolean darkIsHigh;
    private final double start;
    private final boolean timed;
    private final Queue bars = new Queue();
    private final Queue sense = new Queue();
    private double elementStart;
    private boolean dark;
    private boolean anyBarEdge;

    private static final class Queue {
        private final double[] times = new double[CAPACITY];
        private int first;
        private int size;

        void add(double time) {
            times[(first + size++) % CAPACITY] = time;
        }

        double peek() {
            return size > 0 ? times[first] : Double.POSITIVE_INFINITY;
        }

        double take() {
            double time = times[first];
            first = (first + 1) % CAPACITY;
            size--;
            return time;
        }
    }

    EdgeMerger(ScanCutter cutter, CountUnit unit, boolean darkIsHigh, double start, boolean timed) {
        this.cutter = cutter;
        this.unit = unit;
        this.darkIsHigh = darkIsHigh;
        this.start = start;
        this.timed = timed;
        elementStart = start;
    }

    void barEdge(double time, boolean rising) {
        dark = anyBarEdge ? dark : rising != darkIsHigh;
        anyBarEdge = true;
        bars.add(time);
        merge();
    }

    void senseEdge(double time) {
        sense.add(time);
        merge();
    }

    void finish(double end) {
        while (bars.size + sense.size > 0) {
            takeEarliest();
        }
        endElement(end);
        cutter.cut();
    }

    private void merge() {
        while ((bars.size > 0 && sense.size > 0) || bars.size == CAPACITY || sense.size == CAPACITY) {
            takeEarliest();
        }
    }

    private void takeEarliest() {
        if (sense.peek() <= bars.peek()) {
            endElement(sense.take());
            cutter.cut();
        } else {
            endElement(bars.take());
            dark = !dark;
        }
    }

    private void endElement(double time) {
        long startMs = timed ? Math.round(1e9 * (elementStart - start)) / 1_000_000 : ScanCutter.NO_TIME;
        cutter.add(unit.count(time - elementStart), dark, startMs);
        elementStart = Math.max(elementStart, time);
    }
}
