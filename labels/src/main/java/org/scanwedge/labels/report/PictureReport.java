package org.scanwedge.labels.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.hal.text.Terminal;
import org.scanwedge.labels.diagnosis.Approval;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Problem;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.diagnosis.Row;
import org.scanwedge.labels.drawing.Drawing;
import org.scanwedge.labels.quality.Measure;
import org.scanwedge.labels.quality.Quality;
import org.scanwedge.labels.survey.Span;
import org.scanwedge.labels.survey.Sweep;

/** Lays a report out from the top down: for each label, its verdict, its scans and its grades. */
public final class PictureReport {
    private static final int WIDTH = 960;
    private static final int MARGIN = 24;
    private static final int LEFT = 96;
    private static final int RIGHT = WIDTH - MARGIN;
    private static final int BAR_HEIGHT = 24;
    private static final int CAPTION_HEIGHT = 20;
    private static final int TEXT_SIZE = 13;
    private static final int COLUMNS = (int) ((RIGHT - LEFT) / (Drawing.LETTER * TEXT_SIZE));
    private static final double SMALLEST_TEXT = 6;

    private static final int PAGE = 0xF3F5F8;
    private static final int PAPER = 0xFFFFFF;
    private static final int INK = 0x16202C;
    private static final int CLUTTER = 0xA3ACB9;
    private static final int QUIET = 0x5B6675;
    private static final int DATA = 0x0B57C2;
    private static final int GOOD = 0x1A7F37;
    private static final int NOTE = 0x9A6700;
    private static final int BAD = 0xCF222E;
    private static final int BAD_GROUND = 0xFFD9D9;

    private final List<Drawing.Box> boxes = new ArrayList<>();
    private final List<Drawing.Text> texts = new ArrayList<>();
    private final Approval approval;
    private int y = MARGIN;

    /** The part of the scans that is shown, as shares of a scan that runs from the symbol's start to its stop. */
    private record Window(double from, double to) {
        static double share(Row row, long position) {
            double share = position / (double) Math.max(row.sweep().length(), 1);
            return row.reversed() ? 1 - share : share;
        }

        static Window around(List<Row> rows) {
            double from = 1;
            double to = 0;
            double character = 0;
            for (Row row : rows) {
                for (Span part : row.parts()) {
                    from = Math.min(from, Math.min(share(row, part.from()), share(row, part.to())));
                    to = Math.max(to, Math.max(share(row, part.from()), share(row, part.to())));
                }
                for (Row.Caption caption : row.captions()) {
                    Span span = caption.span();
                    character = Math.max(character, Math.abs(share(row, span.to()) - share(row, span.from())));
                }
            }
            return from >= to ? new Window(0, 1) : new Window(from - 1.3 * character, to + 1.3 * character);
        }

        double x(Row row, long position) {
            return LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, (share(row, position) - from) / (to - from)));
        }
    }

    private PictureReport(Approval approval) {
        this.approval = approval;
    }

    public static Drawing of(Report report) {
        return new PictureReport(report.approval()).page(report);
    }

    private Drawing page(Report report) {
        List<Finding> drawn = report.findings().stream()
                .filter(finding -> !finding.rows().isEmpty())
                .sorted(Comparator.comparing(Finding::reads).thenComparing(approval::passes))
                .limit(Report.DRAWN)
                .toList();
        if (drawn.isEmpty()) {
            heading(
                    report.problems().isEmpty()
                            ? "READ"
                            : Phrases.status(report.problems().get(0).reason().key()),
                    report.sent() > 0 ? GOOD : BAD,
                    "");
        }
        problems("Why", report.problems());
        if (!report.problems().isEmpty()) {
            rows(drawn.isEmpty() ? report.samples() : List.of());
        }
        drawn.forEach(this::label);
        String shown = drawn.size() < report.findings().size() ? "; " + drawn.size() + " shown" : "";
        line(Phrases.summary(report) + shown + ".", QUIET);
        line(Phrases.verdict(report), report.passes() ? GOOD : BAD);
        if (drawn.stream().anyMatch(finding -> finding.quality() != null)) {
            line(Quality.CAVEAT, QUIET);
        }
        return new Drawing(WIDTH, y + MARGIN - 4, Drawing.SCREEN, PAGE, boxes, texts);
    }

    private void label(Finding finding) {
        boolean passes = approval.passes(finding);
        String verdict = !finding.reads() ? "" : passes ? ", PASS" : ", FAIL";
        heading(Phrases.status(finding.status().key()) + verdict, passes ? GOOD : BAD, Phrases.title(finding));
        finding.fields().forEach(field -> paragraph("Field", Phrases.field(field), DATA));
        problems("Why", finding.problems());
        problems("Fault", approval.failures(finding));
        paragraph("Scans", Phrases.scans(finding), INK);
        Phrases.blur(finding).ifPresent(blur -> paragraph("Focus", blur, INK));
        rows(finding.rows());
        Quality quality = finding.quality();
        if (quality != null) {
            quality(quality);
        } else {
            line(Phrases.UNGRADED, QUIET);
            y += 12;
        }
    }

    private void heading(String status, int colour, String title) {
        double badge = status.length() * Drawing.LETTER * 15 + 20;
        boxes.add(new Drawing.Box(MARGIN, y, badge, 28, colour));
        texts.add(new Drawing.Text(MARGIN + badge / 2, y + 19.5, status, 15, PAPER, true, true));
        double x = MARGIN + badge + 14;
        texts.add(new Drawing.Text(x, y + 20.5, fit(title, RIGHT - x, 18), 18, INK, true, false));
        y += 36;
    }

    private void problems(String heading, List<Problem> problems) {
        Phrases.tell(
                problems,
                problem -> paragraph(heading, problem.cause(), problem.remedy().isEmpty() ? INK : BAD),
                remedy -> paragraph("Remedy", remedy, INK));
    }

    private void paragraph(String heading, String text, int colour) {
        texts.add(new Drawing.Text(MARGIN, y + 14, heading, TEXT_SIZE, QUIET, true, false));
        for (String line : Phrases.wrap(text, COLUMNS)) {
            texts.add(new Drawing.Text(
                    LEFT, y + 14, fit(line, RIGHT - LEFT, TEXT_SIZE), TEXT_SIZE, colour, false, false));
            y += 19;
        }
    }

    private void line(String text, int colour) {
        texts.add(new Drawing.Text(MARGIN, y + 12, fit(text, RIGHT - MARGIN, 11), 11, colour, false, false));
        y += 16;
    }

    private static String fit(String text, double width, double size) {
        int room = (int) (width / (Drawing.LETTER * size));
        return text.length() <= room ? text : text.substring(0, room - 1) + "\u2026";
    }

    private void rows(List<Row> rows) {
        Window window = Window.around(rows);
        y += 6;
        for (Row row : rows) {
            y += row.captions().isEmpty() ? 0 : CAPTION_HEIGHT;
            String direction = row.parts().isEmpty() ? "" : row.reversed() ? " \u2190" : " \u2192";
            texts.add(new Drawing.Text(MARGIN, y + 16, row.sweep().number() + direction, 12, QUIET, false, false));
            if (row.blurred()) {
                greys(row, window);
            } else {
                bars(row, window);
            }
            row.captions().forEach(caption -> caption(caption, row, window));
            y += BAR_HEIGHT + 4;
        }
        y += 14;
    }

    private void bars(Row row, Window window) {
        Sweep sweep = row.sweep();
        box(row, window, new Span(0, sweep.length()), y, BAR_HEIGHT, PAPER);
        for (Span fault : row.faults()) {
            box(row, window, fault, y - CAPTION_HEIGHT + 3, CAPTION_HEIGHT + BAR_HEIGHT - 1, BAD_GROUND);
            box(row, window, fault, y + BAR_HEIGHT, 2, BAD);
        }
        // The bars of an inverse symbol are its light elements; they are drawn dark, like any others.
        for (int element = row.inverse() ? 0 : 1; element < sweep.elements(); element += 2) {
            Span bar = sweep.element(element);
            int colour = row.parts().isEmpty() || covers(row.parts(), bar) ? INK : CLUTTER;
            box(row, window, bar, y, BAR_HEIGHT, covers(row.faults(), bar) ? BAD : colour);
        }
    }

    /** Shades each sample, from the darkest to the lightest within the label. */
    private void greys(Row row, Window window) {
        Sweep sweep = row.sweep();
        int counts = Digitiser.COUNTS_PER_SAMPLE;
        Span label = row.parts().get(0);
        IntSummaryStatistics range = sweep.levels((int) (label.from() / counts) - 1, (int) (label.to() / counts) + 1);
        // Each box reaches under the next, so that no seam shows.
        for (int sample = 0; sample < sweep.samples(); sample++) {
            double share = ((double) sweep.level(sample) - range.getMin())
                    / Math.max((double) range.getMax() - range.getMin(), 1);
            int grey = (int) (0xFF * Math.max(0, Math.min(share, 1)));
            box(
                    row,
                    window,
                    new Span((long) sample * counts, Math.min((sample + 2L) * counts, sweep.length())),
                    y,
                    BAR_HEIGHT,
                    grey * 0x010101);
        }
    }

    private static boolean covers(List<Span> spans, Span bar) {
        long middle = (bar.from() + bar.to()) / 2;
        return spans.stream().anyMatch(span -> span.from() <= middle && middle < span.to());
    }

    private void box(Row row, Window window, Span span, double top, double height, int colour) {
        double one = window.x(row, span.from());
        double other = window.x(row, span.to());
        if (one != other) {
            boxes.add(new Drawing.Box(Math.min(one, other), top, Math.abs(other - one), height, colour));
        }
    }

    private void caption(Row.Caption caption, Row row, Window window) {
        double one = window.x(row, caption.span().from());
        double other = window.x(row, caption.span().to());
        String text = caption.text().equals(" ") ? "SP" : Terminal.escape(caption.text());
        boolean data = caption.data() && text.equals(caption.text());
        double size = Math.min(data ? 14 : 11, Math.abs(other - one) / (Drawing.LETTER * text.length() + 0.2));
        int colour = covers(row.faults(), caption.span()) ? BAD : !caption.sure() ? NOTE : data ? DATA : QUIET;
        if (size >= SMALLEST_TEXT) {
            texts.add(new Drawing.Text((one + other) / 2, y - 4, text, size, colour, data, true));
        }
    }

    private void quality(Quality quality) {
        int cells = 1 + quality.measures().size();
        double pitch = (RIGHT - MARGIN + 8) / (double) cells;
        int gradeColour = quality.grade().isAtLeast(approval.least()) ? GOOD : BAD;
        cell(MARGIN, pitch, "decodability", Phrases.decodability(quality) + " " + Phrases.grade(quality), gradeColour);
        for (int i = 1; i < cells; i++) {
            Measure measure = quality.measures().get(i - 1);
            int colour = switch (measure.result()) {
                case PASS -> GOOD;
                case UNKNOWN -> QUIET;
                case FAIL -> BAD;
            };
            String value = measure.shown() + (measure.result() == Measure.Result.FAIL ? " fails" : "");
            cell(MARGIN + i * pitch, pitch, measure.kind().title(), value, colour);
        }
        y += 62;
    }

    private void cell(double x, double pitch, String title, String value, int colour) {
        boxes.add(new Drawing.Box(x, y, pitch - 8, 46, PAPER));
        boxes.add(new Drawing.Box(x, y, 3, 46, colour));
        texts.add(new Drawing.Text(x + 11, y + 17, title, 11, QUIET, false, false));
        texts.add(new Drawing.Text(x + 11, y + 36, value, TEXT_SIZE, colour, true, false));
    }
}
