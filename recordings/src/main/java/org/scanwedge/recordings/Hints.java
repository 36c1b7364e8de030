package org.scanwedge.recordings;

import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.recordings.capture.Channels;

/**
 * What a user says of recordings, where their content cannot tell.
 *
 * @param samples whether rows of numbers are light levels, not counts
 * @param protocol the serial protocol that the file is a dump of, if it is one
 */
public record Hints(
        Channels channels, boolean samples, @Nullable Protocol protocol) {
    public static final Hints NONE = new Hints(new Channels(null, null, false), false);

    public Hints(Channels channels, boolean samples) {
        this(channels, samples, null);
    }
}
