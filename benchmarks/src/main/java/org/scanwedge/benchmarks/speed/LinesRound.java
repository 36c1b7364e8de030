package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A round of a sensor's lines. A folder of .pgm files may be named too, and a worst line with any seed. */
@State(Scope.Thread)
public class LinesRound extends Round {
    @Param({
        "MIXED_SAMPLED",
        "BLURRED_SAMPLED",
        "EMPTY_SAMPLED",
        "BLURRED_STARTS#1",
        "BLURRED_HEADS#1",
        "BLURRED_SYMBOLS#1",
        "BLURRED_ITF#1",
        "BLURRED_CODE39#1",
        "BLURRED_TEXT#1",
        "BLURRED_STRIPES#1",
        "BLURRED_GRILLES#1"
    })
    public String workload = "";

    @Setup
    public void load() throws IOException {
        load(workload, true);
    }
}
