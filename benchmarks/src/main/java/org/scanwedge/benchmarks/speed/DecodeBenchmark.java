package org.scanwedge.benchmarks.speed;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;

/** Counts or samples in memory to wedge strings. */
@State(Scope.Thread)
public class DecodeBenchmark extends ShortRuns {
    private final Decoder decoder = new Decoder(Settings.defaults(), this::type);
    private int messages;
    private int typed;

    @Setup
    public void configure(Symbologies symbologies) {
        decoder.configure(symbologies.preset.settings());
    }

    @Benchmark
    public int counts(CountsRound round, Work work) {
        int[] scan = round.scans[round.next(work)];
        decoder.scan(round.timeMs, scan);
        return book(work);
    }

    /** A whole round: lines differ so much in cost that an iteration must not see only some of them. */
    @Benchmark
    public int samples(LinesRound round, Work work) {
        for (int i = 0; i < round.scans.length; i++) {
            int[] line = round.scans[round.next(work)];
            // A sensor's pause is no absence, so the next picture of the same product would cost too little.
            if (round.beginsPass()) {
                decoder.forgetLabels();
            }
            decoder.scanSamples(round.timeMs, line, 0, line.length);
        }
        return book(work);
    }

    /** A line that is new to the decoder, as each is in a scene that keeps changing. */
    @Benchmark
    public int newLine(LinesRound round, Work work) {
        int[] line = round.scans[round.next(work)];
        decoder.reset();
        decoder.scanSamples(round.timeMs, line, 0, line.length);
        return book(work);
    }

    private void type(Message message) {
        CharSequence wedge = message.wedge();
        for (int i = 0; i < wedge.length(); i++) {
            typed += wedge.charAt(i);
        }
        messages++;
    }

    private int book(Work work) {
        work.messages += messages;
        messages = 0;
        return typed;
    }
}
