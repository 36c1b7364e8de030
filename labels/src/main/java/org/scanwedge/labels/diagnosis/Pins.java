package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.labels.survey.Span;
import org.scanwedge.labels.survey.Sweep;

/**
 * Keeps the PIN of {@code lock=} and {@code unlock=} out of a finding, since reports are pasted into bug reports: out of its
 * data, its causes, its captions, and the bars that are drawn, which a scanner could read.
 */
final class Pins {
    private static final String MASK = "****";

    /** A mistyped unlock holds one too. */
    private static final Pattern PIN = Pattern.compile("(?i)(?:(?<=lock)(?=\\s*[=:])|(?<=unlock))([\\s=:]*+)[^;]+");

    /** In a label that is not read for sure, any value may be a PIN, and so may whatever follows a doubt. */
    private static final Pattern POSSIBLE_PIN = Pattern.compile("(?s)([=?\u2026]).+");

    /** Causes quote characters of the label, and give the value of its check character. */
    private static final Pattern DETAIL = Pattern.compile("(?<=after \").*(?=\",)|(?<=found value |expected )\\d+");

    private Pins() {}

    static Finding mask(Finding finding) {
        Matcher secret = (finding.certain() ? PIN : POSSIBLE_PIN).matcher(finding.data());
        if (!mayBeProgramming(finding) || !secret.find()) {
            return finding;
        }
        String head = finding.data().substring(0, secret.end(1));
        return new Finding(
                finding.status(),
                finding.symbology(),
                finding.addOn(),
                secret.replaceAll("$1" + MASK),
                finding.certain(),
                List.of(),
                finding.position(),
                finding.scans(),
                finding.blur(),
                finding.problems().stream().map(Pins::mask).toList(),
                finding.quality(),
                finding.rows().stream().map(row -> mask(row, head)).toList());
    }

    private static boolean mayBeProgramming(Finding finding) {
        if (finding.status() == Finding.Status.READ) {
            return false;
        }
        return PIN.matcher(finding.data()).find()
                || finding.rows().stream()
                        .flatMap(row -> row.captions().stream())
                        .anyMatch(caption -> caption.text().equals("FNC3"));
    }

    private static Problem mask(Problem problem) {
        return new Problem(
                problem.reason(),
                DETAIL.matcher(problem.cause()).replaceAll(MASK),
                problem.remedy(),
                problem.rule(),
                problem.hindrance());
    }

    /** Keeps a row's characters from the start for as long as they spell the head, which is no secret. */
    private static Row mask(Row row, String head) {
        List<Row.Caption> captions = new ArrayList<>();
        List<Span> shown = new ArrayList<>();
        String spelled = "";
        boolean hidden = false;
        for (Row.Caption caption : row.captions()) {
            boolean start = caption.text().startsWith("Start");
            hidden = !start && (hidden || captions.isEmpty() || spelled.equals(head));
            spelled = start ? "" : caption.data() ? spelled + caption.text() : spelled;
            hidden |= !head.startsWith(spelled);
            if (hidden && !caption.text().equals("Stop")) {
                captions.add(new Row.Caption(caption.span(), "*", true, caption.sure()));
            } else {
                captions.add(caption);
                shown.add(caption.span());
            }
        }
        return new Row(keepBars(row, shown), row.reversed(), row.inverse(), false, row.parts(), captions, row.faults());
    }

    /** Gives every other bar's width to the space after it. */
    private static Sweep keepBars(Row row, List<Span> shown) {
        Sweep sweep = row.sweep();
        long[] edges = new long[sweep.elements() + 1];
        for (int i = 0; i < sweep.elements(); i++) {
            long middle = (sweep.edge(i) + sweep.edge(i + 1)) / 2;
            boolean bar = (i % 2 == 0) == row.inverse();
            boolean erased = bar
                    && i + 1 < sweep.elements()
                    && shown.stream().noneMatch(span -> span.from() <= middle && middle < span.to());
            edges[i + 1] = erased ? edges[i] : sweep.edge(i + 1);
        }
        return new Sweep(sweep.number(), edges);
    }
}
