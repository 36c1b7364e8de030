package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Verdict;
import org.scanwedge.labels.quality.Quality;
import org.scanwedge.labels.survey.Glyph;
import org.scanwedge.labels.survey.Sighting;

/** Turns what was seen of a label into a finding. */
final class Examiner {
    /** The most scans of a label that are kept to be drawn. */
    static final int ROWS = 8;

    private static final String GAP = "\u2026";

    private final Names names = new Names();
    private final SettingFaults settingFaults = new SettingFaults();

    List<Finding> examine(Pass pass) {
        return pass.labels(names).stream().map(this::examine).toList();
    }

    private Finding examine(Label label) {
        Optional<View> whole = label.whole();
        Act act = label.acts.isEmpty() ? null : label.acts.get(label.acts.size() - 1);
        Optional<String> data = whole.map(View::meaning)
                .map(Rules.Meaning::data)
                .or(() -> Optional.ofNullable(act)
                        .filter(sent -> sent.kind() == Act.Kind.SENT)
                        .map(Act::text));
        String text = data.orElseGet(() -> legible(label));
        Finding.Scans scans = count(label);
        List<Fault> faults = act == null ? faults(label, scans.whole()) : explain(act);
        return new Finding(
                act == null ? Finding.Status.NOT_READ : status(act),
                label.symbology,
                text,
                data.isPresent()
                        && faults.stream()
                                .noneMatch(fault -> fault.problem().reason().isDoubt()),
                scans,
                faults.stream().map(Fault::problem).toList(),
                quality(label),
                rows(label, text, faults));
    }

    private static Finding.Status status(Act act) {
        return switch (act.kind()) {
            case SENT -> Finding.Status.READ;
            case JOINED, DROPPED -> Finding.Status.HELD;
            case OBEYED, REFUSED -> Finding.Status.PROGRAMMING;
        };
    }

    private static List<Fault> explain(Act act) {
        String part = "This is a part of a longer message (FNC2, or Code 39's leading space), so it was held";
        return switch (act.kind()) {
            case SENT -> List.of();
            case JOINED -> List.of(Fault.of(Reason.HELD, part + " and sent in front of the next part.", ""));
            case DROPPED ->
                List.of(Fault.of(
                        Reason.HELD,
                        part + ", and dropped before the last part came.",
                        "Scan the next part, of the same symbology, within append.timeout-ms; or turn off"
                                + " code128.append or code39.append to send each part alone."));
            case OBEYED ->
                List.of(Fault.of(
                        Reason.PROGRAMMING,
                        "This is a programming label (FNC3), which is obeyed and never sent. It set " + act.text()
                                + ".",
                        ""));
            case REFUSED ->
                List.of(Fault.of(
                        Reason.PROGRAMMING,
                        "This is a programming label (FNC3), and it was refused: " + act.text(),
                        "Use a label from 'scanwedge sheet' or 'scanwedge label --program'."));
        };
    }

    private List<Fault> faults(Label label, long spelled) {
        View whole = label.whole().orElse(null);
        if (whole == null) {
            Observation part = label.views.get(0).best();
            // A cut symbol may spell something, but its length and check say nothing.
            List<Fault> faults = settingFaults.of(new Observation(part.sighting(), part.rules(), null, false));
            faults.add(PartFaults.of(label, part.rules(), names));
            return faults;
        }
        List<Fault> faults = settingFaults.of(whole.best());
        WholeFaults print = new WholeFaults(label, whole, names);
        boolean firm = faults.addAll(print.firm());
        if (faults.isEmpty() || (whole.meaning() == null && !firm)) {
            faults.addAll(print.doubtful(spelled));
        }
        return faults;
    }

    private String legible(Label label) {
        return label.whole().map(view -> text(view.sighting())).orElseGet(() -> {
            String head = label.longestFrom(End.START).map(this::text).orElse("");
            String tail = label.longestFrom(End.STOP).map(this::text).orElse("");
            return head + GAP + tail;
        });
    }

    private String text(Sighting seen) {
        return Names.text(names.of(seen, ""));
    }

    private static Finding.Scans count(Label label) {
        Map<Long, Boolean> reversedByScan = new TreeMap<>();
        Optional<View> whole = label.whole();
        for (View view : label.views) {
            boolean same = whole.isPresent()
                    && whole.get().sighting().values().equals(view.sighting().values());
            for (Observation observation : view.observations()) {
                if (same && spells(observation)) {
                    reversedByScan.putIfAbsent(
                            observation.scan(), observation.sighting().isReversed());
                }
            }
        }
        long backward =
                reversedByScan.values().stream().filter(reversed -> reversed).count();
        return new Finding.Scans(
                label.first(), label.last(), label.scans(), reversedByScan.size() - backward, backward);
    }

    /** For what the decoder can report from one scan, its word counts, so that the figure is that of --each-scan. */
    private static boolean spells(Observation observation) {
        Rules.Meaning meaning = observation.meaning();
        Sighting seen = observation.sighting();
        boolean reportable = meaning != null
                && meaning.accepted()
                && meaning.kind() != Verdict.PROGRAMMING
                && observation.rules().readsGround(seen.isInverse());
        return reportable ? observation.decoded() : meaning != null;
    }

    /** Where scans crossed the whole symbol, those are measured, each as it best fits; else the parts are. */
    private static @Nullable Quality quality(Label label) {
        List<Sighting> measured = label.whole().map(label::crossings).orElseGet(label::sightings);
        return measured.isEmpty() ? null : Quality.of(measured, label.whole().isPresent());
    }

    private List<Row> rows(Label label, String hint, List<Fault> faults) {
        List<List<Sighting>> scans = List.copyOf(label.sightings().stream()
                .collect(Collectors.groupingBy(Sighting::scan, TreeMap::new, Collectors.toList()))
                .values());
        List<Row> rows = new ArrayList<>();
        int count = Math.min(ROWS, scans.size());
        for (int row = 0; row < count; row++) {
            rows.add(row(scans.get(count == 1 ? 0 : row * (scans.size() - 1) / (count - 1)), hint, faults));
        }
        return rows;
    }

    private Row row(List<Sighting> ofOneScan, String hint, List<Fault> faults) {
        List<Row.Span> parts = new ArrayList<>();
        List<Row.Caption> captions = new ArrayList<>();
        List<Row.Span> places = new ArrayList<>();
        for (Sighting seen : ofOneScan) {
            parts.add(Row.Span.of(seen.sweep(), seen.low(), seen.high()));
            List<Names.Name> named = names.of(seen, hint);
            for (int i = 0; i < named.size(); i++) {
                Glyph glyph = seen.glyphs().get(i);
                Row.Span span = Row.Span.of(seen.sweep(), glyph.begin(), glyph.end());
                captions.add(
                        new Row.Caption(span, named.get(i).text(), named.get(i).data(), glyph.sure()));
            }
            faults.forEach(fault -> places.addAll(fault.place().apply(seen)));
        }
        Sighting first = ofOneScan.get(0);
        return new Row(first.sweep(), first.isReversed(), first.isInverse(), parts, captions, places);
    }
}
