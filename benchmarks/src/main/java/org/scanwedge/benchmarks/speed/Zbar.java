package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** ZBar in its native driver, zbar_widths.c. Where that cannot be built, every time is NaN. */
final class Zbar {
    private final Bench bench;
    private final Path driver;
    private String whyNotBuilt = "";

    Zbar(Bench bench) throws InterruptedException {
        this.bench = bench;
        driver = bench.scratch().resolve("zbar_widths");
        Path source = bench.root().resolve("benchmarks/src/main/c/zbar_widths.c");
        try {
            run("gcc", "-O2", "-o", driver.toString(), source.toString(), "-lzbar");
        } catch (IOException e) {
            whyNotBuilt = String.valueOf(e.getMessage()).strip();
        }
    }

    /** For the report's first paragraph. */
    String describe() throws IOException, InterruptedException {
        return Files.exists(driver)
                ? "ZBar " + run(driver.toString(), "version") + "."
                : "ZBar is skipped: it needs gcc and libzbar-dev (`sudo apt-get install gcc libzbar-dev`). "
                        + whyNotBuilt;
    }

    /** For counts, or for samples with ZBar's own digitiser. */
    double nanosACount(Workload workload, Preset preset) throws IOException, InterruptedException {
        if (!Files.exists(driver)) {
            return Double.NaN;
        }
        Path file = bench.scratch().resolve("counts.scan");
        try (OutputStream out = Files.newOutputStream(file)) {
            Feed.repeat(workload.lines(), workload.size(), out::write);
        }
        return Samples.least(
                bench.quick() ? 1 : Jmh.ITERATIONS,
                () -> Double.parseDouble(decode(workload.isSampled() ? "samples" : "counts", file, preset)));
    }

    /** The seconds from launch to exit. */
    double replay(Path file) throws IOException, InterruptedException {
        if (!Files.exists(driver)) {
            return Double.NaN;
        }
        long start = System.nanoTime();
        decode("replay", file, Preset.DEFAULT);
        return (System.nanoTime() - start) / 1e9;
    }

    private String decode(String mode, Path file, Preset preset) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(driver.toString(), mode, file.toString()));
        preset.symbologies().forEach(symbology -> command.add(symbology.key()));
        return run(command.toArray(String[]::new));
    }

    static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed: " + output);
        }
        return output;
    }
}
