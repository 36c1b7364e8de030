package org.scanwedge.recordings.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scanwedge.hal.scans.IdleGaps;
import org.scanwedge.hal.scans.QuietZoneFinder;

/**
 * What the edges of one channel look like, as one method finds them: whether it carries bars, which level is light, and when
 * its symbols pass.
 */
final class ChannelProfile implements EdgeFinder.EdgeSink {
    /** The elements looked at together, of which the last {@link #OVERLAP} are looked at again with the next. */
    private static final int STRETCH = 4096;

    private static final int OVERLAP = 1024;
    private static final int MAX_TRIALS = 64;
    private static final int MAX_SYMBOL_TRIALS = 32;
    private static final int MAX_SYMBOLS = 1024;
    private static final int MAX_KEPT_EDGES = 8192;

    /** The elements of the shortest symbol, ITF of two digits. */
    private static final int SHORTEST_SYMBOL = 17;

    /** A clock's like elements differ by less than this share of their width. */
    private static final double IRREGULAR = 0.15;

    /** The time from a symbol's first bar to its last. */
    record Span(double from, double to) {}

    private final int channel;
    private final String name;
    private final EdgeFinder.Method method;
    private final Trial trial;
    private final IdleGaps gaps = new IdleGaps();
    private final List<Span> symbols = new ArrayList<>();
    private double[] edgeTimes = new double[16];
    private double[] widths = new double[16];
    private int length;
    private double stretchStart;
    private double lastEdge;
    private boolean high;
    private long edges;
    private long symbolEdges;
    private double symbolTime;
    private int trials;
    private int symbolsRead;
    private String label = "";

    /** Votes for light being high, less those for low. */
    private long readsHigh;

    private long quietZonesHigh;

    ChannelProfile(int channel, String name, EdgeFinder.Method method, double start, Trial trial) {
        this.channel = channel;
        this.method = method;
        this.name = name;
        this.trial = trial;
        stretchStart = start;
        lastEdge = start;
    }

    @Override
    public void edge(double time, boolean rising) {
        if (edges < MAX_KEPT_EDGES) {
            edgeTimes = edges < edgeTimes.length ? edgeTimes : Arrays.copyOf(edgeTimes, 2 * edgeTimes.length);
            edgeTimes[(int) edges] = time;
        }
        edges++;
        addElement(time, !rising);
        if (length == STRETCH) {
            examine(STRETCH - OVERLAP);
            System.arraycopy(widths, STRETCH - OVERLAP, widths, 0, OVERLAP);
            length = OVERLAP;
        }
    }

    void finish(double end) {
        addElement(end, !high);
        examine(length);
    }

    private void addElement(double end, boolean wasHigh) {
        widths = length < widths.length ? widths : Arrays.copyOf(widths, 2 * length);
        widths[length++] = end - lastEdge;
        lastEdge = end;
        high = wasHigh;
    }

    private boolean isHigh(int element) {
        return high == ((length - 1 - element) % 2 == 0);
    }

    /** Looks for symbols behind the first so many elements. */
    private void examine(int elements) {
        long before = symbolEdges;
        int symbolEnd = 0;
        for (int i = 0; i < elements; i++) {
            stretchStart += widths[i];
            if (i >= symbolEnd && i + SHORTEST_SYMBOL < length && QuietZoneFinder.leads(widths, i)) {
                symbolEnd = noteSymbol(i);
            }
        }
        if (length > SHORTEST_SYMBOL && (trials == 0 || symbolEdges > before) && trials++ < MAX_TRIALS) {
            tryBothWays();
        }
    }

    /** Returns the index of the element that ends the run of bars. */
    private int noteSymbol(int quietZone) {
        gaps.reset();
        double duration = 0;
        double variation = 0;
        int end = quietZone + 1;
        for (; end < length && gaps.add(widths[end]) == IdleGaps.Kind.NARROW; end++) {
            duration += widths[end];
            variation += end - 2 > quietZone ? Math.abs(widths[end] - widths[end - 2]) : 0;
        }
        int elements = end - quietZone - 1;
        if (elements >= SHORTEST_SYMBOL && variation > IRREGULAR * duration) {
            symbolEdges += elements;
            symbolTime += duration;
            quietZonesHigh += isHigh(quietZone) ? 1 : -1;
            if (symbols.size() < MAX_SYMBOL_TRIALS) {
                symbolsRead += trial.read(counts(quietZone, Math.min(end + 1, length)), false)
                                .isEmpty()
                        ? 0
                        : 1;
            }
            if (symbols.size() < MAX_SYMBOLS) {
                symbols.add(new Span(stretchStart, stretchStart + duration));
            }
        }
        return end;
    }

    private void tryBothWays() {
        int[] counts = counts(0, length);
        for (boolean lightIsHigh : new boolean[] {true, false}) {
            String data = trial.read(counts, isHigh(0) != lightIsHigh);
            if (!data.isEmpty()) {
                readsHigh += lightIsHigh ? 1 : -1;
                label = label.isEmpty() ? data : label;
            }
        }
    }

    private int[] counts(int from, int to) {
        return Arrays.stream(widths, from, to).mapToInt(countUnit()::count).toArray();
    }

    int channel() {
        return channel;
    }

    EdgeFinder.Method method() {
        return method;
    }

    /** {@return how many of the first symbols were read on trial, each by itself} */
    int symbolsRead() {
        return symbolsRead;
    }

    String name() {
        return name;
    }

    long edges() {
        return edges;
    }

    /** {@return the data of a label that was read on trial, or nothing} */
    String label() {
        return label;
    }

    /** {@return the share of the edges that lie in what look like symbols} */
    double barShare() {
        return (double) symbolEdges / (double) Math.max(1, edges);
    }

    boolean isGroundHigh() {
        return (readsHigh != 0 ? readsHigh : quietZonesHigh) > 0;
    }

    CountUnit countUnit() {
        return CountUnit.suiting(usualWidth());
    }

    /** {@return the time that an element takes: the mean of those in symbols, or else the median} */
    double usualWidth() {
        return symbolEdges > 0
                ? symbolTime / (double) symbolEdges
                : Arrays.stream(widths, 0, length).sorted().toArray()[length / 2];
    }

    /** {@return the first symbols} */
    List<Span> symbols() {
        return symbols;
    }

    /** {@return the times of the first edges} */
    double[] edgeTimes() {
        return Arrays.copyOf(edgeTimes, (int) Math.min(edges, MAX_KEPT_EDGES));
    }
}
