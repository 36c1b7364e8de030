package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts ./scanwedge as a user would. */
final class Launcher {
    private final Bench bench;
    private boolean built;

    Launcher(Bench bench) {
        this.bench = bench;
    }

    /** The first call lets the launcher build the jar, so that no measurement includes that. */
    ProcessBuilder command(String javaOpts, String... arguments) throws IOException, InterruptedException {
        if (!built) {
            built = true;
            ProcessBuilder version = command("", "--version").redirectOutput(Redirect.DISCARD);
            if (version.redirectError(Redirect.INHERIT).start().waitFor() != 0) {
                throw new IOException("./scanwedge does not start");
            }
        }
        List<String> words =
                new ArrayList<>(List.of(bench.root().resolve("scanwedge").toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(bench.scratch().toFile());
        builder.environment().merge("JAVA_OPTS", javaOpts, (users, ours) -> users + " " + ours);
        return builder;
    }

    /** Replays a file, or with "-" what {@code input} writes. */
    Replayed replay(String javaOpts, String file, Input input) throws IOException, InterruptedException {
        Path messages = bench.scratch().resolve("messages.txt");
        Path problems = bench.scratch().resolve("problems.txt");
        ProcessBuilder command = command(javaOpts, "replay", file)
                .redirectOutput(messages.toFile())
                .redirectError(problems.toFile());
        long start = System.nanoTime();
        Process process = command.start();
        try (OutputStream out = process.getOutputStream()) {
            input.writeTo(out::write);
        } catch (IOException e) {
            process.waitFor();
            throw new IOException("replay stopped early: " + Files.readString(problems), e);
        }
        // Status 1 says only that nothing was read.
        if (process.waitFor() > 1) {
            throw new IOException("replay failed: " + Files.readString(problems));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        try (Stream<String> lines = Files.lines(messages)) {
            return new Replayed(seconds, lines.count());
        }
    }

    record Replayed(double seconds, long messages) {}

    @FunctionalInterface
    interface Input {
        void writeTo(Feed feed) throws IOException;
    }
}
