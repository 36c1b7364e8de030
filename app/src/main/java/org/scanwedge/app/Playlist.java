package org.scanwedge.app;

import static org.scanwedge.app.Problems.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.scanwedge.simulator.ScanCounter;
import org.scanwedge.simulator.VirtualEngine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The recordings that {@code simulate --play} sends to a port. */
final class Playlist {
    /** Every other option says how a label is made or scanned, which a recording has settled. */
    private static final Set<String> OF_PLAYING =
            Set.of("--play", "--loop", "--speed", "--port", "--protocol", "--baud", "--trigger");

    private static final double SLOWEST = 0.01;
    private static final double FASTEST = 1000;

    @Option(
            names = "--play",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Send these recordings to the port, at their own pace, a second apart.")
    private List<Path> files = List.of();

    @Option(names = "--loop", description = "With --play: begin again after the last, until stopped.")
    private boolean loop;

    @Option(names = "--speed", paramLabel = "N", description = "With --play: so many times as fast (default: 1).")
    private double speed = 1;

    /** A pipe can be read only once, so it has none. */
    private final Map<Path, Long> lengths = new HashMap<>();

    boolean isGiven(ParseResult given) {
        for (String option : List.of("--loop", "--speed")) {
            require(!files.isEmpty() || !given.hasMatchedOption(option), option + " needs --play");
        }
        return !files.isEmpty();
    }

    /** Reads every file, so that a bad one is refused before anything is sent. */
    void check(ParseResult given) throws IOException {
        for (OptionSpec option : given.matchedOptions()) {
            require(
                    OF_PLAYING.contains(option.longestName()),
                    option.longestName() + " has no effect with --play, which sends a recording as it is");
        }
        require(speed >= SLOWEST && speed <= FASTEST, "--speed takes 0.01 to 1000");
        for (Path file : files) {
            if (Files.isRegularFile(file) || Files.isDirectory(file) || Files.notExists(file)) {
                long scans = ScanCounter.count(file);
                require(scans > 0, file + ": it holds no scan");
                lengths.put(file, scans);
            } else {
                require(!loop, file + ": --loop needs files, as a pipe can be read only once");
            }
        }
    }

    void play(VirtualEngine engine, boolean trigger, String destination) throws IOException {
        do {
            for (Path file : files) {
                if (trigger) {
                    engine.pullTrigger();
                }
                long scans = engine.play(file, lengths.getOrDefault(file, 0L), speed, Main::report);
                Main.report(String.format(
                        Locale.ROOT, "%s: sent %d scan%s to %s", file, scans, scans == 1 ? "" : "s", destination));
            }
        } while (loop);
    }
}
