package org.scanwedge.benchmarks.speed;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scanwedge.benchmarks.speed.Bench.Source;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind benchmarks/run. */
@Command(
        name = "benchmarks/run",
        description = "Measures speed and memory, and prints Markdown tables. All parts take about 20 minutes.",
        footerHeading = "%nParts:%n",
        footer = {
            "  headline   what this machine can do, in about a minute; only if named",
            "  simulated  decoding of simulated scans, beside ZBar and ZXing",
            "  recorded   the same for the --recordings",
            "  allon      simulated and recorded scans with more symbologies on",
            "  lines      samples of a line sensor, with and without deblur, beside ZBar",
            "  stages     frame parsing, serial bytes to wedge string",
            "  c1         speed and allocation without the C2 compiler, as on 32-bit Raspberry Pi OS",
            "  long       scans ten times as long",
            "  worst      the costliest inputs known",
            "  worstlines the costliest lines known, with both JIT compilers and with C1",
            "  frames     video, and the --pictures, beside ZBar and zxing-cpp",
            "  worstframes the costliest frames known, with both JIT compilers and with C1",
            "  view       what the live view costs a running scanner, with and without a browser; needs mkfifo",
            "  replay     a large file, beside ZBar behind strtol",
            "  million    a million scans through replay and run, in a 16 MB heap",
            "  latency    last serial byte to wedge string, on a pseudo-terminal",
            "  launch     launch to ready, memory and idle CPU of run",
            "%nThe last four use ./scanwedge, with your JAVA_OPTS; the last three need Linux.",
            "%nExamples:",
            "  benchmarks/run headline",
            "  benchmarks/run --recordings my-scans recorded replay",
            "%nExit status: 0 measured, 2 bad usage or a measurement failed."
        })
public final class SpeedReport implements Callable<Integer> {
    private enum Part {
        HEADLINE,
        SIMULATED,
        RECORDED,
        ALLON,
        LINES,
        STAGES,
        C1,
        LONG,
        WORST,
        WORSTLINES,
        FRAMES,
        WORSTFRAMES,
        VIEW,
        REPLAY,
        MILLION,
        LATENCY,
        LAUNCH
    }

    @Option(names = "--quick", description = "Very short runs, to try the tools. For figures soon, ask for headline.")
    private boolean quick;

    @Option(
            names = "--recordings",
            paramLabel = "DIR",
            description = "Also measure this folder of .scan files, or of .pgm files for the digitiser. Repeatable.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "--pictures", paramLabel = "DIR", description = "Also measure this folder of PNG and JPEG files.")
    private @Nullable Path pictures;

    @Parameters(paramLabel = "PART", description = "Default: every part.")
    private List<Part> parts = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private SpeedReport() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new SpeedReport())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws InterruptedException {
        try {
            if (parts.contains(Part.RECORDED) && folders.isEmpty()) {
                throw new IOException("the part 'recorded' needs --recordings DIR");
            }
            if (pictures != null && !Files.isDirectory(pictures)) {
                throw new IOException(pictures + ": no such folder");
            }
            Path root = Path.of(System.getProperty("scanwedge.root", "")).toAbsolutePath();
            measure(new Bench(root, scratch(root), quick, recordings()));
            return 0;
        } catch (IOException e) {
            System.err.println("benchmarks/run: " + e.getMessage());
            return 2;
        }
    }

    private void measure(Bench bench) throws IOException, InterruptedException {
        Zbar zbar = new Zbar(bench);
        String peer = parts.equals(List.of(Part.HEADLINE)) ? "" : " " + zbar.describe();
        System.out.println(Machine.describe() + peer + (quick ? " Quick runs: not figures." : ""));
        EngineTables engine = new EngineTables(bench, zbar);
        CommandTables commands = new CommandTables(bench, zbar);
        FrameTables frames = new FrameTables(bench, pictures);
        for (Part part : parts.isEmpty() ? List.copyOf(EnumSet.complementOf(EnumSet.of(Part.HEADLINE))) : parts) {
            switch (part) {
                case HEADLINE -> engine.headline();
                case SIMULATED -> engine.simulated();
                case RECORDED -> engine.recorded();
                case ALLON -> engine.allOn();
                case LINES -> engine.lines();
                case STAGES -> engine.stages();
                case C1 -> engine.withoutC2();
                case LONG -> engine.longScans();
                case WORST -> engine.worstInputs();
                case WORSTLINES -> engine.worstLines();
                case FRAMES -> frames.frames();
                case WORSTFRAMES -> frames.worstFrames();
                case VIEW -> ViewTables.view(bench);
                case REPLAY -> commands.replay();
                case MILLION -> commands.million();
                case LATENCY -> commands.latency();
                case LAUNCH -> commands.launch();
            }
        }
    }

    /** Reads each folder now, so that a bad one is refused before minutes are spent. */
    private List<Source> recordings() throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Path folder : folders) {
            boolean sampled = Workload.recordedIn(folder).isSampled();
            Path absolute = folder.toAbsolutePath().normalize();
            sources.add(new Source(absolute.toString(), String.valueOf(absolute.getFileName()), sampled));
        }
        return sources;
    }

    /** In the build folder, since /tmp may be small or refuse to run the ZBar driver. Deleted on Ctrl+C too. */
    private static Path scratch(Path root) throws IOException {
        File folder = Files.createTempDirectory(root.resolve("benchmarks/target"), "scratch")
                .toFile();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            ProcessHandle.current().children().forEach(ProcessHandle::destroy);
            for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
                file.delete();
            }
            folder.delete();
        }));
        return folder.toPath();
    }
}
