package org.scanwedge.recordings.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.scanwedge.engine.Decoder;
import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.hal.scans.ScanConsumer;

/** Passes a line sensor down a picture, row by row, and aims further lines at each label that the rows do not cross. */
final class PictureScanner {
    private static final int MOST_AIMED_LINES = 48;

    /** The share of the bars' height, about their middle, over which aimed lines are spread. */
    private static final double AIMED_BAND = 0.8;

    /** An aimed line goes on beyond the bars, for their quiet zones, by this many mean elements. */
    private static final int MARGIN = 16;

    /** Bars finer than this, in pixels, are sampled twice a pixel. */
    private static final double FINE_PITCH = 4;

    private final Greys greys;
    private final ScanConsumer consumer;
    private final int[] line = new int[Decoder.MAX_SAMPLES];
    private final RowPlan plan;
    private final List<BarField> turned = new ArrayList<>();
    private long timeMs;

    PictureScanner(Greys greys, ScanConsumer consumer) {
        this.greys = greys;
        this.consumer = consumer;
        List<BarField> fields = FieldFinder.find(greys);
        plan = new RowPlan(greys, fields);
        fields.stream().filter(field -> !field.isLevel()).forEach(turned::add);
        turned.sort(Comparator.comparingDouble(field -> field.rows().from()));
    }

    /** {@code rowsDone} is told the share of the rows that has been delivered. */
    void scan(DoubleConsumer rowsDone) {
        for (int y = 0; y < greys.height(); y++) {
            // Before the rows, which may see a part of an ITF as a shorter one unless the whole is known.
            while (!turned.isEmpty() && turned.get(0).rows().from() <= y) {
                aimAtRow(turned.get(0));
            }
            scanRow(plan.rowAt(y));
            timeMs += plan.takesTime(y) ? ScanParser.SCAN_INTERVAL_MS : 0;
            rowsDone.accept((y + 1.0) / greys.height());
        }
    }

    private void scanRow(int y) {
        if (y != RowPlan.NO_ROW) {
            for (int x = 0; x < greys.width(); x++) {
                line[x] = greys.at(x, y);
            }
            consumer.samples(timeMs, line, 0, greys.width());
        }
    }

    /** Takes the turned labels beside the first in their order on the sheet: line by line, the higher of a line first. */
    private void aimAtRow(BarField first) {
        Point along = first.along();
        Point down = along.times(Math.signum(Math.abs(along.y()) > 0.5 ? along.y() : along.x()));
        List<BarField> beside = turned.stream()
                .filter(field -> field.rows().from() <= first.rows().to())
                .sorted(Comparator.comparingLong((BarField field) ->
                        Math.round(field.middle().plus(first.middle(), -1).dot(down)
                                / first.bars().size())))
                .toList();
        turned.subList(0, beside.size()).clear();
        beside.forEach(this::aimAt);
    }

    /** The lines go outwards from the middle, where they are surest to cross every bar. */
    private void aimAt(BarField field) {
        Crossing crossing = field.crossing();
        Point direction = crossing.direction();
        double reach = crossing.length() / 2 + MARGIN * crossing.pitch();
        double step = Math.max(crossing.pitch() < FINE_PITCH ? 0.5 : 1, 2 * reach / (line.length - 2));
        int lines = (int) Math.min(MOST_AIMED_LINES, AIMED_BAND * field.bars().size() + 1);
        for (int i = 0; i < lines; i++) {
            double offset = AIMED_BAND * (i % 2 == 0 ? i : -i - 1) / (2 * lines);
            Point middle = crossing.middle().plus(field.along(), field.bars().at(0.5 + offset));
            // From the centre of a pixel, an upright line blurs nothing.
            middle = new Point(Math.rint(middle.x()), Math.rint(middle.y()));
            int before = (int) (greys.reach(middle, direction.times(-1), reach) / step);
            int after = (int) (greys.reach(middle, direction, reach) / step);
            float[] levels =
                    greys.sample(middle.plus(direction, -before * step), direction.times(step), before + after + 1);
            for (int x = 0; x < levels.length; x++) {
                line[x] = Math.round(levels[x]);
            }
            consumer.samples(timeMs, line, 0, levels.length);
        }
    }
}
