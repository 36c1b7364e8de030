package org.scanwedge.recordings.capture;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** The channels that an instrument recorded, as levels in time. It can be played any number of times. */
public interface Capture {
    int MAX_CHANNELS = 256;

    /** Takes levels. Those of one channel come in the order of time, and different channels keep roughly in step. */
    @FunctionalInterface
    interface LevelSink {
        void level(int channel, double time, double level);
    }

    List<String> channels();

    /** {@return whether times are in seconds, and not in an unknown unit} */
    boolean isTimed();

    /**
     * Gives every sample of an analogue channel, and at least the first level and each change of a logic channel.
     *
     * @param progress is told the share that is done
     * @return the time at which the capture ends
     */
    double play(LevelSink sink, DoubleConsumer progress) throws IOException;

    /** {@return what, as playing showed, is wrong with the capture itself, in words for users} */
    default Optional<Flaw> flaw() {
        return Optional.empty();
    }

    /** {@return the time from one sample to the next, once it has been played; 0 if it holds only the changes} */
    default double samplePeriod() {
        return 0;
    }
}
