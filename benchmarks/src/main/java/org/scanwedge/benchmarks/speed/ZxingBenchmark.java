package org.scanwedge.benchmarks.speed;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.scanwedge.benchmarks.readrate.ZxingRows;
import org.scanwedge.engine.Settings;
import org.scanwedge.simulator.Encoders;

/** ZXing's three row readers on rows that were drawn, and reversed, beforehand. It stops at a row's first symbol. */
@State(Scope.Thread)
public class ZxingBenchmark {
    private static final double PIXELS_IN_A_MODULE = 3;

    private final ZxingRows zxing = new ZxingRows(Encoders.on(Settings.defaults()));
    private ZxingRows.Row[] rows = new ZxingRows.Row[0];

    @Setup
    public void draw(Round round) {
        rows = Arrays.stream(round.scans)
                .map(scan -> ZxingRows.Row.ofCounts(scan, PIXELS_IN_A_MODULE))
                .toArray(ZxingRows.Row[]::new);
    }

    @Benchmark
    public void rows(Round round, Work work) {
        work.messages += zxing.readsAnything(rows[round.next(work)]) ? 1 : 0;
    }
}
