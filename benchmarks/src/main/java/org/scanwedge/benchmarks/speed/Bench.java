package org.scanwedge.benchmarks.speed;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What every measurement needs to know.
 *
 * @param root the checkout
 * @param scratch a folder that is deleted afterwards
 * @param quick whether runs are cut too short for figures, to try the tools
 * @param recordings folders to measure beside the simulated workloads
 */
record Bench(Path root, Path scratch, boolean quick, List<Source> recordings) {
    /** A workload by its name for {@link Workload#named} and its title in a table. */
    record Source(String name, String title, boolean sampled) {
        static Source of(Simulated simulated) {
            return new Source(simulated.name(), simulated.title, simulated.isSampled());
        }
    }

    /** These simulated workloads, then the recordings of the same kind: counts or samples. */
    List<Source> sources(Simulated... simulated) {
        return Stream.concat(
                        Stream.of(simulated).map(Source::of),
                        recordings.stream().filter(source -> source.sampled() == simulated[0].isSampled()))
                .toList();
    }
}
