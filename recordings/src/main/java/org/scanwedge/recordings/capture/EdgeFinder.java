package org.scanwedge.recordings.capture;

/** Turns the levels of one channel into edges, which rise and fall in turn. */
interface EdgeFinder {
    @FunctionalInterface
    interface EdgeSink {
        void edge(double time, boolean rising);
    }

    /** One way to find a channel's edges, for each pass over it. */
    @FunctionalInterface
    interface Method {
        EdgeFinder start(EdgeSink edges);
    }

    void level(double time, double level);

    /** Gives the edges that were held back. */
    default void finish() {}
}
