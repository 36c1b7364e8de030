package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A benchmark's place in its workload, which it goes round and round. */
@State(Scope.Thread)
public abstract class Round {
    Workload loaded = new Workload();
    int[][] scans = new int[0][];
    long timeMs;
    private int[] gapsMs = new int[0];
    private int at = -1;

    /** Takes a name for {@link Workload#named}. */
    void load(String workload, boolean sampled) throws IOException {
        loaded = Workload.named(workload);
        if (loaded.isSampled() != sampled) {
            throw new IOException(workload + " is for the benchmarks of " + (sampled ? "counts" : "samples"));
        }
        scans = loaded.scans();
        gapsMs = loaded.gapsMs();
    }

    /** Whether the scan at hand is the first of a pass. */
    boolean beginsPass() {
        return gapsMs[at] == Workload.PAUSE_MS;
    }

    /** Moves on to the next scan, books its counts, and returns its index. */
    int next(Work work) {
        at = at + 1 == scans.length ? 0 : at + 1;
        timeMs += gapsMs[at];
        work.scans++;
        work.counts += scans[at].length;
        return at;
    }
}
