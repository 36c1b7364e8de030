package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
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

    /** The medians of the iterations. */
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
            rates = run(name, workload);
            measured.put(name + " " + workload, rates);
        }
        return rates;
    }

    private Rates run(String name, String workload) throws IOException {
        Path log = bench.scratch().resolve("jmh.log");
        Options options = new OptionsBuilder()
                .include(Pattern.quote(name))
                .param("workload", workload)
                .forks(1)
                .jvmArgs("@" + bench.root().resolve("config/jvm.options"))
                .warmupIterations(bench.quick() ? 2 : 5)
                .warmupTime(ITERATION)
                .measurementIterations(bench.quick() ? 1 : 5)
                .measurementTime(ITERATION)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .output(log.toString())
                .build();
        try {
            RunResult result = new Runner(options).runSingle();
            double scans = median(result.getPrimaryResult());
            return new Rates(
                    scans,
                    1e9 / median(result, "counts"),
                    median(result, "messages") / scans,
                    median(result, "gc.alloc.rate.norm"));
        } catch (RunnerException e) {
            throw new IOException(name + " failed: " + e.getMessage() + "\n" + Files.readString(log), e);
        }
    }

    private static double median(RunResult result, String label) {
        return median(Objects.requireNonNull(result.getSecondaryResults().get(label), label));
    }

    private static double median(Result<?> result) {
        return result.getStatistics().getPercentile(50);
    }
}
