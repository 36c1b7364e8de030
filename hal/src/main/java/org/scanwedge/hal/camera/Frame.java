package org.scanwedge.hal.camera;

/** A buffer for one frame's grey levels, row after row. It belongs to one thread at a time. */
final class Frame implements FrameQueue.Entry {
    byte[] grey = {};
    int width;
    int height;

    /** The time since the last frame that was decoded. */
    long gapMs;

    /** How many frames were dropped since that one. */
    long dropped;

    long arrivalMs;

    @Override
    public long arrivalMs() {
        return arrivalMs;
    }
}
