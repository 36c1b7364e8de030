package org.scanwedge.labels.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;

/** The findings of a whole recording. A label that comes into view again is one finding, not two. */
final class Findings {
    /** The most labels that are reported. */
    private static final int MAX_LABELS = 1000;

    private final Map<Key, Finding> byLabel = new LinkedHashMap<>();

    private final Approval approval;

    /** How many labels that pass, and how many that do not, have asked to keep scans to be drawn. */
    private final int[] drawn = new int[2];

    private boolean truncated;

    private record Key(Symbology symbology, String data, List<Reason> refusals, Finding.@Nullable Position position) {}

    Findings(Approval approval) {
        this.approval = approval;
    }

    void add(Finding unmasked) {
        Finding finding = Pins.mask(unmasked);
        List<Reason> refusals = finding.problems().stream()
                .map(Problem::reason)
                .filter(reason -> finding.status() == Finding.Status.NOT_READ && !reason.isDoubt())
                .toList();
        Key key = new Key(finding.symbology(), unmasked.data(), refusals, finding.position());
        Finding earlier = byLabel.get(key);
        if (earlier != null) {
            byLabel.put(key, merge(earlier, finding));
        } else if (byLabel.size() < MAX_LABELS) {
            boolean room = drawn[approval.passes(finding) ? 0 : 1]++ < Report.DRAWN;
            byLabel.put(key, finding.with(finding.scans(), finding.quality(), room ? finding.rows() : List.of()));
        } else {
            truncated = true;
        }
    }

    private static Finding merge(Finding earlier, Finding later) {
        boolean improved = earlier.status() == Finding.Status.NOT_READ && later.status() != Finding.Status.NOT_READ;
        Finding better = improved ? later : earlier;
        Finding longer = measured(later) > measured(earlier) ? later : earlier;
        return better.with(
                earlier.scans().plus(later.scans()),
                longer.quality(),
                earlier.rows().isEmpty() ? List.of() : better.rows());
    }

    private static int measured(Finding finding) {
        return finding.quality() == null ? 0 : finding.quality().scans();
    }

    List<Finding> list() {
        return List.copyOf(byLabel.values());
    }

    boolean isTruncated() {
        return truncated;
    }
}
