package org.scanwedge.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.scanwedge.app.Problems.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scanwedge.labels.drawing.Png;
import org.scanwedge.labels.drawing.Svg;
import org.scanwedge.labels.printing.Advice;
import org.scanwedge.labels.printing.Artwork;
import org.scanwedge.labels.printing.Dimensions;
import org.scanwedge.labels.printing.Dimensions.Bearer;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Face;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.encoding.QuietZones;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "label",
        description = "Makes a printable barcode, as PNG or SVG.",
        customSynopsis = "scanwedge label [OPTIONS] (DATA | --program=COMMANDS) --out=FILE",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  scanwedge label 'Hello, world' --out hello.png",
            "  scanwedge label --gs1 '(01)09501101530003(10)AB12' --dpi 203 --out box.png",
            "  scanwedge label --symbology itf14 15400141288763 --bearer frame \\",
            "      --x-dimension 1.016 --height 32 --out carton.svg",
            "  scanwedge label --symbology ean13 978-0-306-40615-7+51299 --out book.svg",
            "  scanwedge label --program 'output.suffix={Tab};itf.lengths=14' --out set.png"
        })
final class LabelCommand implements Callable<Integer> {
    private static final int PNG_DPI = 300;
    private static final double HEIGHT_MM = 15;

    @Parameters(
            arity = "0..1",
            paramLabel = "DATA",
            description = "What the label says. After --, it may start with -.")
    private @Nullable String data;

    @Mixin
    private EncodingOptions encodingOptions = new EncodingOptions();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The .png or .svg file to write.")
    private Path out = Path.of("");

    @Option(
            names = "--program",
            paramLabel = "COMMANDS",
            description = "In place of DATA: an FNC3 label that changes settings, as key=value;key=value.")
    private @Nullable String program;

    @Option(
            names = "--append",
            description = "A part, sent in front of the next label: FNC2, or a leading space in Code 39.")
    private boolean append;

    @Option(
            names = "--x-dimension",
            paramLabel = "MM",
            description = "The narrow bar's width, rounded to whole pixels (default: 0.33).")
    private double moduleMm = 0.33;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            description = "The printer's resolution (default: 300 for PNG; SVG is not rounded).")
    private @Nullable Integer dpi;

    @Option(
            names = "--height",
            paramLabel = "MM",
            description = "The height of the bars (default: 15, or the standard height of EAN/UPC).")
    private @Nullable Double heightMm;

    @Option(
            names = "--bar-reduction",
            paramLabel = "MM",
            description = "Make every bar this much thinner, for ink that spreads.")
    private double reductionMm;

    @Option(
            names = "--quiet-zone",
            paramLabel = "N",
            description = "White on each side, in narrow bars (default: 10, or 5 to 11 for EAN/UPC).")
    private @Nullable Double quietZone;

    @Option(
            names = "--bearer",
            paramLabel = "KIND",
            description = "ITF's bearer bars: none, bars or frame (default: none, or bars for itf14).")
    private @Nullable Bearer bearer;

    @Option(names = "--no-text", description = "Leave out the readable line.")
    private boolean noText;

    @Override
    public Integer call() throws IOException {
        require(data != null || program != null, "give the DATA of the label, or --program");
        require(data == null || program == null, "give DATA or --program, not both");
        boolean svg = Outputs.isSvg(out);
        Encoding encoding = encoding();
        Bearer bearers = Objects.requireNonNullElse(bearer, encoding.has(Feature.ITF14) ? Bearer.BARS : Bearer.NONE);
        require(bearers == Bearer.NONE || encoding.encoder().hasBearerBars(), "--bearer is for --symbology itf");
        int resolution = Objects.requireNonNullElse(dpi, svg ? Dimensions.FINEST_DPI : PNG_DPI);
        String content = Objects.requireNonNullElse(data, program);

        Barcode label = encoding.encode(content);
        Face face = label.face();
        double usualHeight = face.height().isPresent() ? face.height().getAsDouble() * moduleMm : HEIGHT_MM;
        QuietZones zones = quietZone == null ? face.quietZones() : QuietZones.of(quietZone);
        Dimensions dimensions = Dimensions.of(
                resolution,
                moduleMm,
                Objects.requireNonNullElse(heightMm, usualHeight),
                reductionMm,
                zones,
                bearers,
                !noText);
        Artwork artwork = new Artwork(label, dimensions);
        Outputs.write(out, svg ? Svg.of(artwork.drawing()).getBytes(UTF_8) : Png.of(artwork.drawing(), Main::report));
        Main.report(out + ": " + artwork.describe());
        Advice.on(label, content, encoding, dimensions).forEach(Main::report);
        return Main.SUCCESS;
    }

    private Encoding encoding() {
        Encoding encoding = encodingOptions.encoding();
        encoding = append ? encoding.with(Feature.APPEND) : encoding;
        return program != null ? encoding.with(Feature.PROGRAM) : encoding;
    }
}
