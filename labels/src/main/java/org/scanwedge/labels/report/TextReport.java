package org.scanwedge.labels.report;

import static org.scanwedge.labels.diagnosis.Words.count;

import java.util.List;
import java.util.Locale;
import org.scanwedge.hal.text.Terminal;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Problem;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.quality.Measure;
import org.scanwedge.labels.quality.Quality;

/** A report for people. */
public final class TextReport {
    private static final int WIDTH = 88;

    private final StringBuilder out = new StringBuilder();

    private TextReport() {}

    public static String of(Report report) {
        return new TextReport().write(report);
    }

    private String write(Report report) {
        line(Phrases.summary(report));
        for (Report.Sent message : report.messages()) {
            line("  scan " + message.scan() + ": " + message.identifier() + " " + Terminal.escape(message.data()));
        }
        if (report.sent() > report.messages().size()) {
            line("  and " + (report.sent() - report.messages().size()) + " more");
        }
        problems("Why:", report.problems());
        for (Finding finding : report.findings()) {
            line("");
            line(Phrases.status(finding.status().key()) + "  " + Phrases.title(finding));
            finding.fields().forEach(field -> line("    " + Phrases.field(field)));
            line("  " + Phrases.scans(finding));
            Phrases.blur(finding).ifPresent(blur -> line("  " + blur));
            problems("Why:", finding.problems());
            Quality quality = finding.quality();
            if (quality != null) {
                quality(quality);
            } else {
                line("  " + Phrases.UNGRADED);
            }
            problems("Fault:", report.approval().failures(finding));
            line("  Verdict: " + (report.approval().passes(finding) ? "PASS" : "FAIL"));
        }
        line("");
        line(Phrases.verdict(report));
        if (report.findings().stream().anyMatch(finding -> finding.quality() != null || finding.blur() != null)) {
            line(Quality.CAVEAT);
        }
        return out.toString();
    }

    private void problems(String heading, List<Problem> problems) {
        Phrases.tell(problems, problem -> paragraph(heading, problem.cause()), remedy -> paragraph("Remedy:", remedy));
    }

    private void paragraph(String heading, String text) {
        List<String> lines = Phrases.wrap(text, WIDTH);
        for (int i = 0; i < lines.size(); i++) {
            line(String.format(Locale.ROOT, "  %-8s%s", i == 0 ? heading : "", lines.get(i)));
        }
    }

    private void quality(Quality quality) {
        line("  Quality, from " + count(quality.scans(), "scan") + ":");
        measure("decodability", Phrases.decodability(quality), Phrases.grade(quality));
        for (Measure measure : quality.measures()) {
            String result = measure.result() == Measure.Result.FAIL
                    ? "FAIL"
                    : measure.result().name().toLowerCase(Locale.ROOT);
            measure(measure.kind().title(), measure.shown(), result + " (" + measure.allowed() + ")");
        }
    }

    private void measure(String title, String value, String result) {
        line(String.format(Locale.ROOT, "    %-19s %-15s %s", title, value, result));
    }

    private void line(String text) {
        out.append(text).append('\n');
    }
}
