package org.scanwedge.simulator.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanwedge.hal.scans.Picture;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Passes scans on, and keeps them until it is stopped, so that they can be looked at again if nothing was read. That serves
 * a pipe as well as a file, and costs a recording that reads only the copying before its first message. Of a long recording
 * it keeps the busiest stretches, which are the likeliest to cross bars.
 */
final class Tape implements ScanConsumer {
    /** The most counts and samples that are kept, which bounds the time of a diagnosis too. */
    private static final int CAPACITY = 250_000;

    /** Enough scans in a row to confirm a label. */
    private static final int STRETCH_SCANS = 12;

    /** What it takes to keep one call, in counts. */
    private static final int CALL = 12;

    /** Samples are compared this far apart, so that soft edges count for more than the grain does. */
    private static final int STEP = 4;

    private static final int MOST_FRAMES = 8;

    /** One pixel in so many tells how busy a frame is. */
    private static final int FRAME_STEP = 7;

    private final ScanConsumer consumer;
    private final Queue<Stretch> kept =
            new PriorityQueue<>(Comparator.comparingDouble((Stretch stretch) -> stretch.busyness)
                    .thenComparingLong(stretch -> -stretch.number));
    private Stretch last = new Stretch(0);
    private long size;
    private boolean recording = true;

    private static final class Stretch {
        final long number;
        final List<Consumer<ScanConsumer>> calls = new ArrayList<>();
        int scans;
        long size;

        /** The sum, over its scans, of the counts in each, or of the mean squared step between samples. */
        double busyness;

        Stretch(long number) {
            this.number = number;
        }
    }

    Tape(ScanConsumer consumer) {
        this.consumer = consumer;
    }

    /** Forgets what was kept, and keeps no more. */
    void stop() {
        recording = false;
        kept.clear();
        last.calls.clear();
    }

    /** How many scans are kept. */
    long scans() {
        return last.scans + kept.stream().mapToLong(stretch -> stretch.scans).sum();
    }

    @Override
    public void begin(long timeMs) {
        if (recording) {
            nextScan();
            keep(to -> to.begin(timeMs), 0, 0);
        }
        consumer.begin(timeMs);
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        if (recording && last.size < CAPACITY) {
            int[] copy = Arrays.copyOfRange(counts, offset, offset + length);
            keep(to -> to.counts(copy, 0, length), length, length);
        }
        consumer.counts(counts, offset, length);
    }

    @Override
    public void end() {
        keep(ScanConsumer::end, 0, 0);
        consumer.end();
    }

    @Override
    public void abandon() {
        keep(ScanConsumer::abandon, 0, 0);
        consumer.abandon();
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        if (recording) {
            nextScan();
            int[] copy = Arrays.copyOfRange(samples, offset, offset + length);
            keep(to -> to.samples(timeMs, copy, 0, length), length, roughness(copy));
        }
        consumer.samples(timeMs, samples, offset, length);
    }

    /** A frame is a stretch by itself. It counts for so much that a few are kept, and no more than 16 MB of them. */
    @Override
    public void frame(long timeMs, byte[] grey, int offset, int width, int height, int stride) {
        if (recording) {
            endStretch();
            last.scans++;
            byte[] copy = Arrays.copyOfRange(grey, offset, offset + (height - 1) * stride + width);
            int[] spread = IntStream.range(0, copy.length / FRAME_STEP)
                    .map(i -> copy[i * FRAME_STEP] & 0xFF)
                    .toArray();
            keep(
                    to -> to.frame(timeMs, copy, 0, width, height, stride),
                    Math.max(CAPACITY / MOST_FRAMES, copy.length / 64),
                    roughness(spread));
        }
        consumer.frame(timeMs, grey, offset, width, height, stride);
    }

    /** Of several pages, the first is kept. */
    @Override
    public void picture(long timeMs, Picture picture) {
        if (recording && last.scans == 0) {
            nextScan();
            keep(to -> to.picture(timeMs, picture), CAPACITY / 2, 0);
        }
        consumer.picture(timeMs, picture);
    }

    private static double roughness(int[] samples) {
        double squares = 0;
        for (int i = STEP; i < samples.length; i += STEP) {
            double step = (double) samples[i] - samples[i - STEP];
            squares += step * step;
        }
        return squares / Math.max(samples.length, 1);
    }

    private void nextScan() {
        if (last.scans == STRETCH_SCANS) {
            endStretch();
        }
        last.scans++;
    }

    private void endStretch() {
        kept.add(last);
        size += last.size;
        while (size > CAPACITY) {
            size -= kept.remove().size;
        }
        last = new Stretch(last.number + 1);
    }

    private void keep(Consumer<ScanConsumer> call, int values, double busyness) {
        if (recording) {
            last.calls.add(call);
            last.size += values + CALL;
            last.busyness += busyness;
        }
    }

    /** Makes the calls that were kept again, in their order. */
    void play(ScanConsumer to) {
        Stream.concat(kept.stream().sorted(Comparator.comparingLong(stretch -> stretch.number)), Stream.of(last))
                .forEach(stretch -> stretch.calls.forEach(call -> call.accept(to)));
    }
}
