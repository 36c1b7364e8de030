package org.scanwedge.recordings;

import org.scanwedge.recordings.capture.Channels;

/**
 * What a user says of recordings, where their content cannot tell.
 *
 * @param samples whether rows of numbers are light levels, not counts
 */
public record Hints(Channels channels, boolean samples) {
    public static final Hints NONE = new Hints(new Channels(null, null, false), false);
}
