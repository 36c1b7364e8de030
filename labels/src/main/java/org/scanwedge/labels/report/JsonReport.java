package org.scanwedge.labels.report;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.text.Json;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Problem;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.quality.Measure;
import org.scanwedge.labels.quality.Quality;

/** A report for programs: one object on one line. */
public final class JsonReport {
    private JsonReport() {}

    public static String of(Report report) {
        return new Fields()
                        .text("source", report.source())
                        .plain("scans", report.scans())
                        .plain("sent", report.sent())
                        .list("messages", report.messages(), JsonReport::message)
                        .list("labels", report.findings(), JsonReport::label)
                        .plain(
                                "truncated",
                                report.truncated()
                                        || report.sent() > report.messages().size())
                        .list("problems", report.problems(), JsonReport::problem)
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

    private static Fields label(Finding finding) {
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
                .list("problems", finding.problems(), JsonReport::problem)
                .plain("quality", quality == null ? null : quality(quality));
        Finding.Blur blur = finding.blur();
        if (blur != null) {
            fields.plain(
                    "blur",
                    new Fields()
                            .plain("scans", blur.scans())
                            .plain("spot", Math.round(100 * blur.spot()) / 100.0)
                            .plain("pixels", Math.round(100 * blur.pixels()) / 100.0));
        }
        return finding.addOn() ? fields.plain("add_on", true) : fields;
    }

    private static Fields problem(Problem problem) {
        Fields fields = new Fields()
                .text("reason", problem.reason().key())
                .text("cause", problem.cause())
                .text("remedy", problem.remedy());
        String rule = problem.rule();
        return rule == null ? fields : fields.text("rule", rule);
    }

    private static Fields quality(Quality quality) {
        Fields fields = new Fields()
                .plain("scans", quality.scans())
                .plain("whole", true)
                .plain("decodability", quality.decodability())
                .plain("grade", quality.grade());
        for (Measure measure : quality.measures()) {
            fields.plain(
                    measure.kind().name().toLowerCase(Locale.ROOT),
                    new Fields()
                            .plain("value", measure.value())
                            .text("result", measure.result().name().toLowerCase(Locale.ROOT)));
        }
        return fields;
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
