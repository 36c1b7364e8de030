package org.scanwedge.hal.camera;

/** When the next frame of a video is handed to the decoder. */
interface Pace {
    /**
     * Waits until the frame in hand is due.
     *
     * @param gapMs the time that the video states since the last frame
     * @param waitedMs how long its first byte was waited for
     */
    void awaitTurn(long gapMs, long waitedMs);

    /** A file plays at its own rate, and loses no frame. */
    final class OwnRate implements Pace {
        private final FrameQueue queue;
        private long dueMs;

        OwnRate(FrameQueue queue) {
            this.queue = queue;
            dueMs = queue.nowMs();
        }

        @Override
        public void awaitTurn(long gapMs, long waitedMs) {
            dueMs += gapMs;
            queue.pause(dueMs - queue.nowMs());
            queue.awaitTaken(Long.MAX_VALUE);
        }
    }

    /**
     * A pipe's writer may be a camera, which must be drained, or {@code cat}, whose frames should all be decoded. So the
     * decoder is waited for, but for at most half of the video's time, with which a camera's backlog always shrinks; and
     * not at all once the writer has had to be waited for, as a camera has.
     */
    final class Writer implements Pace {
        /** Covers the first frames, which are slow while the JVM compiles. */
        private static final int MOST_PATIENCE_MS = 3000;

        private final FrameQueue queue;
        private long patienceMs = MOST_PATIENCE_MS;

        Writer(FrameQueue queue) {
            this.queue = queue;
        }

        @Override
        public void awaitTurn(long gapMs, long waitedMs) {
            boolean live = gapMs > 0 && waitedMs > gapMs / 2;
            patienceMs = live ? 0 : Math.min(patienceMs + gapMs / 2, MOST_PATIENCE_MS);
            long beganMs = queue.nowMs();
            queue.awaitTaken(patienceMs);
            patienceMs = Math.max(0, patienceMs - (queue.nowMs() - beganMs));
        }
    }
}
