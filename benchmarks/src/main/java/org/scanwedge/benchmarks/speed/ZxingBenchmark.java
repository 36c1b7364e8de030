package org.scanwedge.benchmarks.speed;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.scanwedge.benchmarks.readrate.ZxingRows;

/** ZXing's row readers on rows that were drawn, and reversed, beforehand. It stops at a row's first symbol. */
@State(Scope.Thread)
public class ZxingBenchmark extends ShortRuns {
    private static final double PIXELS_IN_A_MODULE = 3;

    private ZxingRows zxing = new ZxingRows(Preset.DEFAULT.symbologies());
    private ZxingRows.Row[] rows = new ZxingRows.Row[0];

    @Setup
    public void draw(CountsRound round, Symbologies symbologies) {
        zxing = new ZxingRows(symbologies.preset.symbologies());
        rows = Arrays.stream(round.scans)
                .map(scan -> ZxingRows.Row.ofCounts(scan, PIXELS_IN_A_MODULE))
                .toArray(ZxingRows.Row[]::new);
    }

    @Benchmark
    public void rows(CountsRound round, Work work) {
        work.messages += zxing.readsAnything(rows[round.next(work)]) ? 1 : 0;
    }
}
