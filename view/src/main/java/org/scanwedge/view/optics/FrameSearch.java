package org.scanwedge.view.optics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.locating.LaidLine;
import org.scanwedge.engine.locating.Viewfinder;
import org.scanwedge.engine.locating.Viewfinder.Region;
import org.scanwedge.view.history.KeptScan;

/**
 * Finds the labels in the frames of a video. Every region is tried by its edges. Of those that do not read so, grey levels
 * are searched in the most promising, in any where that showed a label in the last frame, and in one more, by turns.
 */
final class FrameSearch {
    /** A region's edges are tried at these heights, from -1 to 1, until it reads. */
    private static final float[] HEIGHTS = {0, -0.45f, 0.45f};

    /** A region in which no whole symbol is made out is still outlined if it looks so much like a label. */
    private static final float PROMISING = 0.6f;

    private final Probe probe;
    private final Viewfinder viewfinder = new Viewfinder();
    private List<Region> blurred = List.of();
    private int turn;

    FrameSearch(Probe probe) {
        this.probe = probe;
    }

    /** The best first. */
    List<Target> labelsIn(KeptScan frame, Settings settings) {
        Map<Region, List<Target>> found = new LinkedHashMap<>();
        probe.follow(settings, false);
        for (Region region : viewfinder.find(frame.grey(), frame.width(), frame.height())) {
            for (int i = 0; i < HEIGHTS.length && !reads(found.get(region)); i++) {
                found.merge(region, labelsAt(region, HEIGHTS[i], frame.timeMs()), FrameSearch::better);
            }
        }
        List<Region> unread = new ArrayList<>(found.keySet());
        unread.removeIf(region -> reads(found.get(region)));
        turn = unread.isEmpty() ? 0 : (turn + 1) % unread.size();
        probe.follow(settings, true);
        List<Region> shown = new ArrayList<>();
        for (Region region : unread) {
            if (region.equals(unread.get(0))
                    || region.equals(unread.get(turn))
                    || blurred.stream().anyMatch(region::repeats)) {
                List<Target> labels = labelsAt(region, 0, frame.timeMs());
                found.merge(region, labels, (byEdges, byLevels) -> better(byLevels, byEdges));
                if (labels.get(0).isMeasured()) {
                    shown.add(region);
                }
            }
        }
        blurred = shown;
        return found.entrySet().stream()
                .flatMap(one -> one.getValue().stream()
                        .filter(label -> label.isMeasured() || one.getKey().promise() >= PROMISING))
                .sorted(Comparator.comparingInt(Target::rank))
                .toList();
    }

    private static boolean reads(@Nullable List<Target> labels) {
        return labels != null && labels.get(0).outline().reads();
    }

    private static List<Target> better(List<Target> one, List<Target> other) {
        return other.get(0).rank() < one.get(0).rank() ? other : one;
    }

    /** Those that lie side by side on one line, the best first. Where it shows no whole symbol, the region stands for one. */
    private List<Target> labelsAt(Region region, float height, long timeMs) {
        LaidLine line = region.line(height);
        int[] samples = Arrays.copyOf(line.samples(), line.length());
        double spacing = Math.hypot(line.stepX(), line.stepY());
        List<Target> labels = new ArrayList<>();
        for (Probe.Find find : probe.inSamples(timeMs, samples)) {
            Optics optics = Optics.of(find.reading(), samples, spacing, Region.FULL_SCALE);
            if (find.reading().isValid()) {
                List<Integer> ends = find.outline(Digitiser.COUNTS_PER_SAMPLE).place();
                labels.add(
                        new Target(new Outline(region.corners(line, ends.get(0), ends.get(1)), find.reads()), optics));
            } else if (labels.isEmpty() && region.promise() >= PROMISING) {
                return List.of(new Target(new Outline(region.corners(), find.reads()), optics));
            }
        }
        return labels.isEmpty()
                ? List.of(new Target(new Outline(region.corners(), false), Optics.ofLight(samples, Region.FULL_SCALE)))
                : labels;
    }
}
