package org.scanwedge.labels.report;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.text.Json;
import org.scanwedge.labels.diagnosis.Approval;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Problem;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.diagnosis.Words;
import org.scanwedge.labels.gs1.Gs1Titles;
import org.scanwedge.labels.quality.Measure;
import org.scanwedge.labels.quality.Quality;
import org.scanwedge.labels.survey.Hindrance;
import org.scanwedge.simulator.encoding.Gs1Field;

/** A report for programs: one object on one line. */
public final class JsonReport {
    private JsonReport() {}

    public static String of(Report report) {
        return new Fields()
                        .text("source", report.source())
                        .plain("scans", report.scans())
                        .plain("sent", report.sent())
                        .list("messages", report.messages(), JsonReport::message)
                        .list("labels", report.findings(), finding -> label(finding, report.approval()))
                        .plain(
                                "truncated",
                                report.truncated()
                                        || report.sent() > report.messages().size())
                        .list("problems", report.problems(), JsonReport::problem)
                        .text("verdict", verdict(report.passes()))
                        .text("note", Quality.CAVEAT)
                + "\n";
    }

    private static Fields message(Report.Sent message) {
        return new Fields()
                .plain("scan", message.scan())
                .text("symbology", message.symbology().key())
                .text("id", message.identifier())
                .text("data", message.data());
    }

    private static Fields label(Finding finding, Approval approval) {
        Finding.Scans scans = finding.scans();
        Quality quality = finding.quality();
        Fields fields = new Fields()
                .text("status", finding.status().key())
                .text("symbology", finding.symbology().key())
                .text(finding.certain() ? "data" : "legible", finding.data())
                .plain(
                        "scans",
                        new Fields()
                                .plain("first", scans.first())
                                .plain("last", scans.last())
                                .plain("seen", scans.seen())
                                .plain("forward", scans.forward())
                                .plain("backward", scans.backward()))
                .list(
                        "problems",
                        Stream.concat(finding.problems().stream(), approval.failures(finding).stream())
                                .toList(),
                        JsonReport::problem)
                .plain("quality", quality == null ? null : quality(quality))
                .text("verdict", verdict(approval.passes(finding)));
        if (!finding.fields().isEmpty()) {
            fields.list("fields", finding.fields(), JsonReport::field);
        }
        Finding.Position at = finding.position();
        if (at != null) {
            fields.plain(
                    "position",
                    new Fields().plain("page", at.page()).plain("x", at.x()).plain("y", at.y()));
        }
        Finding.Blur blur = finding.blur();
        if (blur != null) {
            fields.plain(
                    "blur",
                    new Fields()
                            .plain("scans", blur.scans())
                            .plain("spot", Math.round(100 * blur.spot()) / 100.0)
                            .plain("pixels", Math.round(100 * blur.pixels()) / 100.0)
                            .measures(Stream.ofNullable(blur.contrast()).toList()));
        }
        return finding.addOn() ? fields.plain("add_on", true) : fields;
    }

    private static String verdict(boolean passes) {
        return passes ? "pass" : "fail";
    }

    private static Fields field(Gs1Field field) {
        return new Fields()
                .text("ai", field.identifier())
                .text("title", Gs1Titles.of(field.identifier()))
                .text("value", field.value());
    }

    private static Fields problem(Problem problem) {
        Fields fields = new Fields()
                .text("reason", problem.reason().key())
                .text("cause", problem.cause())
                .text("remedy", problem.remedy());
        String rule = problem.rule();
        if (rule != null) {
            fields.text("rule", rule);
        }
        Hindrance hindrance = problem.hindrance();
        return hindrance == null ? fields : fields.text("hindrance", Words.key(hindrance));
    }

    private static Fields quality(Quality quality) {
        return new Fields()
                .plain("scans", quality.scans())
                .plain("whole", true)
                .plain("decodability", quality.decodability())
                .plain("grade", quality.grade().number())
                .measures(quality.measures());
    }

    private static final class Fields {
        private final StringJoiner members = new StringJoiner(",", "{", "}");

        /** Adds a number, a boolean, null or an object. */
        Fields plain(String name, @Nullable Object value) {
            members.add("\"" + name + "\":" + value);
            return this;
        }

        Fields text(String name, String value) {
            StringBuilder quoted = new StringBuilder();
            Json.appendString(value, quoted);
            return plain(name, quoted);
        }

        Fields measures(List<Measure> measures) {
            for (Measure measure : measures) {
                plain(
                        measure.kind().name().toLowerCase(Locale.ROOT),
                        new Fields().plain("value", measure.value()).text("result", Words.key(measure.result())));
            }
            return this;
        }

        <T> Fields list(String name, List<T> items, Function<T, Fields> form) {
            return plain(
                    name, items.stream().map(form).map(Fields::toString).collect(Collectors.joining(",", "[", "]")));
        }

        @Override
        public String toString() {
            return members.toString();
        }
    }
}
