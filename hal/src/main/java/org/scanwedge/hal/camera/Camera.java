package org.scanwedge.hal.camera;

import java.io.IOException;

/** Something that gives frames. */
interface Camera {
    /** {@return what the log calls it} */
    String name();

    /**
     * Gives its frames and news to the queue, on the calling thread, until it has ended or the queue is closed.
     *
     * @throws IOException if it can never work; its message is for users
     */
    void film(FrameQueue queue) throws IOException;

    /** {@return for how long a lack of frames says nothing of what is in view} */
    int blindMs();

    /** Called several times a second, on another thread, since a read has no timeout. */
    default void watch(long nowMs) {}

    /** Lets go of the device, once the queue is closed. Called on another thread. */
    default void close() {}
}
