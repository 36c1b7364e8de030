package org.scanwedge.benchmarks.speed;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What a benchmark got done, which JMH turns into rates. */
@State(Scope.Thread)
@AuxCounters
public class Work {
    /** Counts, or samples. */
    public long counts;

    public long scans;

    public long messages;
}
