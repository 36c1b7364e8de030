package org.scanwedge.recordings;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.scanwedge.hal.recording.Y4mReader;
import org.scanwedge.hal.scans.ScanConsumer;

/** Streams the frames of a Y4M file. */
final class VideoReader {
    private VideoReader() {}

    /** A recording that was stopped in the middle of a frame is good up to there, and gets only a warning. */
    static void read(String name, InputStream in, ScanConsumer consumer, Consumer<String> warnings) throws IOException {
        Y4mReader video = new Y4mReader(name, in);
        byte[] grey;
        try {
            grey = new byte[video.width() * video.height()];
        } catch (OutOfMemoryError e) {
            throw new IOException(name + ": a frame does not fit in memory; scale the video down, or raise -Xmx", e);
        }
        try {
            while (video.read(grey)) {
                consumer.frame(video.timeMs(), grey, 0, video.width(), video.height(), video.width());
            }
        } catch (EOFException e) {
            warnings.accept(String.valueOf(e.getMessage()));
        }
    }
}
