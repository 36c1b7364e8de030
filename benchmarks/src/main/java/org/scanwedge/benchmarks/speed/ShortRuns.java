package org.scanwedge.benchmarks.speed;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** Gives JMH's own command line the runs of benchmarks/run, as its defaults take eight minutes for each workload. */
@Fork(1)
@Warmup(iterations = Jmh.WARM_UPS, time = Jmh.ITERATION_MS, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = Jmh.ITERATIONS, time = Jmh.ITERATION_MS, timeUnit = TimeUnit.MILLISECONDS)
public abstract class ShortRuns {}
