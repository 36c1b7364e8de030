package org.scanwedge.simulator.optics;

import java.util.Random;
import java.util.function.LongConsumer;
import org.scanwedge.hal.scans.ScanConsumer;

/** Presents labels to a beam, pass after pass, with a pause between them. */
public final class Operator {
    /** Longer than the default {@code reread-ms}, so that a label presented twice is sent twice. */
    public static final int PAUSE_MS = 600;

    private final ScanHead beam;
    private final Random random;
    private final ScanConsumer consumer;
    private final LongConsumer scansDone;
    private long done;
    private long nowMs;

    public Operator(ScanHead beam, Random random, ScanConsumer consumer, LongConsumer scansDone) {
        this.beam = beam;
        this.random = random;
        this.scansDone = scansDone;
        this.consumer = consumer;
    }

    public void present(Print print, Conditions conditions, int scans) {
        for (int i = 0; i < scans; i++) {
            beam.scan(print, conditions, nowMs, i, scans, random).sendTo(consumer);
            scansDone.accept(++done);
        }
        nowMs += (long) scans * beam.periodMs() + PAUSE_MS;
    }
}
