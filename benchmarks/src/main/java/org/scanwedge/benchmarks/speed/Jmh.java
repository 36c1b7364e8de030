package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.CompilerProfiler;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs one JMH benchmark on one workload, in a JVM of its own with the launcher's flags. */
final class Jmh {
    private static final TimeValue ITERATION = TimeValue.milliseconds(400);
    private static final int WARM_UPS = 5;
    static final int ITERATIONS = 10;

    /** More JIT compilation than this during the measurement means that the warm-up was too short. */
    private static final double MOST_COMPILING_MS = 400;

    /** Speeds are those of the fastest iteration, since other work on a machine only slows one; the rest are medians. */
    record Rates(double scansASecond, double nanosACount, double messagesAScan, double bytesAScan) {}

    private final Bench bench;
    private final Map<String, Rates> measured = new HashMap<>();

    Jmh(Bench bench) {
        this.bench = bench;
    }

    /** Measures once, however many tables show the result. */
    Rates rates(Class<?> benchmark, String method, String workload) throws IOException {
        String name = benchmark.getName() + "." + method;
        Rates rates = measured.get(name + " " + workload);
        if (rates == null) {
            rates = measure(name, workload);
            measured.put(name + " " + workload, rates);
        }
        return rates;
    }

    private Rates measure(String name, String workload) throws IOException {
        RunResult result = run(name, workload, bench.quick() ? 2 : WARM_UPS);
        if (!bench.quick() && secondary(result, "compiler.time.profiled").getScore() > MOST_COMPILING_MS) {
            result = run(name, workload, 4 * WARM_UPS);
        }
        return new Rates(
                result.getPrimaryResult().getStatistics().getMax(),
                1e9 / secondary(result, "counts").getStatistics().getMax(),
                median(secondary(result, "messages")) / median(result.getPrimaryResult()),
                median(secondary(result, "gc.alloc.rate.norm")));
    }

    private RunResult run(String name, String workload, int warmUps) throws IOException {
        Path log = bench.scratch().resolve("jmh.log");
        Options options = new OptionsBuilder()
                .include(Pattern.quote(name))
                .param("workload", workload)
                .forks(1)
                .jvmArgs("@" + bench.root().resolve("config/jvm.options"))
                .warmupIterations(warmUps)
                .warmupTime(ITERATION)
                .measurementIterations(bench.quick() ? 1 : ITERATIONS)
                .measurementTime(ITERATION)
                .addProfiler(GCProfiler.class)
                .addProfiler(CompilerProfiler.class)
                .shouldFailOnError(true)
                .output(log.toString())
                .build();
        try {
            return new Runner(options).runSingle();
        } catch (RunnerException e) {
            throw new IOException(name + " failed: " + e.getMessage() + "\n" + Files.readString(log), e);
        }
    }

    private static Result<?> secondary(RunResult result, String label) {
        return Objects.requireNonNull(result.getSecondaryResults().get(label), label);
    }

    private static double median(Result<?> result) {
        return result.getStatistics().getPercentile(50);
    }
}
