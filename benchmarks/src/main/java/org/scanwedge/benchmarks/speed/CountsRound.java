package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A round of scans of counts. A folder of .scan files may be named too. */
@State(Scope.Thread)
public class CountsRound extends Round {
    @Param({
        "CODE128_FORWARD",
        "CODE128_BACKWARD",
        "CODE39_FORWARD",
        "CODE39_BACKWARD",
        "ITF_FORWARD",
        "ITF_BACKWARD",
        "MIXED",
        "EMPTY",
        "DAMAGED",
        "OPTIONAL",
        "MIXED_LONG",
        "EMPTY_LONG",
        "DAMAGED_LONG",
        "ZEROS",
        "EQUAL",
        "NOISE",
        "STARTS",
        "FALSE_ZONES",
        "FRAGMENTS",
        "LONG_FRAGMENTS",
        "REPEATS",
        "SHORT_SYMBOLS",
        "NEAR_TWINS",
        "SPECKS"
    })
    public String workload = "";

    @Setup
    public void load() throws IOException {
        load(workload, false);
    }
}
