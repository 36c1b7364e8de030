package org.scanwedge.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.scanwedge.app.Problems.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.scanwedge.labels.printing.Manual;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sheet",
        description = "Writes the programming manual: a barcode for each choice of setting, in one HTML file.",
        footerHeading = "%nExamples:%n",
        footer = {"  scanwedge sheet --out manual.html", "  chromium --headless --print-to-pdf=manual.pdf manual.html"})
final class SheetCommand implements Callable<Integer> {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The .html file to write, or - for standard output.")
    private Path out = Path.of("");

    @Override
    public Integer call() throws IOException {
        require(
                !Outputs.hasEnding(out, ".pdf", ".png", ".svg"),
                out + ": the manual is HTML; name it .html, and print it from a browser");
        if (Outputs.isStandardOutput(out)) {
            Outputs.print(Manual.html());
        } else {
            Outputs.write(out, Manual.html().getBytes(UTF_8));
            Main.report(out + ": open it in a browser, and print at 100%");
        }
        return Main.SUCCESS;
    }
}
