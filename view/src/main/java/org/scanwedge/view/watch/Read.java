package org.scanwedge.view.watch;

import java.util.List;
import java.util.Map;
import org.scanwedge.engine.Message;
import org.scanwedge.labels.diagnosis.Finding;
import org.scanwedge.labels.diagnosis.Problem;

/**
 * One line of the list of reads.
 *
 * @param atMs by {@link Watch#nowMs}
 * @param symbology its title; empty if there is none to name
 * @param fields those of GS1 data, by identifier
 * @param reasons why it was not sent, and the remedies
 */
public record Read(
        long atMs, Outcome outcome, String symbology, String data, Map<String, String> fields, List<String> reasons) {
    /** What became of a label. */
    public enum Outcome {
        SENT,
        UNSENT,
        OBEYED
    }

    static Read of(Message message) {
        return new Read(
                Watch.nowMs(),
                Outcome.SENT,
                message.symbology().title(),
                message.data().toString(),
                message.gs1Fields(),
                List.of());
    }

    static Read of(Finding finding) {
        String symbology = finding.addOn() ? "Add-on" : finding.symbology().title();
        return new Read(
                Watch.nowMs(),
                Outcome.UNSENT,
                finding.certain() ? symbology : symbology + ", as far as legible",
                finding.data(),
                Map.of(),
                finding.problems().stream().map(Read::worded).toList());
    }

    static Read of(Outcome outcome, String reason) {
        return new Read(Watch.nowMs(), outcome, "", "", Map.of(), List.of(reason));
    }

    static String worded(Problem problem) {
        return (problem.cause() + " " + problem.remedy()).strip();
    }
}
