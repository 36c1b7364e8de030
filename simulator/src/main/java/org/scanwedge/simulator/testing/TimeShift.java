package org.scanwedge.simulator.testing;

/** Shifts times, so that the first is a given one. */
final class TimeShift {
    private long latestMs;
    private long shiftMs;
    private boolean begun;

    TimeShift(long firstMs) {
        latestMs = firstMs;
    }

    long apply(long timeMs) {
        shiftMs = begun ? shiftMs : latestMs - timeMs;
        begun = true;
        latestMs = Math.max(latestMs, timeMs + shiftMs);
        return timeMs + shiftMs;
    }

    long latestMs() {
        return latestMs;
    }
}
