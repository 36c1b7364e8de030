package org.scanwedge.labels.report;

import static org.scanwedge.labels.diagnosis.Words.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.scanwedge.hal.output.Terminal;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.quality.Quality;

/** The wording that the text report and the picture share. Control characters come out escaped. */
public final class Phrases {
    private Phrases() {}

    public static String summary(Report report) {
        return Terminal.escape(report.source()) + ": " + count(report.scans(), "scan") + ", "
                + (report.truncated() ? "more than " : "")
                + count(report.findings().size(), "label") + ", "
                + count(report.sent(), "message") + " sent";
    }

    public static String status(Finding finding) {
        return finding.status().key().replace('-', ' ').toUpperCase(Locale.ROOT);
    }

    public static String title(Finding finding) {
        return finding.symbology().title() + " \"" + Terminal.escape(finding.data()) + "\""
                + (finding.certain() ? "" : " (as far as legible)");
    }

    public static String scans(Finding finding) {
        Finding.Scans scans = finding.scans();
        String range = scans.first() == scans.last() ? "scan " + scans.first() : scans.first() + " to " + scans.last();
        String seen = "Seen on " + count(scans.seen(), "scan") + " (" + range + "); ";
        if (scans.whole() == 0) {
            return seen + "none decodes alone"
                    + (finding.status() == Finding.Status.NOT_READ ? "." : ", so it was put together from several.");
        }
        return seen + scans.whole() + (scans.whole() == 1 ? " decodes" : " decode") + " alone: " + scans.forward()
                + " forwards, " + scans.backward() + " backwards.";
    }

    public static String grade(Quality quality) {
        return "grade " + quality.grade() + " (" + quality.letter() + ")";
    }

    public static String decodability(Quality quality) {
        return String.format(Locale.ROOT, "%.2f", quality.decodability());
    }

    /** Breaks text at spaces into lines of at most {@code width} characters, but for longer words. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = Terminal.escape(text);
        int space = rest.lastIndexOf(' ', width);
        while (rest.length() > width && space > 0) {
            lines.add(rest.substring(0, space));
            rest = rest.substring(space + 1);
            space = rest.lastIndexOf(' ', width);
        }
        lines.add(rest);
        return lines;
    }
}
