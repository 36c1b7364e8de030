package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What Linux tells of the hardware and of a process. */
final class Machine {
    private Machine() {}

    static String describe() throws IOException {
        Path cpu = Path.of("/proc/cpuinfo");
        // A Raspberry Pi names its board under "Model".
        Optional<String> board = field(cpu, "Model");
        String model = (board.isPresent() ? board : field(cpu, "model name")).orElse("Unknown processor");
        return "%s, %d cores, %s %s; %s %s.%s"
                .formatted(
                        model,
                        Runtime.getRuntime().availableProcessors(),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        System.getProperty("java.vm.name"),
                        System.getProperty("java.version"),
                        model.contains("Raspberry Pi") ? "" : " Not measured on a Raspberry Pi.");
    }

    /** A size in /proc/PID/status, such as VmRSS, in megabytes of 2^20 bytes. */
    static double megabytes(long pid, String name) throws IOException {
        return field(Path.of("/proc/" + pid + "/status"), name)
                .map(size -> Double.parseDouble(size.replace("kB", "")) / 1024)
                .orElse(Double.NaN);
    }

    private static Optional<String> field(Path file, String name) throws IOException {
        if (!Files.isReadable(file)) {
            return Optional.empty();
        }
        return Files.readAllLines(file).stream()
                .map(line -> line.split("\\s*:\\s*", 2))
                .filter(pair -> pair.length == 2 && pair[0].equals(name))
                .map(pair -> pair[1])
                .findFirst();
    }
}
