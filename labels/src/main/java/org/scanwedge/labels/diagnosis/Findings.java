package org.scanwedge.labels.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scanwedge.engine.Symbology;

/** The findings of a whole recording. A label that comes into view again is one finding, not two. */
final class Findings {
    /** The most labels that are reported. */
    private static final int MAX_LABELS = 1000;

    private final Map<Key, Finding> byLabel = new LinkedHashMap<>();

    /** How many labels that were read, and how many that were not, have asked to keep scans to be drawn. */
    private final int[] drawn = new int[2];

    private boolean truncated;

    private record Key(Symbology symbology, String data, List<Reason> refusals) {}

    void add(Finding unmasked) {
        Finding finding = Pins.mask(unmasked);
        List<Reason> refusals = finding.problems().stream()
                .map(Problem::reason)
                .filter(reason -> finding.status() == Finding.Status.NOT_READ && !reason.isDoubt())
                .toList();
        Key key = new Key(finding.symbology(), unmasked.data(), refusals);
        Finding earlier = byLabel.get(key);
        if (earlier != null) {
            byLabel.put(key, merge(earlier, finding));
        } else if (byLabel.size() < MAX_LABELS) {
            boolean room = drawn[finding.status() == Finding.Status.NOT_READ ? 1 : 0]++ < Report.DRAWN;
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
