package org.scanwedge.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.output.MessagePrinter.Format;
import org.scanwedge.labels.diagnosis.Approval;
import org.scanwedge.labels.diagnosis.Inspector;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.drawing.Drawing;
import org.scanwedge.labels.drawing.Png;
import org.scanwedge.labels.drawing.Svg;
import org.scanwedge.labels.quality.Grade;
import org.scanwedge.labels.report.JsonReport;
import org.scanwedge.labels.report.PictureReport;
import org.scanwedge.labels.report.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Says why a recording or picture reads or does not, and grades the print.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  scanwedge inspect ${sys:scanwedge.samples:-samples}/worn.scan",
            "  scanwedge inspect photo.jpg --out why.png",
            "  scanwedge inspect --min-grade B proof.png",
            "  scanwedge inspect --format json --set itf.lengths=14 pass.scan",
            "%nGrades are from widths alone; this is not a calibrated verification.",
            "Exit status: 0 something was read, 1 nothing was, 2 bad usage or input.",
            "With --strict: 0 every label passes, 1 not so."
        })
final class InspectCommand implements Callable<Integer> {
    @Mixin
    private SettingsOptions settingsOptions = new SettingsOptions();

    @Mixin
    private RecordingOptions recordingOptions = new RecordingOptions();

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "text: a report to read (the default). json: one object.")
    private Format format = Format.TEXT;

    @Option(names = "--out", paramLabel = "FILE", description = "Also draw the scans, in a .png or .svg file.")
    private @Nullable Path out;

    @Option(
            names = "--strict",
            description =
                    "Exit 1 unless every label reads, has grade C or better, passes every other measure and holds valid data.")
    private boolean strict;

    @Option(
            names = "--min-grade",
            paramLabel = "LETTER",
            description = "A, B, C, D or F in place of that C. Implies --strict.")
    private @Nullable Grade minGrade;

    @Parameters(
            paramLabel = "FILE",
            description = "A recording of any kind that replay reads, or - for standard input.")
    private String file = "";

    @Override
    public Integer call() throws IOException {
        boolean svg = out != null && Outputs.isSvg(out);
        Outputs.requireDistinct(out, Path.of(file), "the file to inspect");
        Settings settings = settingsOptions.load();
        Approval approval = minGrade == null ? Approval.USUAL : new Approval(minGrade);
        Report report = Inspector.inspect(file, recordingOptions.hints(settings), settings, approval, Main::report);
        Outputs.print(format == Format.JSON ? JsonReport.of(report) : TextReport.of(report));
        if (out != null) {
            Drawing drawing = PictureReport.of(report);
            Outputs.write(out, svg ? Svg.of(drawing).getBytes(UTF_8) : Png.of(drawing, Main::report));
        }
        boolean good = (strict || minGrade != null) ? report.passes() : report.sent() > 0;
        return good ? Main.SUCCESS : Main.NOTHING_READ;
    }
}
