package org.scanwedge.app;

import static org.scanwedge.app.Problems.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.recording.RecordingWriter;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.serial.BoardEncoder;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.hal.text.Progress;
import org.scanwedge.hal.text.Terminal;
import org.scanwedge.simulator.BoardLine;
import org.scanwedge.simulator.VirtualEngine;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.optics.Clip;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.LineSensor;
import org.scanwedge.simulator.optics.Operator;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;
import org.scanwedge.simulator.optics.SensorPicture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Makes scans of labels, as a recording or on a serial port.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  scanwedge simulate HELLO | scanwedge replay -",
            "  scanwedge simulate --symbology itf 123456 --ink-spread 0.4 --out worn.scan",
            "  scanwedge simulate HELLO --scanner sensor --defocus 0.9 --out blurred.pgm",
            "  scanwedge simulate HELLO --tilt 30 --drift 60 --noise 5 --out clip.y4m",
            "  scanwedge simulate --gs1 '(01)09501101530003(10)AB12' --port /dev/ttyUSB1",
            "  scanwedge simulate HELLO --protocol u16le | scanwedge run --port - --protocol u16le",
            "  scanwedge simulate --play worn.scan tilted.scan --loop --port /dev/ttyUSB1"
        })
final class SimulateCommand implements Callable<Integer> {
    private static final int LASER_SCANS = 12;

    private enum Kind {
        LASER,
        WAND,
        SENSOR,
        CAMERA
    }

    @Mixin
    private FactorOptions factorOptions = new FactorOptions();

    @Mixin
    private EncodingOptions encodingOptions = new EncodingOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "DATA", description = "What a label says. Each label gets a pass of its own.")
    private List<String> data = List.of();

    @Option(names = "--append", description = "Every label but the last is a part, so they make one message.")
    private boolean append;

    @Option(names = "--program", paramLabel = "COMMANDS", description = "An FNC3 label, scanned before the others.")
    private @Nullable String program;

    @Option(names = "--side-by-side", description = "Put all the labels under the beam together.")
    private boolean sideBySide;

    @Option(
            names = "--scanner",
            paramLabel = "KIND",
            description = "laser (the default), wand, sensor for samples, or camera for Y4M video.")
    private @Nullable Kind kind;

    @Option(
            names = "--scans",
            paramLabel = "N",
            description = "Scans or frames in a pass (default: 12, or 1 for a wand).")
    private @Nullable Integer scans;

    @Option(names = "--seed", paramLabel = "N", description = "Another seed gives other faults (default: 1).")
    private long seed = 1;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Write a .scan file, .pgm or .png for a sensor, or .y4m for a camera (default: standard output).")
    private @Nullable Path out;

    @Option(
            names = "--port",
            paramLabel = "DEV",
            description = "Send the scans to a serial port or a pipe, in real time.")
    private @Nullable String port;

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            description = Protocol.NAMES + ". With --port the default is frames; without, the bytes go to --out.")
    private @Nullable Protocol protocol;

    @Option(
            names = "--baud",
            paramLabel = "N",
            description = "The port's speed (default: 1000000, or 115200 for tcd1304).")
    private @Nullable Integer baud;

    @Mixin
    private Playlist playlist = new Playlist();

    @Option(names = "--trigger", description = "With --port: hold the trigger during each pass or recording.")
    private boolean trigger;

    @Override
    public Integer call() throws IOException {
        require(!trigger || port != null, "--trigger needs --port; a recording holds no trigger");
        require(out == null || port == null, "give --out or --port, not both");
        require(!trigger || spoken() == Protocol.FRAMES, "--trigger needs --protocol frames; no other has a trigger");
        require(baud == null || port != null, "--baud needs --port");
        if (playlist.isGiven(spec.commandLine().getParseResult())) {
            play();
            return Main.SUCCESS;
        }
        Path file = file();
        boolean video = file != null && Outputs.hasEnding(file, ".y4m");
        require(!video || kind == null || kind == Kind.CAMERA, file + ": Y4M is video, and needs --scanner camera");
        if (video || kind == Kind.CAMERA) {
            film(file);
            return Main.SUCCESS;
        }
        ScanHead beam = kind == null ? ScanHead.LASER : ScanHead.valueOf(kind.name());
        boolean picture = file != null && beam == ScanHead.SENSOR && Outputs.hasEnding(file, ".png");
        require(
                file == null || picture || !Outputs.hasEnding(file, ".png", ".svg", ".jpg", ".jpeg"),
                file
                        + ": simulate writes a .scan file, or .pgm or .png for a sensor; 'scanwedge label' makes a picture");
        boolean sensor = beam == ScanHead.SENSOR;
        require(protocol == null || !picture, file + ": --protocol writes a board's bytes, not a picture");
        require(
                spoken() == Protocol.FRAMES || sensor == (protocol == Protocol.TCD1304),
                "--protocol " + protocol
                        + (sensor ? " carries counts; a sensor needs frames or tcd1304" : " needs --scanner sensor"));
        // All input is checked before a file is replaced.
        Random random = new Random(seed);
        Conditions conditions = factorOptions.conditions(sensor, false);
        int count = count(beam == ScanHead.WAND ? 1 : LASER_SCANS);
        List<Print> prints = prints(conditions, random);
        if (beam == ScanHead.SENSOR) {
            prints.forEach(print -> LineSensor.requireFit(print, conditions));
            require(
                    file != null || port != null || !Terminal.isStandardOutput(),
                    "samples are binary; give --out, or a pipe");
        }
        if (port != null) {
            try (VirtualEngine engine = engineOn(port)) {
                present(beam, prints, conditions, count, random, engine);
            }
        } else if (protocol != null) {
            require(
                    file != null || protocol.isText() || !Terminal.isStandardOutput(),
                    protocol + " is binary; give --out, or a pipe");
            try (BoardLine line = BoardLine.onFile(file == null ? "-" : file.toString())) {
                BoardEncoder encoder = new BoardEncoder(protocol, line);
                present(beam, prints, conditions, count, random, encoder);
                encoder.finish();
            }
        } else if (file != null && picture) {
            SensorPicture lines = new SensorPicture();
            present(beam, prints, conditions, count, random, lines);
            Outputs.write(file, lines.png());
        } else {
            try (RecordingWriter writer =
                    file == null ? RecordingWriter.standardOutput() : RecordingWriter.create(file)) {
                writer.comment("Simulated: scanwedge "
                        + String.join(
                                " ", spec.root().commandLine().getParseResult().originalArgs()));
                present(beam, prints, conditions, count, random, writer);
            }
        }
        return Main.SUCCESS;
    }

    private void film(@Nullable Path file) throws IOException {
        require(port == null && protocol == null, "a camera has no serial line; give --out FILE.y4m, or a pipe");
        require(file != null || !Terminal.isStandardOutput(), "video is binary; give --out, or a pipe");
        require(
                file == null || !Outputs.hasEnding(file, ".png", ".svg", ".jpg", ".jpeg", ".pgm", ".scan", ".mp4"),
                file + ": a camera's recording is Y4M; name it .y4m");
        Random random = new Random(seed);
        Conditions conditions = factorOptions.conditions(true, true);
        Clip clip = new Clip(prints(conditions, random), conditions, count(LASER_SCANS), random);
        try (RecordingWriter writer = file == null ? RecordingWriter.standardOutput() : RecordingWriter.create(file);
                Progress progress = Progress.onStandardError("Simulating", clip.length())) {
            clip.play(0, writer, progress::update);
        }
    }

    private int count(int usual) {
        require(scans == null || scans >= 1, "--scans must be at least 1");
        return scans == null ? usual : scans;
    }

    private List<Print> prints(Conditions conditions, Random random) {
        List<Barcode> labels = labels();
        return sideBySide
                ? List.of(new Print(labels, conditions, random))
                : labels.stream()
                        .map(label -> new Print(List.of(label), conditions, random))
                        .toList();
    }

    private Protocol spoken() {
        return protocol == null ? Protocol.FRAMES : protocol;
    }

    private VirtualEngine engineOn(String device) throws IOException {
        return new VirtualEngine(BoardLine.onPort(device, baud == null ? spoken().defaultBaud() : baud), spoken());
    }

    /** The file to write, or null for standard output or a port. */
    private @Nullable Path file() {
        return out == null || Outputs.isStandardOutput(out) ? null : out;
    }

    private void play() throws IOException {
        require(data.isEmpty() && program == null, "give DATA or --play, not both");
        if (port == null) {
            throw new IllegalArgumentException("--play needs --port; to decode a recording, use replay");
        }
        playlist.check(spec.commandLine().getParseResult());
        try (VirtualEngine engine = engineOn(port)) {
            playlist.play(engine, trigger, port + " as " + spoken());
        }
    }

    private List<Barcode> labels() {
        require(!data.isEmpty() || program != null, "give the DATA of a label, --program or --play");
        Encoding encoding = encodingOptions.encoding();
        Encoding ofParts = append ? encoding.with(Feature.APPEND) : encoding;
        List<Barcode> labels = new ArrayList<>();
        if (program != null) {
            Encoding commands = Encoding.code128(Feature.PROGRAM);
            labels.add((encoding.has(Feature.CYRILLIC) ? commands.with(Feature.CYRILLIC) : commands).encode(program));
        }
        for (int i = 0; i < data.size(); i++) {
            labels.add((i < data.size() - 1 ? ofParts : encoding).encode(data.get(i)));
        }
        return labels;
    }

    private void present(
            ScanHead beam, List<Print> prints, Conditions conditions, int count, Random random, ScanConsumer consumer) {
        boolean scansOnScreen = file() == null && port == null && Terminal.isStandardOutput();
        long total = scansOnScreen ? 0 : (long) prints.size() * count;
        try (Progress progress = Progress.onStandardError("Simulating", total)) {
            Operator operator = new Operator(beam, random, consumer, progress::update);
            for (Print print : prints) {
                if (trigger && consumer instanceof VirtualEngine engine) {
                    engine.pullTrigger();
                }
                operator.present(print, conditions, count);
            }
        }
    }
}
