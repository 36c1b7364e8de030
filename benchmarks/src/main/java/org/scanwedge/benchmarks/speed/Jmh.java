package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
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
    static final int ITERATION_MS = 400;
    private static final TimeValue ITERATION = TimeValue.milliseconds(ITERATION_MS);
    static final int WARM_UPS = 5;
    static final int ITERATIONS = 10;

    /** More JIT compilation than this during the measurement means that the warm-up was too short. */
    private static final double MOST_COMPILING_MS = 400;

    /** Speeds are those of the fastest iteration, since other work on a machine only slows one; the rest are medians. */
    record Rates(double scansASecond, double nanosACount, double messagesAScan, double bytesAScan) {}

    private final Bench bench;
    private final Map<Job, Rates> measured = new HashMap<>();

    Jmh(Bench bench) {
        this.bench = bench;
    }

    /** What to measure. The flags come after the launcher's. */
    record Job(Class<?> benchmark, String method, String workload, Preset preset, List<String> jvmFlags) {}

    Rates rates(Class<?> benchmark, String method, String workload, Preset preset) throws IOException {
        return rates(new Job(benchmark, method, workload, preset, List.of()));
    }

    /** Measures once, however many tables show the result. */
    Rates rates(Job job) throws IOException {
        Rates rates = measured.get(job);
        if (rates == null) {
            rates = measure(job);
            measured.put(job, rates);
        }
        return rates;
    }

    private Rates measure(Job job) throws IOException {
        RunResult result = run(job, bench.quick() ? 2 : WARM_UPS);
        if (!bench.quick() && secondary(result, "compiler.time.profiled").getScore() > MOST_COMPILING_MS) {
            result = run(job, 4 * WARM_UPS);
        }
        double scans = median(secondary(result, "scans"));
        return new Rates(
                secondary(result, "scans").getStatistics().getMax(),
                1e9 / secondary(result, "counts").getStatistics().getMax(),
                median(secondary(result, "messages")) / scans,
                median(secondary(result, "gc.alloc.rate.norm")) * median(result.getPrimaryResult()) / scans);
    }

    private RunResult run(Job job, int warmUps) throws IOException {
        String name = job.benchmark.getName() + "." + job.method;
        Path log = bench.scratch().resolve("jmh.log");
        Options options = new OptionsBuilder()
                .include(Pattern.quote(name))
                .param("workload", job.workload)
                .param("preset", job.preset.name())
                .forks(1)
                .jvmArgs("@" + bench.root().resolve("config/jvm.options"))
                .jvmArgsAppend(job.jvmFlags.toArray(String[]::new))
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
