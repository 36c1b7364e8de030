package org.scanwedge.view.history;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.scanwedge.hal.recording.RecordingWriter;
import org.scanwedge.view.history.KeptScan.Kind;

/** A history as a recording that {@code replay} reads. Its scans are held until they are written, or this is closed. */
public final class Download implements AutoCloseable {
    private final History history;
    private final KeptScan scan = new KeptScan();
    private final String ending;
    private final long end;
    private long first;

    /** Throws IllegalStateException, whose message is for users, if there is nothing to be had now. */
    public Download(History history) {
        if (!history.hold()) {
            throw new IllegalStateException("another download is under way");
        }
        this.history = history;
        end = history.next();
        first = end - 1;
        if (!history.describe(first, scan)) {
            history.letGo();
            throw new IllegalStateException("no scan has come since the page was opened");
        }
        ending = switch (scan.kind) {
            case COUNTS, CUT_SHORT -> ".scan";
            case SAMPLES -> ".pgm";
            case FRAME -> ".y4m";
        };
        KeptScan earlier = new KeptScan();
        while (history.describe(first - 1, earlier) && belongsWith(earlier, scan)) {
            first--;
        }
    }

    /** A file holds one kind of scan, and frames of one size. */
    private static boolean belongsWith(KeptScan earlier, KeptScan last) {
        return Math.abs(last.timeMs - earlier.timeMs) <= History.SPAN_MS
                && switch (last.kind) {
                    case COUNTS, CUT_SHORT -> earlier.kind == Kind.COUNTS || earlier.kind == Kind.CUT_SHORT;
                    case SAMPLES -> earlier.kind == Kind.SAMPLES;
                    case FRAME ->
                        earlier.kind == Kind.FRAME && earlier.width == last.width && earlier.height == last.height;
                };
    }

    /** That of the file's name, such as {@code .y4m}. */
    public String ending() {
        return ending;
    }

    public void writeTo(OutputStream out) throws IOException {
        try (RecordingWriter writer = new RecordingWriter("the download", out)) {
            for (long number = first; number < end; number++) {
                history.letGoBefore(number);
                if (history.read(number, scan)) {
                    scan.sendTo(writer);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public void close() {
        history.letGo();
    }
}
