package org.scanwedge.recordings.capture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.scanwedge.recordings.capture.ChannelProfile.Span;

/** Recognises scan sense: a steady signal whose edges come between the symbols of the bar signal, and part them. */
final class ScanSense {
    /** A mirror's period varies by less than this share. */
    private static final double JITTER = 0.1;

    /** A beam that rests on part of a label turns round among bars now and then. */
    private static final double MOST_MISFITS = 0.2;

    private ScanSense() {}

    /** {@return the number of scans into which a signal parts the symbols, or 0 if it is not scan sense} */
    static int scansParted(ChannelProfile candidate, ChannelProfile bars) {
        double[] edges = candidate.edgeTimes();
        if (edges.length < 2 || !isSteady(edges)) {
            return 0;
        }
        double known = candidate.edges() > edges.length ? edges[edges.length - 1] : Double.POSITIVE_INFINITY;
        double sweep = IntStream.range(1, edges.length)
                .mapToDouble(i -> edges[i] - edges[i - 1])
                .max()
                .orElseThrow();
        int symbols = 0;
        int misfits = 0;
        int scans = 0;
        int lastScan = -1;
        for (Span symbol : bars.symbols()) {
            if (symbol.to() < known) {
                int scan = edgesBefore(edges, symbol.from());
                symbols++;
                boolean inSweep = symbol.from() > edges[0] - sweep && symbol.to() < edges[edges.length - 1] + sweep;
                misfits += inSweep && scan == edgesBefore(edges, symbol.to()) ? 0 : 1;
                scans += scan == lastScan ? 0 : 1;
                lastScan = scan;
            }
        }
        // A scan may cross a few labels. With more, this is something slower, such as the good-read light.
        return misfits <= MOST_MISFITS * symbols && 3 * scans >= symbols && scans > 1 ? scans : 0;
    }

    /** Whole periods are compared, since scan sense may be a square wave or a short pulse. */
    private static boolean isSteady(double[] edges) {
        int unsteady = 0;
        for (int i = 3; i < edges.length; i++) {
            double period = edges[i] - edges[i - 2];
            unsteady += Math.abs(period - (edges[i - 1] - edges[i - 3])) > JITTER * period ? 1 : 0;
        }
        return 4 * unsteady < edges.length;
    }

    private static int edgesBefore(double[] edges, double time) {
        int found = Arrays.binarySearch(edges, time);
        return found < 0 ? -found - 1 : found;
    }
}
